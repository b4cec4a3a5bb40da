import type { ModelFit } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import type { Loadings } from "@riskbudget/portfolios";
import { ScenarioCache } from "@riskbudget/strategies";
import { timeOf } from "../study/history.ts";
import type { Plan } from "../study/plan.ts";

/** What is known at one row's close. The window, the fit and each simulation are made once, for all who ask. */
export class DecisionDate {
  readonly row: number;
  readonly #plan: Plan;
  readonly #start: ModelFit | undefined;
  #cache: ScenarioCache | undefined;
  #seed: { readonly base: number; readonly value: number } | undefined;

  /** `start` is the fit of the date before, if it is for the same assets. */
  constructor(plan: Plan, row: number, start?: ModelFit) {
    this.row = row;
    this.#plan = plan;
    this.#start = start;
  }

  /** Its history is the members' window. */
  get cache(): ScenarioCache {
    this.#cache ??= new ScenarioCache(this.#plan.market.window(this.row), {
      factors: this.#plan.market.factorWindow(this.row),
      start: this.#start,
      capacity: Number.POSITIVE_INFINITY,
    });
    return this.#cache;
  }

  /** Those that were given, which hold on every date. */
  get loadings(): Loadings | undefined {
    return this.#plan.study.history.loadings;
  }

  /** What `allocate` needs to turn annual figures into those of a row. */
  get annual(): { rowsPerYear?: number; riskFree?: number } {
    const { study, market } = this.#plan;
    return { rowsPerYear: study.settings.decisionRowsPerYear, riskFree: market.financing?.rates[this.row] };
  }

  /** Set once a strategy has asked for a simulation, unless the fit threw. */
  get fit(): ModelFit | undefined {
    return this.#cache?.lastFit;
  }

  /** A date has its own stream, wherever the history or the backtest begins. */
  seedFrom(base: number = this.#plan.study.settings.seed): number {
    if (this.#seed?.base === base) return this.#seed.value;
    const { study, market } = this.#plan;
    const stream = study.history.dates ? timeOf(market.label(this.row)) : this.row;
    this.#seed = { base, value: new Random(base, stream).integer(2 ** 48) };
    return this.#seed.value;
  }

  /** The seed of common draws, which is that of every date. */
  commonSeed(base: number | undefined): number {
    return base ?? this.#plan.study.settings.seed;
  }

  dispose(): void {
    this.#cache?.dispose();
    this.#cache?.history.dispose();
    this.#cache?.factors?.dispose();
  }
}

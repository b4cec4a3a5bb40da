import type { Definition } from "../strategies/definition.ts";
import type { Plan } from "../study/plan.ts";
import type { Allocator } from "../tasks/allocators.ts";
import type { DecisionDate } from "../tasks/decision-date.ts";
import type { DecisionForecast } from "../tasks/executor.ts";
import { type ForecastTerms, forecastTerms, normalForecast, scenarioForecast } from "./forecast.ts";
import { unlessRefused } from "./unless-refused.ts";

/** One strategy's forecasts in one task. */
export class ForecastLog {
  readonly entries: DecisionForecast[] = [];
  readonly #plan: Plan;
  readonly #allocator: Allocator;
  readonly #terms: ForecastTerms;
  readonly #due: ReadonlySet<number>;
  readonly #positions: ReadonlyMap<string, number>;

  constructor(plan: Plan, definition: Definition, allocator: Allocator) {
    this.#plan = plan;
    this.#allocator = allocator;
    this.#terms = forecastTerms(definition);
    this.#due = forecastRows(plan, this.#terms.horizon);
    this.#positions = new Map(plan.market.assets.map((asset, i) => [asset, i]));
  }

  /** Notes the forecast for the weights, one for each of the study's assets, if one is due on the date. */
  add(date: DecisionDate, weights: ArrayLike<number> | undefined): void {
    const { row } = date;
    if (!weights || !this.#due.has(row)) return;
    const source = unlessRefused(() => this.#allocator.distributionOn(date));
    if (!source) return;
    const { assets } = "moments" in source ? source.moments : source;
    const own = new Float64Array(assets.length);
    for (let i = 0; i < own.length; i++) own[i] = weights[this.#positions.get(assets[i]) ?? -1] ?? 0;
    const { level } = this.#terms;
    const { valueAtRisk, expectedShortfall, volatility } =
      "moments" in source ? normalForecast(source, own, level) : scenarioForecast(source, own, level);
    const loss = this.#lossAfter(row, weights);
    // Cash alone has no VaR to exceed. Adding 0 turns −0, which JSON would not keep, into 0.
    if (volatility > 0 && Number.isFinite(expectedShortfall + volatility + loss))
      this.entries.push([row, valueAtRisk + 0, expectedShortfall + 0, volatility, loss + 0]);
  }

  /**
   * The loss of the positions, left alone over the horizon, which is what the scenarios describe. It is NaN if one has no
   * price at the end, since its loss is then not known.
   */
  #lossAfter(row: number, weights: ArrayLike<number>): number {
    const { returns } = this.#plan.market;
    const [width, last] = [weights.length, row + this.#terms.horizon];
    let loss = 0;
    for (let i = 0; i < width; i++) {
      if (weights[i] === 0) continue;
      let total = returns[last * width + i];
      for (let between = row + 1; between < last; between++)
        total += (1 + total) * (returns[between * width + i] || 0);
      loss -= weights[i] * total;
    }
    return loss;
  }
}

/** The decision rows whose horizons do not overlap and end within the history. They follow from the plan alone. */
function forecastRows({ rows, market }: Plan, horizon: number): Set<number> {
  const due = new Set<number>();
  let free = 0;
  for (const row of rows) {
    if (row < free || row + horizon >= market.rows) continue;
    due.add(row);
    free = row + horizon;
  }
  return due;
}

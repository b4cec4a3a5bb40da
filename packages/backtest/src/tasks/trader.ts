import {
  asTooLarge,
  type Diagnostic,
  diagnosticsOf,
  failure,
  isInputError,
  phraseOf,
  show,
  warning,
} from "@riskbudget/core";
import { riskUnder } from "@riskbudget/strategies";
import { Dealer } from "../dealer.ts";
import { earn } from "../holdings.ts";
import type { FailureReason } from "../results/result.ts";
import type { Market } from "../study/market.ts";
import { type BacktestSettings, driftThreshold } from "../study/study.ts";
import { type Allocator, spread } from "./allocators.ts";
import type { DecisionDate } from "./decision-date.ts";
import type { Decision, DecisionSplit, Position, StrategyDecisions } from "./executor.ts";
import { WarningLog } from "./warning-log.ts";

const CANNOT_DRIFT = warning(
  "cannot-drift",
  "It holds one asset alone, whose share of the risk cannot drift, so the drift rule will not trade it again. Rebalance by the calendar instead.",
  { option: "rebalance" },
);

function causeOf(error: unknown): Diagnostic {
  if (isInputError(error)) return failure(error.code, phraseOf(error), error);
  const message = error instanceof Error ? error.message : error;
  return failure("strategy-error", typeof message === "string" ? message : show(message));
}

/** Takes one strategy through a task: when to trade, what to hold, and what went wrong. */
export class Trader {
  readonly #allocator: Allocator;
  readonly #market: Market;
  readonly #threshold: number | undefined;
  readonly #dealer: Dealer;
  readonly #holdings: Float64Array;
  #shares: readonly number[] | undefined;
  readonly #decisions: Decision[] = [];
  readonly #unconverged: number[] = [];
  readonly #causes: Diagnostic[] = [];
  readonly #splits: DecisionSplit[] = [];
  readonly #shrinkages: number[] = [];
  readonly #log = new WarningLog();

  constructor(allocator: Allocator, market: Market, settings: BacktestSettings, position?: Position) {
    this.#allocator = allocator;
    this.#market = market;
    this.#threshold = driftThreshold(settings);
    this.#dealer = new Dealer(market, settings, position);
    this.#holdings = Float64Array.from(market.assets, (_, i) => position?.weights[i] ?? 0);
    this.#shares = position?.shares;
  }

  decide(date: DecisionDate): void {
    try {
      this.#decisions.push(this.#isDue(date) ? this.#trade(date) : null);
    } catch (error) {
      // That would be a fact about this machine, not about the strategy, and the other dates would meet it too.
      const tooLarge = asTooLarge(error);
      if (tooLarge) throw tooLarge;
      this.#decisions.push(this.#fail("error", causeOf(error)));
    }
    // The fit is in doubt whether or not it led to a trade.
    const { fit, row } = date;
    if (fit?.converged === false) this.#unconverged.push(row);
    for (const diagnostic of diagnosticsOf(fit ?? {})) this.#log.add(diagnostic, [row]);
  }

  /** Lets the holdings drift from one decision row to the next. */
  advance(from: number, to: number): void {
    for (let row = from + 1; row <= to; row++) {
      earn(this.#holdings, this.#market, row);
      this.#dealer.open(this.#holdings, row);
    }
    if (this.#market.members(from) !== this.#market.members(to)) this.#shares = undefined;
  }

  /** The weights that the last decision chose or kept. A failure chose none. */
  get chosen(): ArrayLike<number> | undefined {
    const decision = this.#decisions.at(-1) ?? this.#holdings;
    return "reason" in decision ? undefined : decision;
  }

  get position(): Position {
    return {
      weights: Array.from(this.#holdings),
      ...(this.#shares && { shares: this.#shares }),
      ...this.#dealer.state,
    };
  }

  get record(): StrategyDecisions {
    return {
      decisions: this.#decisions,
      unconverged: this.#unconverged,
      notes: this.#log.entries,
      ...(this.#causes.length > 0 && { causes: this.#causes }),
      ...(this.#splits.length > 0 && { splits: this.#splits }),
      ...(this.#shrinkages.length > 0 && { shrinkages: this.#shrinkages }),
    };
  }

  #isDue(date: DecisionDate): boolean {
    const [threshold, before] = [this.#threshold, this.#shares];
    if (threshold === undefined || !before) return true;
    if (this.#dealer.isWaiting) return false;
    return (
      this.#sharesOf(this.#holdings, date)?.some((share, i) => Math.abs(share - before[i]) > threshold) ??
      true
    );
  }

  #fail(reason: FailureReason, cause: Diagnostic): Decision {
    this.#causes.push(cause);
    return { reason, message: cause.message };
  }

  #trade(date: DecisionDate): Decision {
    const allocation = this.#allocator.allocate(date, this.#dealer.expected(this.#holdings, date.row));
    if ("reason" in allocation) return this.#fail(allocation.reason, allocation.cause);
    for (const diagnostic of allocation.diagnostics)
      if (!date.fit?.diagnostics?.includes(diagnostic)) this.#log.add(diagnostic, [date.row]);
    if (allocation.split) this.#splits.push(allocation.split);
    if (allocation.shrinkage !== undefined) this.#shrinkages.push(allocation.shrinkage);
    this.#dealer.order(this.#holdings, date.row, allocation.weights);
    if (this.#threshold === undefined) return allocation.weights;
    this.#shares = allocation.shares ?? this.#sharesOf(allocation.weights, date);
    const alone = allocation.weights.filter((weight) => weight !== 0).length === 1;
    if (alone && !this.#allocator.isFixed && this.#shares && this.#market.members(date.row).length > 1)
      this.#log.add(CANNOT_DRIFT, [date.row]);
    return allocation.weights;
  }

  /** Some weights' shares of today's risk, or undefined if they have no positive risk. */
  #sharesOf(held: ArrayLike<number>, date: DecisionDate): number[] | undefined {
    const oracle = this.#allocator.riskOn(date);
    const weights = Float64Array.from(this.#market.members(date.row), (asset) => held[asset]);
    const { risk, shares } = riskUnder(weights, oracle);
    const hasRisk = risk > 0 && shares.some((share) => share !== 0);
    return hasRisk ? spread(shares, oracle.assets, this.#market.assets) : undefined;
  }
}

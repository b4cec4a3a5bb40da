import { scenarioOracle, show } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { earn, sellLeavers } from "../holdings.ts";
import type { Market } from "../study/market.ts";
import { type Allocator, spread } from "./allocators.ts";
import type { Decision, Position, StrategyDecisions } from "./executor.ts";
import { Notebook } from "./notes.ts";
import type { Outlook } from "./outlook.ts";

const CANNOT_DRIFT =
  "It holds one asset alone, whose share of the risk cannot drift, so the drift rule will not trade it again. Rebalance by the calendar instead.";

/** Takes one strategy through a task: when to trade, what to hold, and what went wrong. */
export class Trader {
  readonly #allocator: Allocator;
  readonly #market: Market;
  readonly #threshold: number | undefined;
  readonly #holdings: Float64Array;
  #shares: readonly number[] | undefined;
  readonly #decisions: Decision[] = [];
  readonly #unconverged: number[] = [];
  readonly #notebook = new Notebook();

  constructor(allocator: Allocator, market: Market, threshold: number | undefined, position?: Position) {
    this.#allocator = allocator;
    this.#market = market;
    this.#threshold = threshold;
    this.#holdings = Float64Array.from(market.assets, (_, i) => position?.weights[i] ?? 0);
    this.#shares = position?.shares;
  }

  decide(outlook: Outlook): void {
    try {
      this.#decisions.push(this.#isDue(outlook) ? this.#trade(outlook) : null);
    } catch (error) {
      const message = error instanceof Error ? error.message : error;
      this.#decisions.push({
        reason: "error",
        message: typeof message === "string" ? message : show(message),
      });
    }
    const { fit, row } = outlook;
    if (fit?.converged === false) this.#unconverged.push(row);
    for (const warning of fit?.warnings ?? []) this.#notebook.add(warning, [row]);
  }

  /** Lets the holdings drift from one decision row to the next. */
  advance(from: number, to: number): void {
    for (let row = from + 1; row <= to; row++) {
      earn(this.#holdings, this.#market, row);
      sellLeavers(this.#holdings, this.#market, row);
    }
    if (this.#market.members(from) !== this.#market.members(to)) this.#shares = undefined;
  }

  get position(): Position {
    return { weights: Array.from(this.#holdings), ...(this.#shares && { shares: this.#shares }) };
  }

  get record(): StrategyDecisions {
    return { decisions: this.#decisions, unconverged: this.#unconverged, notes: this.#notebook.notes };
  }

  #isDue(outlook: Outlook): boolean {
    const [threshold, before] = [this.#threshold, this.#shares];
    if (threshold === undefined || !before) return true;
    return this.#sharesHeld(outlook)?.some((share, i) => Math.abs(share - before[i]) > threshold) ?? true;
  }

  #trade(outlook: Outlook): Decision {
    const allocation = this.#allocator.allocate(outlook, this.#holdings);
    if ("reason" in allocation) return allocation;
    for (const warning of allocation.warnings) this.#notebook.add(warning, [outlook.row]);
    this.#holdings.set(allocation.weights);
    if (this.#threshold === undefined) return allocation.weights;
    this.#shares = allocation.shares ?? this.#sharesHeld(outlook);
    const alone = allocation.weights.filter((weight) => weight > 0).length === 1;
    if (alone && this.#shares && this.#market.members(outlook.row).length > 1)
      this.#notebook.add(CANNOT_DRIFT, [outlook.row]);
    return allocation.weights;
  }

  /** The holdings' shares of today's risk, or undefined if they have no positive risk. */
  #sharesHeld(outlook: Outlook): number[] | undefined {
    const { measure, simulation } = this.#allocator;
    const scenarios = outlook.scenarios(simulation);
    const weights = Float64Array.from(this.#market.members(outlook.row), (asset) => this.#holdings[asset]);
    const marginal = new Float64Array(weights.length);
    const risk = scenarioOracle(scenarios, measure).evaluate(weights, marginal);
    if (!(risk > 1e-9 * dot(scenarios.spreads, weights))) return undefined;
    const shares = weights.map((weight, i) => (weight * marginal[i]) / risk);
    return spread(shares, scenarios.assets, this.#market.assets);
  }
}

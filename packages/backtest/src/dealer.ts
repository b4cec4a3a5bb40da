import { entriesByName } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { sellLeavers } from "./holdings.ts";
import type { Market } from "./study/market.ts";
import type { BacktestSettings } from "./study/study.ts";
import type { Order, Position } from "./tasks/executor.ts";

/**
 * Turns one strategy's decisions into trades, under the delay, the band, the turnover limit and the costs. A task and the
 * accounts each have one, so that they agree on what is held. Holdings are changed in place.
 */
export class Dealer {
  /** Purchases plus sales at the latest close, as a part of wealth. */
  traded = 0;
  /** The number of orders that have led to a trade. */
  trades = 0;
  readonly #market: Market;
  readonly #settings: BacktestSettings;
  readonly #costs: Float64Array | undefined;
  readonly #orders: Order[];
  #proceeds: number | undefined;
  #invested: boolean;
  #charged = 0;

  constructor(market: Market, settings: BacktestSettings, position?: Position) {
    const costs = settings.assetCosts && new Map(entriesByName(settings.assetCosts, "the costs"));
    this.#market = market;
    this.#settings = settings;
    this.#costs = costs && Float64Array.from(market.assets, (asset) => costs.get(asset) ?? settings.cost);
    this.#orders = [...(position?.orders ?? [])];
    this.#proceeds = position?.proceeds;
    this.#invested = position?.invested === true;
  }

  /** What `traded` cost, as a part of wealth. */
  get cost(): number {
    return this.#costs ? this.#charged : this.#settings.cost * this.traded;
  }

  get isWaiting(): boolean {
    return this.#orders.length > 0;
  }

  /** What the next task needs. It is empty without the rules that use it, since a checkpoint seals a task by its text. */
  get state(): Pick<Position, "orders" | "proceeds" | "invested"> {
    return {
      ...(this.isWaiting && { orders: [...this.#orders] }),
      ...(this.#proceeds !== undefined && { proceeds: this.#proceeds }),
      ...(this.#invested && { invested: true }),
    };
  }

  /** Begins a row's close: sells what has left the universe, and fills what is due. */
  open(held: Float64Array, row: number): void {
    const { band, maxTurnover } = this.#settings;
    const before = this.#market.members(row - 1) === this.#market.members(row) ? undefined : held.slice();
    this.traded = sellLeavers(held, this.#market, row);
    this.#charged = 0;
    if (before) {
      const sold = before.map((weight, i) => weight - held[i]);
      if (this.#costs) this.#charged = sum(this.#costs.map((cost, i) => cost * Math.abs(sold[i])));
      if ((band ?? maxTurnover) !== undefined) this.#proceeds = (this.#proceeds ?? 0) + sum(sold);
    }
    this.#fill(held, row);
  }

  /** Takes a row's decision, which is traded at once unless there is a delay. */
  order(held: Float64Array, row: number, weights: readonly number[]): void {
    this.#orders.push({ row, weights });
    this.#fill(held, row);
  }

  /** What a new decision starts from: the last order that is on its way, or else the holdings. */
  expected(held: Float64Array, row: number): Float64Array {
    const last = this.#orders.at(-1);
    return last ? Float64Array.from(this.#buyable(last, row)) : held;
  }

  /** Orders wait out a holiday, and then the latest that is due stands for them all. */
  #fill(held: Float64Array, row: number): void {
    const { delay = 0, band, maxTurnover } = this.#settings;
    let order: Order | undefined;
    while (this.isWaiting && this.#orders[0].row + delay <= row && (delay === 0 || this.#market.isOpen(row)))
      order = this.#orders.shift();
    if (!order) return;
    let target = this.#buyable(order, row);
    if (this.#invested) {
      const isClose = band !== undefined && held.every((weight, i) => Math.abs(target[i] - weight) <= band);
      if (isClose && this.#proceeds === undefined) return;
      if (maxTurnover !== undefined) target = partWay(this.#reinvested(held, target), target, maxTurnover);
    }
    if (this.#market.members(order.row) === this.#market.members(row)) this.#proceeds = undefined;
    for (let i = 0; i < held.length; i++) {
      const size = Math.abs(target[i] - held[i]);
      this.traded += size;
      if (this.#costs) this.#charged += this.#costs[i] * size;
    }
    held.set(target);
    this.#invested ||= (band ?? maxTurnover) !== undefined && target.some((weight) => weight !== 0);
    this.trades++;
  }

  /** The weight of an asset that has left since the decision stays in cash. */
  #buyable({ row: decided, weights }: Order, row: number): readonly number[] {
    const members = this.#market.members(row);
    if (members === this.#market.members(decided)) return weights;
    const present = new Set(members);
    return weights.map((weight, i) => (present.has(i) ? weight : 0));
  }

  /** The holdings once the proceeds of assets that left are spread over what falls short of the target. */
  #reinvested(held: Float64Array, target: readonly number[]): Float64Array {
    const proceeds = this.#proceeds ?? 0;
    // Closing a short position leaves a debt, which sales repay.
    const sign = Math.sign(proceeds);
    const gaps = held.map((weight, i) => sign * (target[i] - weight));
    const amount = Math.min(Math.abs(proceeds), sum(gaps));
    if (!(amount > 0)) return held;
    const lacking = sum(gaps.map((gap) => Math.max(0, gap)));
    this.#proceeds = proceeds - sign * amount;
    return held.map((weight, i) => weight + (sign * amount * Math.max(0, gaps[i])) / lacking);
  }
}

/** The point on the straight line to the target at which purchases plus sales reach `most`. */
function partWay(from: Float64Array, target: readonly number[], most: number): readonly number[] {
  const distance = sum(from.map((weight, i) => Math.abs(target[i] - weight)));
  if (distance <= most) return target;
  return target.map((weight, i) => from[i] + (most / distance) * (weight - from[i]));
}

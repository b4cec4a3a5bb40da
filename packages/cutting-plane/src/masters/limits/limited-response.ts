import type { WeightLimits } from "@riskbudget/core";
import { dot, findRoot, sum } from "@riskbudget/numerics";
import type { Response } from "../response.ts";
import { createPool, fill, type Pool } from "./fill.ts";

/** A weight at a limit keeps this share of its curvature, so that Newton's model is never quite flat. */
const PINNED_CURVATURE = 1e-9;
const PINNED = 2;

/**
 * The exposures that maximise Σ bᵢ log vᵢ − z·v within limits on the weights, in O(d) however many limits bind.
 *
 * With v = s·w, the weights for a given size s come from `fill`, and s is the root of s·z·w = 1. A turnover limit that
 * binds fixes both the amount bought and the amount sold, which splits the assets into two pools.
 */
export class LimitedResponse implements Response {
  readonly #budgets: Float64Array;
  readonly #limits: WeightLimits;
  readonly #whole: Pool;
  /** The weights max(w, holdings) and min(w, holdings). */
  readonly #trades: readonly [bought: Pool, sold: Pool] | undefined;
  readonly #costs: Float64Array;
  readonly #weights: Float64Array;
  /** For each asset, the pool (0 or 1) in which its weight is free to move, or PINNED. */
  readonly #pools: Uint8Array;
  #split = false;
  #logSize: number | undefined;
  // The curvature: a diagonal within each pool, less what would change the pool's total, and growth along `ray`.
  readonly #fixedPools: Uint8Array;
  readonly #diagonal: Float64Array;
  readonly #poolGive = new Float64Array(3);
  readonly #poolSums = new Float64Array(3);
  readonly #ray: Float64Array;

  constructor(budgets: Float64Array, limits: WeightLimits) {
    const count = budgets.length;
    const { lower, upper, turnover } = limits;
    this.#budgets = budgets;
    this.#limits = limits;
    this.#whole = createPool(lower, upper, 1);
    if (turnover) {
      const { holdings, limit } = turnover;
      const held = sum(holdings);
      const above = (bounds: Float64Array): Float64Array =>
        bounds.map((bound, i) => Math.max(bound, holdings[i]));
      const below = (bounds: Float64Array): Float64Array =>
        bounds.map((bound, i) => Math.min(bound, holdings[i]));
      // Purchases and sales add up to the limit, and differ by 1 − held.
      this.#trades = [
        createPool(above(lower), above(upper), held + (limit + (1 - held)) / 2),
        createPool(below(lower), below(upper), held - (limit - (1 - held)) / 2),
      ];
    }
    this.#costs = new Float64Array(count);
    this.#weights = new Float64Array(count);
    this.#pools = new Uint8Array(count);
    this.#fixedPools = new Uint8Array(count);
    this.#diagonal = new Float64Array(count);
    this.#ray = new Float64Array(count);
  }

  respond(prices: Float64Array, point: Float64Array): boolean {
    // Each search starts where the last one ended, so one NaN would spoil all that follow.
    if (!Number.isFinite(sum(prices))) return false;
    const weights = this.#weights;
    const last = this.#logSize === undefined ? 0 : dot(weights, prices);
    const guess =
      last > 0 ? -Math.log(last) : (this.#logSize ?? -Math.log(dot(this.#budgets, prices.map(Math.abs))));
    const start = Math.min(guess, (this.#logSize ?? guess) + 3);
    let bounded = true;
    const { x } = findRoot(
      (logSize) => {
        // Prices under which some allowed portfolio costs nothing have no root.
        bounded = logSize < start + 25;
        if (!bounded) return { value: 0, slope: 0 };
        const { spent, slope } = this.#allocate(prices, Math.exp(logSize));
        return { value: Math.abs(spent - 1) <= 4e-15 ? 0 : spent - 1, slope };
      },
      { start, low: Number.NEGATIVE_INFINITY, high: Number.POSITIVE_INFINITY, tolerance: 1e-15, stride: 3 },
    );
    if (!bounded || !Number.isFinite(x)) return false;
    this.#logSize = x;
    const size = Math.exp(x);
    for (let i = 0; i < weights.length; i++) point[i] = size * weights[i];
    return true;
  }

  fixCurvature(point: Float64Array): void {
    const budgets = this.#budgets;
    const pools = this.#fixedPools;
    const give = this.#poolGive.fill(0);
    const held = this.#poolSums.fill(0);
    pools.set(this.#pools);
    for (let i = 0; i < pools.length; i++) {
      this.#diagonal[i] = point[i] ** 2 / budgets[i];
      give[pools[i]] += this.#diagonal[i];
      held[pools[i]] += point[i];
    }
    // The ray grows the portfolio at the least cost in curvature, which makes it conjugate to moves within a pool.
    let stiffness = 0;
    for (let i = 0; i < pools.length; i++) {
      this.#ray[i] = pools[i] === PINNED ? point[i] : (held[pools[i]] * this.#diagonal[i]) / give[pools[i]];
      stiffness += this.#ray[i] ** 2 / this.#diagonal[i];
    }
    for (let i = 0; i < pools.length; i++) this.#ray[i] /= Math.sqrt(stiffness);
  }

  curve(direction: Float64Array, out: Float64Array): void {
    const pools = this.#fixedPools;
    const diagonal = this.#diagonal;
    const ray = this.#ray;
    const means = this.#poolSums.fill(0);
    for (let i = 0; i < pools.length; i++) means[pools[i]] += diagonal[i] * direction[i];
    for (let pool = 0; pool < PINNED; pool++) means[pool] /= this.#poolGive[pool];
    const growth = dot(ray, direction);
    for (let i = 0; i < pools.length; i++) {
      const within = pools[i] === PINNED ? 0 : direction[i] - means[pools[i]];
      out[i] = diagonal[i] * (within + PINNED_CURVATURE * direction[i]) + ray[i] * growth;
    }
  }

  /**
   * A vector g with g·w ≤ prices·w for all weights within the limits, or undefined. It is b/v at the response, lowered by
   * a bound on its excess over the prices. That bound is weak duality, so an inexact response only weakens it.
   */
  support(prices: Float64Array): Float64Array | undefined {
    const support = new Float64Array(prices.length);
    if (!this.respond(prices, support)) return undefined;
    const { lower, upper, turnover } = this.#limits;
    const size = Math.exp(this.#logSize as number);
    const [buying, selling] = this.#split && this.#trades ? this.#trades : [this.#whole, this.#whole];
    // The multipliers of the amounts bought and sold. Weak duality needs the first to be no less than the second.
    const onPurchases = Math.max(buying.shift, selling.shift) / size;
    const onSales = selling.shift / size;
    const cash = 1 - (turnover ? sum(turnover.holdings) : 0);
    const limit = turnover?.limit ?? cash;
    let excess = (onPurchases * (limit + cash) - onSales * (limit - cash)) / 2;
    for (let i = 0; i < support.length; i++) {
      // A free weight's margin is its multiplier exactly. Taken from b/v, its rounding would count in full.
      const margin = [onPurchases, onSales, this.#budgets[i] / support[i] - prices[i]][this.#pools[i]];
      const held = turnover?.holdings[i] ?? 0;
      const best =
        margin > onPurchases
          ? upper[i]
          : margin < onSales
            ? lower[i]
            : Math.min(upper[i], Math.max(lower[i], held));
      excess += (margin - (best > held ? onPurchases : onSales)) * (best - held) + margin * held;
      support[i] = prices[i] + margin;
    }
    return support.map((value) => value - excess);
  }

  /** Sets the weights for one size. Returns s·z·w, and its slope in log s. */
  #allocate(prices: Float64Array, size: number): { spent: number; slope: number } {
    const budgets = this.#budgets;
    const costs = this.#costs;
    const weights = this.#weights;
    for (let i = 0; i < costs.length; i++) costs[i] = size * prices[i];
    fill(this.#whole, budgets, costs);
    weights.set(this.#whole.weights);
    for (let i = 0; i < costs.length; i++) this.#pools[i] = isFree(this.#whole, i) ? 0 : PINNED;
    this.#limitTurnover();

    let slope = 0;
    for (let pool = 0; pool < (this.#split ? 2 : 1); pool++) {
      let give = 0;
      let first = 0;
      let second = 0;
      for (let i = 0; i < costs.length; i++) {
        if (this.#pools[i] !== pool) continue;
        const elasticity = weights[i] ** 2 / budgets[i];
        give += elasticity;
        first += elasticity * costs[i];
        second += elasticity * costs[i] ** 2;
      }
      if (give > 0) slope -= second - first ** 2 / give;
    }
    const spent = dot(costs, weights);
    return { spent, slope: spent + slope };
  }

  #limitTurnover(): void {
    const { turnover } = this.#limits;
    if (!turnover || !this.#trades) return;
    const weights = this.#weights;
    const { holdings, limit } = turnover;
    let traded = 0;
    for (let i = 0; i < weights.length; i++) traded += Math.abs(weights[i] - holdings[i]);
    this.#split = traded > limit + 1e-13;
    if (!this.#split) return;
    const [bought, sold] = this.#trades;
    fill(bought, this.#budgets, this.#costs);
    fill(sold, this.#budgets, this.#costs);
    for (let i = 0; i < weights.length; i++) {
      weights[i] = bought.weights[i] > holdings[i] ? bought.weights[i] : sold.weights[i];
      this.#pools[i] = isFree(bought, i) ? 0 : isFree(sold, i) ? 1 : PINNED;
    }
  }
}

function isFree({ lower, upper, weights }: Pool, asset: number): boolean {
  return weights[asset] > lower[asset] && weights[asset] < upper[asset];
}

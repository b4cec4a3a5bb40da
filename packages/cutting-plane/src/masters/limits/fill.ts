import { findRoot } from "@riskbudget/numerics";

/** Weights between bounds that must add up to a total. */
export interface Pool {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly total: number;
  /** The multiplier ν of the total, kept as the next search's start. */
  shift: number;
  /** The weights that the last `fill` gave. */
  readonly weights: Float64Array;
}

export function createPool(lower: Float64Array, upper: Float64Array, total: number): Pool {
  return { lower, upper, total, shift: 0, weights: new Float64Array(lower.length) };
}

/**
 * Maximises Σ bᵢ log wᵢ − costs·w over a pool. The solution is wᵢ = bᵢ/(costᵢ + ν) clamped to its bounds, and the sum
 * of these falls as ν rises, so one root settles it.
 */
export function fill(pool: Pool, budgets: Float64Array, costs: Float64Array): void {
  const { lower, upper, total, weights } = pool;
  // Below `low` every weight is at its upper bound. Above `high` the weights cannot exceed the total.
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  let least = 0;
  let most = 0;
  for (let i = 0; i < costs.length; i++) {
    least += lower[i];
    most += upper[i];
  }
  const spare = Math.max(total - least, 1e-16);
  for (let i = 0; i < costs.length; i++) {
    if (lower[i] >= upper[i]) continue;
    low = Math.min(low, budgets[i] / upper[i] - costs[i]);
    high = Math.max(high, budgets[i] / (lower[i] + budgets[i] * spare) - costs[i]);
  }
  if (most <= total || least >= total) {
    weights.set(most <= total ? upper : lower);
    const edge = most <= total ? low : high;
    pool.shift = Number.isFinite(edge) ? edge : 0;
    return;
  }
  const { x, step } = findRoot(
    (shift) => {
      let filled = 0;
      let slope = 0;
      for (let i = 0; i < costs.length; i++) {
        const price = costs[i] + shift;
        const wanted = price > 0 ? budgets[i] / price : Number.POSITIVE_INFINITY;
        const weight = Math.min(upper[i], Math.max(lower[i], wanted));
        if (weight === wanted) slope += weight / price;
        weights[i] = weight;
        filled += weight;
      }
      return { value: Math.abs(total - filled) <= 1e-14 ? 0 : total - filled, slope };
    },
    { start: Math.max(low, Math.min(high, pool.shift)), low, high, tolerance: 0, stride: high - low },
  );
  pool.shift = x + step;
  settle(pool, budgets);
}

/** Takes Newton's last step on the weights themselves, which resolve it more finely than ν can. */
function settle({ lower, upper, total, weights }: Pool, budgets: Float64Array): void {
  let excess = -total;
  let give = 0;
  for (let i = 0; i < weights.length; i++) {
    excess += weights[i];
    if (weights[i] > lower[i] && weights[i] < upper[i]) give += weights[i] ** 2 / budgets[i];
  }
  for (let i = 0; i < weights.length; i++) {
    if (!(weights[i] > lower[i] && weights[i] < upper[i])) continue;
    const moved = weights[i] - (excess * weights[i] ** 2) / (budgets[i] * give);
    weights[i] = Math.min(upper[i], Math.max(lower[i], 0.5 * weights[i], moved));
  }
}

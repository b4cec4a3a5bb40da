import type { Market } from "./study/market.ts";

/**
 * Earns a row's returns: the weights drift in place, and the portfolio's return comes back. An asset with no price on
 * the row stays at its last, and earns the whole move once it has one again.
 */
export function earn(weights: Float64Array, market: Market, row: number): number {
  const at = row * weights.length;
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] * (market.returns[at + i] || 0);
  const growth = 1 + total;
  for (let i = 0; i < weights.length; i++)
    weights[i] = growth > 0 ? (weights[i] * (1 + (market.returns[at + i] || 0))) / growth : 0;
  return Math.max(-1, total);
}

/** Sells, for cash at their last prices, the assets that leave the universe on a row. Returns the weight sold. */
export function sellLeavers(weights: Float64Array, market: Market, row: number): number {
  const [before, now] = [market.members(row - 1), market.members(row)];
  if (before === now) return 0;
  let sold = 0;
  for (const asset of before) {
    if (now.includes(asset)) continue;
    sold += weights[asset];
    weights[asset] = 0;
  }
  return sold;
}

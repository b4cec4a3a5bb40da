import { sum } from "@riskbudget/numerics";
import type { Market } from "./study/market.ts";

/** Holdings that miss 1 by less than this do so by rounding, not for cash. */
export const ROUNDING = 1e-9;

/**
 * Earns a row's returns: the weights drift in place, and the portfolio's return comes back. What the weights lack of
 * 1 is cash, at the market's rates. An asset with no price on the row stays at its last, and earns the whole move once it
 * has one again.
 */
export function earn(weights: Float64Array, market: Market, row: number): number {
  const at = row * weights.length;
  let total = market.financing?.carry(weights, row) ?? 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] * (market.returns[at + i] || 0);
  const growth = 1 + total;
  for (let i = 0; i < weights.length; i++)
    weights[i] = growth > 0 ? (weights[i] * (1 + (market.returns[at + i] || 0))) / growth : 0;
  return Math.max(-1, total);
}

/** Whether holdings can lose more than they are worth: some are short, or bought with borrowed cash. */
export function isLevered(weights: Float64Array): boolean {
  return weights.some((weight) => weight < 0) || sum(weights) > 1 + ROUNDING;
}

/** Closes, for cash at their last prices, the positions that leave the universe on a row. Returns the weight traded. */
export function sellLeavers(weights: Float64Array, market: Market, row: number): number {
  const [before, now] = [market.members(row - 1), market.members(row)];
  if (before === now) return 0;
  const staying = new Set(now);
  let sold = 0;
  for (const asset of before) {
    if (staying.has(asset)) continue;
    sold += Math.abs(weights[asset]);
    weights[asset] = 0;
  }
  return sold;
}

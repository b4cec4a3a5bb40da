import { type Book, spendOf } from "./order.ts";
import type { Relaxation } from "./relaxation.ts";

/** Slopes that differ by less are equal but for rounding. */
const SAME_SLOPE = 1e-9;
const HALVINGS = 100;

/**
 * The relaxation's optimum that leaves the assets most evenly short of their targets. It has many where cash is short,
 * since the deviation does not care which of the assets below target gets the money.
 */
export function evenSizes(book: Book, relaxation: Relaxation): number[] {
  const { orders, budget, reserve } = book;
  const critical = relaxation.criticalSlope();
  const least = orders.map(({ ranges }) => ranges[0][0]);
  const most = [...least];
  for (const { place, to, slope } of relaxation.segments) {
    if (place === orders.length || slope > critical + SAME_SLOPE) continue;
    if (slope < critical - SAME_SLOPE) least[place] = to;
    most[place] = to;
  }
  /** The sizes that bring each asset to `level` above its target, as far as the optimum allows. */
  const sizesAt = (level: number): number[] =>
    orders.map(({ shortfall, unit }, i) => Math.max(least[i], Math.min(most[i], (shortfall + level) / unit)));
  const spendAt = (level: number): number =>
    sizesAt(level).reduce((sum, size, i) => sum + spendOf(orders[i], size), 0);
  const available = critical > 0 ? budget - reserve : budget;
  const reach = orders.reduce(
    (far, { shortfall, unit }, i) =>
      Math.max(far, Math.abs(least[i] * unit - shortfall), Math.abs(most[i] * unit - shortfall)),
    0,
  );
  let [low, high] = [-2 * reach, 2 * reach];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (spendAt(middle) <= available) low = middle;
    else high = middle;
  }
  return sizesAt(low);
}

import { cornersOf, deviationOf, type Order, type Range, sortedOnce, spendOf } from "./order.ts";

/**
 * The sizes that could be part of a list within `gap` of the relaxation's bound. A list exceeds that bound by at least
 * the sum of its reduced costs, deviation − slope × spending less the least of that, which is linear on each range.
 */
export function openRanges(order: Order, slope: number, gap: number): Range[] {
  const priced = (size: number): number => deviationOf(order, size) - slope * spendOf(order, size);
  const limit = Math.min(...cornersOf(order.ranges).map(priced)) + gap;
  return order.ranges.flatMap(([from, to]): Range[] => {
    const [first, last] = [priced(from), priced(to)];
    if (first > limit && last > limit) return [];
    if (first <= limit && last <= limit) return [[from, to]];
    const crossing = from + ((limit - first) / (last - first)) * (to - from);
    // A fraction's best size is at a corner, unless it is the one order that takes up the cash.
    if (!order.isWhole) return [first <= limit ? [from, crossing] : [crossing, to]];
    return [first <= limit ? [from, Math.floor(crossing)] : [Math.ceil(crossing), to]];
  });
}

/** How many sizes a full search tries, at most. */
export const countOf = ({ isWhole }: Order, ranges: readonly Range[]): number =>
  isWhole ? ranges.reduce((count, [from, to]) => count + to - from + 1, 0) : 2 * ranges.length + 1;

/** In rising order: of whole sizes the `most` nearest to `centre`, and of fractions the corners and the centre. */
export function sizesNear(order: Order, ranges: readonly Range[], centre: number, most: number): number[] {
  const within = ([from, to]: Range, size: number): number => Math.max(from, Math.min(to, size));
  const isOpen = (size: number): boolean => ranges.some((range) => within(range, size) === size);
  if (!order.isWhole) return sortedOnce([...cornersOf(order.ranges), centre].filter(isOpen));
  const sizes = ranges.flatMap((range) => {
    const middle = within(range, Math.round(centre));
    const [from, to] = [within(range, middle - most), within(range, middle + most)];
    return Array.from({ length: to - from + 1 }, (_, k) => from + k);
  });
  const nearest = sortedOnce(sizes).sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
  // No order at all saves the fee, however far it is.
  const none = order.fee > 0 && isOpen(0) ? [0] : [];
  return sortedOnce([...nearest.slice(0, most), ...none]);
}

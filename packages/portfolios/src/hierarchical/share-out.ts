import type { WeightLimits } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { type Span, type Split, spansAfter } from "./splits.ts";

type Bounds = Pick<WeightLimits, "lower" | "upper">;

/** What a rule shares out, and by what. Arrays are by the assets' positions. */
export interface Sharing extends Bounds {
  /** The positions of the assets that may be held. */
  readonly order: readonly number[];
  /** From the root down. */
  readonly splits: readonly Split[];
  /** One over each asset's risk. */
  readonly inverses: Float64Array;
  riskOf(span: Span): number;
}

/**
 * Each split gives its parts weight in inverse proportion to their risks, as far as their assets' bounds allow. A part
 * that is not split again shares its weight by its assets' inverse risks.
 */
export function shareOut({ order, splits, inverses, riskOf, lower, upper }: Sharing): Float64Array {
  const over = (values: Float64Array, span: Span): number[] => order.slice(...span).map((i) => values[i]);
  // The weight of the span that starts at each place.
  const amounts = new Float64Array(order.length).fill(1, 0, 1);
  for (const [from, middle, to] of splits) {
    const parts: Span[] = [
      [from, middle],
      [middle, to],
    ];
    const [least, most] = [lower, upper].map((bounds) => parts.map((part) => sum(over(bounds, part))));
    const sizes = parts.map((part) => 1 / riskOf(part));
    [amounts[from], amounts[middle]] = inProportion(amounts[from], sizes, least, most);
  }
  const weights = new Float64Array(inverses.length);
  for (const span of spansAfter(splits, order.length)) {
    const own = inProportion(amounts[span[0]], over(inverses, span), over(lower, span), over(upper, span));
    for (const [k, weight] of own.entries()) weights[order[span[0] + k]] = weight;
  }
  return weights;
}

/** The amounts t·size, each held within its bounds, for the t at which they add up to `total`. */
function inProportion(
  total: number,
  sizes: readonly number[],
  least: readonly number[],
  most: readonly number[],
): number[] {
  const at = (scale: number): number[] =>
    sizes.map((size, i) => Math.max(least[i], Math.min(most[i], scale * size)));
  const free = total / sum(sizes);
  if (sizes.every((size, i) => free * size >= least[i] && free * size <= most[i])) return at(free);
  // Their sum rises with t, and is linear between the points at which a bound is met.
  const kinks = sizes.flatMap((size, i) => [least[i] / size, most[i] / size]).sort((a, b) => a - b);
  let [low, high] = [0, kinks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sum(at(kinks[middle])) < total) low = middle;
    else high = middle;
  }
  const [below, above] = [sum(at(kinks[low])), sum(at(kinks[high]))];
  const part = above > below ? (total - below) / (above - below) : 0;
  return at(kinks[low] + part * (kinks[high] - kinks[low]));
}

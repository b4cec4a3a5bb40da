import type { LpRow, LpVariable, WeightLimits } from "@riskbudget/core";
import { dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { simplex } from "@riskbudget/solver-simplex";
import { type Restriction, rangesOf, turnoverOf } from "./restriction.ts";

/** A stretch of one asset's weight, over which both the aim and the turnover are linear. */
export interface Segment extends LpVariable {
  readonly asset: number;
  readonly trade: number;
}

/** Rows are this much wider than asked, so that bounds which add up to exactly 1 on paper do so in binary too. */
const ROUNDING = 1e-13;

/**
 * How much of each segment to take, above the lower bounds, for the largest total of costs. Undefined if nothing fits.
 * The linear programme has a row for each linear constraint and none for an asset.
 */
export function fillSegments(
  segments: readonly Segment[],
  limits: WeightLimits,
  restrictions: readonly Restriction[],
): ArrayLike<number> | undefined {
  const { lower, turnover } = limits;
  const ranges = rangesOf(restrictions);
  if (ranges.length === 0 && !turnover) return fillInOrder(segments, lower);
  if (ranges.some(({ min, max }) => min > max)) return undefined;
  const variables = Array.from(segments.keys());
  const row = (coefficient: (segment: Segment) => number, base: number, min: number, max: number): LpRow => {
    const coefficients = segments.map(coefficient);
    const give = ROUNDING * (largestAbsolute(coefficients) + Math.abs(base));
    return { variables, coefficients, lower: min - base - give, upper: max - base + give };
  };
  const model = simplex().createModel({ sense: "maximise", variables: segments });
  model.addRows([
    row(() => 1, sum(lower), 1, 1),
    ...ranges.map(({ coefficients, min, max }) =>
      row(({ asset }) => coefficients[asset], dot(coefficients, lower), min, max),
    ),
    ...(turnover
      ? [
          row(
            ({ trade }) => trade,
            turnoverOf(lower, turnover.holdings),
            Number.NEGATIVE_INFINITY,
            turnover.limit,
          ),
        ]
      : []),
  ]);
  const result = model.solve();
  model.dispose();
  if (result.status === "failed") throw new Error(`The constraints could not be checked: ${result.reason}`);
  return result.status === "optimal" ? result.values : undefined;
}

/** Under bounds alone, the best segments are taken until the weights add up to 1. */
function fillInOrder(segments: readonly Segment[], lower: WeightLimits["lower"]): Float64Array {
  const filled = new Float64Array(segments.length);
  let left = 1 - sum(lower);
  for (const k of Array.from(segments.keys()).sort((a, b) => segments[b].cost - segments[a].cost)) {
    filled[k] = Math.min(left, segments[k].upper ?? left);
    left -= filled[k];
  }
  return filled;
}

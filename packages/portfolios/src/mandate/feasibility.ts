import { addScaled, dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { fillSegments, type Segment } from "./linear-programme.ts";
import { limitsOf, type Restriction, turnoverOf } from "./restriction.ts";

/** A weight that cannot exceed this is zero but for rounding. */
const NEGLIGIBLE = 1e-10;
/** By how much weights may miss a restriction and still count as meeting it. */
const SLACK = 1e-10;

/** What to maximise: a gain on each weight up to `upTo`, or else the turnover saved. */
export type Aim = { readonly gains: ArrayLike<number>; readonly upTo?: number } | "least turnover";

function meets(weights: Float64Array, restrictions: readonly Restriction[]): boolean {
  return Math.abs(sum(weights) - 1) <= SLACK && meetsSums(weights, restrictions, SLACK);
}

/** Whether weights meet the ranges and the turnover limits among the restrictions, to within `tolerance`. */
export function meetsSums(
  weights: Float64Array,
  restrictions: readonly Restriction[],
  tolerance: number,
): boolean {
  return restrictions.every((restriction) => {
    if (restriction.kind === "turnover")
      return turnoverOf(weights, restriction.holdings) <= restriction.limit + tolerance;
    if (restriction.kind !== "range") return true;
    const value = dot(restriction.coefficients, weights);
    const slack = tolerance * largestAbsolute(restriction.coefficients);
    return value >= restriction.min - slack && value <= restriction.max + slack;
  });
}

/**
 * Weights that meet the restrictions and do best by the aim, or undefined if none meet them. Each weight is its lower
 * bound plus up to three segments.
 */
export function bestWeights(
  restrictions: readonly Restriction[],
  assets: number,
  aim?: Aim,
): Float64Array | undefined {
  const limits = limitsOf(restrictions, assets);
  const { lower, upper, turnover } = limits;
  if (lower.some((bound, i) => bound > upper[i] + SLACK)) return undefined;
  const holdings = turnover?.holdings ?? new Float64Array(assets);
  const { gains = new Float64Array(assets), upTo = 1 } = typeof aim === "object" ? aim : {};
  const unit = largestAbsolute(gains) || 1;
  const segments: Segment[] = [];
  for (let asset = 0; asset < assets; asset++) {
    const ends = [holdings[asset], upTo, 1].map((end) => Math.min(end, upper[asset])).sort((a, b) => a - b);
    let from = lower[asset];
    for (const to of ends) {
      if (to - from < Number.EPSILON) continue;
      const trade = to <= holdings[asset] ? -1 : 1;
      const cost = aim === "least turnover" ? -trade : to <= upTo ? gains[asset] / unit : 0;
      segments.push({ asset, trade, cost, lower: 0, upper: to - from });
      from = to;
    }
  }
  const weights = lower.slice();
  const filled = segments.length > 0 ? fillSegments(segments, limits, restrictions) : [];
  if (!filled) return undefined;
  for (const [k, { asset, upper: length }] of segments.entries())
    weights[asset] += Math.max(0, Math.min(length, filled[k]));
  return meets(weights, restrictions) ? weights : undefined;
}

/** Weights that meet the restrictions and are positive wherever that is possible, or undefined if none meet them. */
export function innerWeights(restrictions: readonly Restriction[], assets: number): Float64Array | undefined {
  const { lower, upper } = limitsOf(restrictions, assets);
  const [least, most] = [sum(lower), sum(upper)];
  if (least < 0.999 && most >= 1 && lower.every((bound, i) => bound <= upper[i])) {
    const evenly = lower.map((bound, i) => bound + ((upper[i] - bound) * (1 - least)) / (most - least));
    if (meets(evenly, restrictions)) return evenly;
  }
  // Each round lifts as many as it can of the weights that have been zero so far. The average has them all.
  const total = new Float64Array(assets);
  let zeros = upper.map((bound) => (bound > 0 ? 1 : 0));
  let rounds = 0;
  for (let left = Number.POSITIVE_INFINITY; sum(zeros) < left && (rounds === 0 || sum(zeros) > 0); rounds++) {
    left = sum(zeros);
    const weights = bestWeights(restrictions, assets, { gains: zeros, upTo: 0.01 / assets });
    if (!weights && rounds === 0) return undefined;
    if (!weights) break;
    addScaled(total, 1, weights);
    zeros = zeros.map((zero, i) => (weights[i] > NEGLIGIBLE ? 0 : zero));
  }
  return total.map((weight, i) => (zeros[i] && lower[i] === 0 ? 0 : weight / rounds));
}

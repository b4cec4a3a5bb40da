import { dot, normalised } from "@riskbudget/numerics";

/**
 * Positive exposures with a stand-alone risk of 1: the given weights, or else bᵢ/σᵢ, which is the answer when the assets
 * move as one. An asset with a given weight of zero, which has no logarithm, starts there too.
 */
export function startingPoint(
  budgets: Float64Array,
  scales: Float64Array,
  given: Float64Array | undefined,
): Float64Array {
  const plain = budgets.map((budget, i) => budget / scales[i]);
  const size = given ? dot(scales, given) : 0;
  if (!given || !(size > 0)) return plain;
  const risks = plain.map(
    (fallback, i) => scales[i] * (given[i] > 0 ? Math.max(given[i] / size, 1e-3 * fallback) : fallback),
  );
  return normalised(risks).map((risk, i) => risk / scales[i]);
}

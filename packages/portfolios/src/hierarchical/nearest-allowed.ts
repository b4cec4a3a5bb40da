import { checkPairs } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { RULES } from "../classical/rules.ts";
import { limitsOf, type Restriction, rangesOf } from "../mandate/restriction.ts";

/** A weight of 0 counts as this, so that it can still move. */
const LEAST_WEIGHT = 1e-9;

/**
 * A split can honour bounds, but no constraint on several assets. Weights v that miss one give way to the allowed w of
 * least Σ (w − v)² / v. That is Σ w² / v − 1, a variance, and it moves the members of a group in proportion.
 */
export function nearestAllowed(
  weights: Float64Array,
  assets: readonly string[],
  restrictions: readonly Restriction[],
): Float64Array | undefined {
  const meets = rangesOf(restrictions).every(({ coefficients, min, max }) => {
    const value = dot(coefficients, weights);
    return value >= min && value <= max;
  });
  if (meets) return weights;
  const size = assets.length;
  checkPairs("A rule under constraints on several assets", size);
  const { upper } = limitsOf(restrictions, size);
  const covariance = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    covariance[i * size + i] = upper[i] > 0 ? 1 / Math.max(weights[i], LEAST_WEIGHT) : 1;
  return RULES.gmv({
    assets,
    covariance,
    mean: new Float64Array(size),
    riskAversion: 1,
    restrictions,
    warnings: [],
  });
}

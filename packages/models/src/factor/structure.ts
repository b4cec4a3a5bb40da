import type { Sampler } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";

/** What the factors explain, however they were found. Its moments divide by N, as the sample's do. */
export interface FactorStructure {
  readonly names: readonly string[];
  /** For each asset, its loading on each factor. */
  readonly loadings: readonly Float64Array[];
  /** The factors' own, packed. */
  readonly covariance: Float64Array;
  /** The loadings on uncorrelated factors of unit variance that span the same returns. */
  readonly exposures: readonly Float64Array[];
}

/** Gaussian factors and independent Gaussian residuals. A draw costs assets × factors, not assets². */
export function factorSampler(
  mean: Float64Array,
  exposures: readonly Float64Array[],
  residualVariances: readonly number[],
): Sampler {
  const spreads = Float64Array.from(residualVariances, Math.sqrt);
  const factors = new Float64Array(exposures[0].length);
  return (returns, random) => {
    for (let k = 0; k < factors.length; k++) factors[k] = random.normal();
    for (let i = 0; i < mean.length; i++)
      returns[i] = mean[i] + dot(exposures[i], factors) + spreads[i] * random.normal();
  };
}

import type { ScenarioSpace } from "@riskbudget/core";

/** The probabilities as an array, even when they are equal. */
export function probabilitiesOf({ count, probabilities }: ScenarioSpace): Float64Array {
  return probabilities ?? new Float64Array(count).fill(1 / count);
}

/**
 * The factor that makes a variance unbiased: N/(N − 1) for N equal scenarios. Otherwise the least likely scenario
 * counts as one observation, so that a doubled probability is the same as a repeated row, and the factor tends to 1
 * for a finely weighted distribution.
 */
export function besselFactor({ count, probabilities }: ScenarioSpace): number {
  const least = probabilities?.reduce((found, p) => (p > 0 && p < found ? p : found), 1) ?? 1 / count;
  return least < 1 ? 1 / (1 - least) : 1;
}

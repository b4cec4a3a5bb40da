import type { RiskFunction, ScenarioSpace } from "@riskbudget/core";
import { addScaled, dot, sum } from "@riskbudget/numerics";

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

/** Sets `deviations` to the losses less their mean. */
export function centre(losses: Float64Array, probabilities: Float64Array, deviations: Float64Array): void {
  const rough = dot(probabilities, losses);
  // The mean's rounding error would otherwise pass for risk when the losses hardly vary.
  let error = 0;
  for (let j = 0; j < losses.length; j++) error += probabilities[j] * (losses[j] - rough);
  for (let j = 0; j < losses.length; j++) deviations[j] = losses[j] - rough - error;
}

/** The risk of the losses less their mean. By the chain rule, its weights are q − p·Σq. */
export function aboutTheMean(riskOf: RiskFunction, space: ScenarioSpace): RiskFunction {
  const probabilities = probabilitiesOf(space);
  const deviations = new Float64Array(space.count);
  return (losses, weights) => {
    centre(losses, probabilities, deviations);
    const risk = riskOf(deviations, weights);
    addScaled(weights, -sum(weights), probabilities);
    return risk;
  };
}

/**
 * How near to a computed mean a loss counts as equal to it. The mean's last digits depend on the order of the rows,
 * which must not decide on which side a loss falls.
 */
export function tieWidth(losses: Float64Array, probabilities: Float64Array): number {
  let size = 0;
  for (let j = 0; j < losses.length; j++) size += probabilities[j] * Math.abs(losses[j]);
  return 1e-13 * size;
}

/** The expected loss, which is what a tail measure becomes at level 0. */
export function expectedLoss(probabilities: Float64Array): RiskFunction {
  return (losses, weights) => {
    weights.set(probabilities);
    return dot(probabilities, losses);
  };
}

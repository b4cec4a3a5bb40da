import { checkPairs, type Scenarios } from "@riskbudget/core";
import { dot, sum, sumOfOuterProducts } from "@riskbudget/numerics";

export interface SampleMoments {
  readonly assets: readonly string[];
  readonly mean: Float64Array;
  /** Row-major. */
  readonly covariance: Float64Array;
}

/** Scenarios never change, so portfolios on the same ones share the work. */
const known = new WeakMap<Scenarios, SampleMoments>();

/** The mean and covariance of the returns under their probabilities: N equal ones divide by N. */
export function sampleMoments(scenarios: Scenarios): SampleMoments {
  const found = known.get(scenarios);
  if (found) return found;
  const mean = scenarios.meanLosses.map((loss) => 0 - loss);
  const moments = { assets: scenarios.assets, mean, covariance: covarianceAbout(mean, scenarios) };
  known.set(scenarios, moments);
  return moments;
}

/** For a rule that never reads the covariance. */
export function withoutCovariance({ assets, meanLosses }: Scenarios): SampleMoments {
  return { assets, mean: meanLosses.map((loss) => 0 - loss), covariance: new Float64Array(0) };
}

/** √(wᵀΣw), in one pass over the rows. */
export function volatilityOverRows(weights: Float64Array, scenarios: Scenarios): number {
  const { count, probabilities, meanLosses } = scenarios;
  const mean = dot(meanLosses, weights);
  const terms = scenarios
    .multiply(weights)
    .map((loss, row) => (probabilities?.[row] ?? 1 / count) * (loss - mean) ** 2);
  return Math.sqrt(sum(terms));
}

function covarianceAbout(mean: Float64Array, scenarios: Scenarios): Float64Array {
  const { count, probabilities } = scenarios;
  const size = mean.length;
  checkPairs("A covariance", size, { operations: (count * size ** 2) / 2 });
  return sumOfOuterProducts(count, size, (first, values, weights) => {
    scenarios.readReturns(first, values);
    for (let row = 0; row < weights.length; row++) {
      weights[row] = probabilities ? probabilities[first + row] : 1 / count;
      for (let i = 0; i < size; i++) values[row * size + i] -= mean[i];
    }
  });
}

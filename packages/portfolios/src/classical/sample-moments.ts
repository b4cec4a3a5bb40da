import { checkPairs, type Scenarios } from "@riskbudget/core";
import { dot, sum } from "@riskbudget/numerics";

export interface SampleMoments {
  readonly assets: readonly string[];
  readonly mean: Float64Array;
  /** Row-major. */
  readonly covariance: Float64Array;
}

/** Scenarios never change, so portfolios on the same ones share the work. */
const known = new WeakMap<Scenarios, SampleMoments>();
const PIECE_ROWS = 256;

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
  const covariance = new Float64Array(size * size);
  const piece = new Float64Array(PIECE_ROWS * size);
  for (let first = 0; first < count; first += PIECE_ROWS) {
    const rows = Math.min(PIECE_ROWS, count - first);
    scenarios.readReturns(first, piece.subarray(0, rows * size));
    for (let row = 0, at = 0; row < rows; row++, at += size) {
      const probability = probabilities ? probabilities[first + row] : 1 / count;
      for (let i = 0; i < size; i++) {
        piece[at + i] -= mean[i];
        const weighted = probability * piece[at + i];
        for (let j = 0; j <= i; j++) covariance[i * size + j] += weighted * piece[at + j];
      }
    }
  }
  for (let i = 0; i < size; i++)
    for (let j = 0; j < i; j++) covariance[j * size + i] = covariance[i * size + j];
  return covariance;
}

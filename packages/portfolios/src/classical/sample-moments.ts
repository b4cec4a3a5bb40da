import { checkPairs, type Scenarios } from "@riskbudget/core";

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

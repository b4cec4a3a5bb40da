import { dot, sum } from "@riskbudget/numerics";
import { diagonalOf, packedAt } from "../triangle.ts";
import type { Shocks } from "./kernel.ts";

/** Keeps the target definite where the rows are too few for that. */
const LEAST_SHRINKAGE = 0.01;

/**
 * Q̄ with its correlations r pulled towards their mean r̄, by the share that is noise: Σ Var(r − r̄) / Σ (r − r̄)².
 * The variances stay. It costs N·d, since Var(r) is taken as κ·(1 − r²)²/N with one kurtosis κ for all pairs.
 */
export function shrunkTarget({ series, target }: Shocks): { target: Float64Array; shrinkage: number } {
  const [size, periods] = [series.length, series[0].length];
  if (size < 3) return { target, shrinkage: 0 };
  const pairs = (size * (size - 1)) / 2;
  const scales = diagonalOf(target, size).map(Math.sqrt);
  const rowSums = new Float64Array(size);
  let [squares, unitNoise] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const correlation = target[packedAt(i, j)] / (scales[i] * scales[j]);
      rowSums[i] += correlation;
      rowSums[j] += correlation;
      squares += correlation ** 2;
      unitNoise += (1 - correlation ** 2) ** 2;
    }
  }
  const mean = sum(rowSums) / (2 * pairs);
  const { products, meanVariance } = fourthMoments(series, scales, rowSums);
  // Gaussian shocks have E x²y² = 1 + 2r².
  const kurtosis = products / (pairs + 2 * squares);
  const noise = (kurtosis * unitNoise - pairs * meanVariance) / periods;
  const spread = squares - pairs * mean ** 2;
  const least = periods < 2 * size ? LEAST_SHRINKAGE : 0;
  const shrinkage = noise >= spread ? 1 : Math.max(least, noise / spread);
  const shrunk = target.slice();
  for (let i = 0; i < size; i++)
    for (let j = 0; j < i; j++)
      shrunk[packedAt(i, j)] += shrinkage * (mean * scales[i] * scales[j] - target[packedAt(i, j)]);
  return { target: shrunk, shrinkage };
}

/** Σ E x²y² over the pairs, and N·Var(r̄). A period moves r by (xy − r·(x² + y²)/2)/N. */
function fourthMoments(
  series: readonly Float64Array[],
  scales: readonly number[],
  rowSums: Float64Array,
): { products: number; meanVariance: number } {
  const [size, periods] = [series.length, series[0].length];
  const [sums, squares, weighted] = [0, 1, 2].map(() => new Float64Array(periods));
  let fourths = 0;
  for (let i = 0; i < size; i++) {
    for (let period = 0; period < periods; period++) {
      const x = series[i][period] / scales[i];
      sums[period] += x;
      squares[period] += x * x;
      weighted[period] += (1 + rowSums[i]) * x * x;
      fourths += x * x * x * x;
    }
  }
  const moves = sums.map((total, period) => (total * total - weighted[period]) / (size * (size - 1)));
  return {
    products: (dot(squares, squares) - fourths) / (2 * periods),
    meanVariance: dot(moves, moves) / periods,
  };
}

import { diagonalOf, packedAt } from "../triangle.ts";
import { type Estimate, forEachCentred, sampleMoments } from "./moments.ts";

type Shrunk = Estimate & { shrinkage: number };

/** A target nearer to the sample than this, in squared relative distance, is the sample, and the ratio is rounding. */
const SAME = 1e-20;

/** The squared Frobenius norm of a packed symmetric matrix. */
function squaredNorm(matrix: Float64Array, size: number): number {
  const add = (total: number, entry: number): number => total + entry * entry;
  return 2 * matrix.reduce(add, 0) - diagonalOf(matrix, size).reduce(add, 0);
}

/**
 * Oracle approximating shrinkage (Chen, Wiesel, Eldar and Hero, 2010): (1 − δ)·S + δ·m·I, with m the mean variance and
 * δ = min(1, (‖S‖² + tr²S) / ((N + 1)·‖S − m·I‖²)). As in scikit-learn, the paper's terms in 2/d are left out.
 */
export function oracleApproximating(rows: Float64Array, size: number): Shrunk {
  const { mean, covariance } = sampleMoments(rows, size);
  const trace = diagonalOf(covariance, size).reduce((total, variance) => total + variance);
  const excess = covariance.slice();
  for (let i = 0; i < size; i++) excess[packedAt(i, i)] -= trace / size;
  const [norm, distance] = [squaredNorm(covariance, size), squaredNorm(excess, size)];
  const shrinkage = Math.min(1, (norm + trace ** 2) / ((rows.length / size + 1) * distance));
  return { mean, covariance: covariance.map((entry, at) => entry - shrinkage * excess[at]), shrinkage };
}

/**
 * Ledoit and Wolf (2004, "Honey, I shrunk the sample covariance matrix"): (1 − δ)·S + δ·F, where F has the variances of
 * S and its mean correlation r. δ = (π − ρ) / (N·‖S − F‖²), within 0 and 1. The variances are the same in both, so only
 * pairs i ≠ j count: π sums var(xᵢxⱼ), and ρ sums r·(sⱼ/sᵢ)·cov(xᵢ², xᵢxⱼ).
 */
export function constantCorrelation(rows: Float64Array, size: number): Shrunk {
  const { mean, covariance } = sampleMoments(rows, size);
  const count = rows.length / size;
  const spreads = diagonalOf(covariance, size).map(Math.sqrt);
  const forEachPair = (visit: (at: number, scale: number) => void): void => {
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) visit(packedAt(i, j), spreads[i] * spreads[j]);
  };
  let correlation = 0;
  forEachPair((at, scale) => {
    correlation += covariance[at] / scale / ((size * (size - 1)) / 2);
  });

  const excess = new Float64Array(covariance.length);
  let noise = 0;
  forEachPair((at, scale) => {
    excess[at] = covariance[at] - correlation * scale;
    noise -= 2 * covariance[at] * excess[at];
  });
  // A row's sum over all pairs is a product of two sums over assets, less the terms with i = j.
  forEachCentred(rows, mean, (centred) => {
    let [squares, fourths, cubes, scaled] = [0, 0, 0, 0];
    for (let i = 0; i < size; i++) {
      const square = centred[i] * centred[i];
      squares += square;
      fourths += square * square;
      cubes += (square * centred[i]) / spreads[i];
      scaled += centred[i] * spreads[i];
    }
    noise += (squares * squares - fourths - correlation * (cubes * scaled - fourths)) / count;
  });
  const distance = squaredNorm(excess, size);
  const isApart = distance > SAME * squaredNorm(covariance, size);
  const shrinkage = isApart ? Math.min(1, Math.max(0, noise / count / distance)) : 0;
  return { mean, covariance: covariance.map((entry, at) => entry - shrinkage * excess[at]), shrinkage };
}

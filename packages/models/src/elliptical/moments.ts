import { checkPairs } from "@riskbudget/core";
import type { History } from "../history.ts";
import { addOuterProduct, cholesky, diagonalOf, packedAt, packedLength, solveLower } from "../triangle.ts";

/** A mean, and a packed covariance. */
export interface Estimate {
  readonly mean: Float64Array;
  readonly covariance: Float64Array;
}

/** A variable of whose variance the others leave less than this share unexplained is a combination of them. */
const DEPENDENT = 1e-11;

/**
 * Guards a fit that estimates and factorises the covariance so many times. It holds the matrix packed, as nested rows,
 * checked and as a factor.
 */
export function checkFitSize({ assets, count }: History, user: string, rounds = 1): void {
  const pairs = assets.length ** 2;
  checkPairs(user, assets.length, {
    bytes: 28 * pairs,
    heapBytes: 8 * pairs,
    operations: rounds * pairs * (count + assets.length),
  });
}

/** Calls `visit` with each row less the mean, in one scratch vector. */
export function forEachCentred(
  rows: Float64Array,
  mean: Float64Array,
  visit: (centred: Float64Array, row: number) => void,
): void {
  const size = mean.length;
  const centred = new Float64Array(size);
  for (let row = 0; row * size < rows.length; row++) {
    for (let i = 0; i < size; i++) centred[i] = rows[row * size + i] - mean[i];
    visit(centred, row);
  }
}

export function meanOf(rows: Float64Array, size: number, weights?: Float64Array): Float64Array {
  const count = rows.length / size;
  const mean = new Float64Array(size);
  for (let row = 0; row < count; row++) {
    const weight = weights ? weights[row] : 1 / count;
    for (let i = 0; i < size; i++) mean[i] += weight * rows[row * size + i];
  }
  return mean;
}

export function covarianceAbout(
  rows: Float64Array,
  mean: Float64Array,
  weights?: Float64Array,
): Float64Array {
  const covariance = new Float64Array(packedLength(mean.length));
  const equal = mean.length / rows.length;
  forEachCentred(rows, mean, (centred, row) =>
    addOuterProduct(covariance, weights ? weights[row] : equal, centred),
  );
  return covariance;
}

/** The moments of row-major rows under weights that add up to 1; equal weights divide by N, not N − 1. */
export function sampleMoments(rows: Float64Array, size: number, weights?: Float64Array): Estimate {
  const mean = meanOf(rows, size, weights);
  return { mean, covariance: covarianceAbout(rows, mean, weights) };
}

/**
 * Ledoit and Wolf (2004): (1 − δ)·S + δ·m·I, with m the mean variance and δ = min(1, b²/‖S − m·I‖²), where
 * b² = Σₜ ‖xₜxₜᵀ − S‖² / N² = (mean of ‖xₜ‖⁴ − ‖S‖²) / N estimates the error in S.
 */
export function ledoitWolf(rows: Float64Array, size: number): Estimate & { shrinkage: number } {
  const { mean, covariance } = sampleMoments(rows, size);
  const count = rows.length / size;
  const variances = diagonalOf(covariance, size);
  const level = variances.reduce((total, variance) => total + variance) / size;
  const squares = (values: Iterable<number>): number => {
    let total = 0;
    for (const value of values) total += (value / level) ** 2;
    return total;
  };
  const norm = 2 * squares(covariance) - squares(variances);
  let fourth = 0;
  forEachCentred(rows, mean, (centred) => {
    fourth += (level * squares(centred)) ** 2 / count;
  });
  const shrinkage = norm - size > 1e-12 ? Math.min(1, Math.max(0, fourth - norm) / count / (norm - size)) : 0;
  const shrunk = covariance.map((entry) => (1 - shrinkage) * entry);
  for (let i = 0; i < size; i++) shrunk[packedAt(i, i)] += shrinkage * level;
  return { mean, covariance: shrunk, shrinkage };
}

/** Each row's squared Mahalanobis distance, within the space that a singular matrix spans. */
export function mahalanobis(
  rows: Float64Array,
  { mean, covariance }: Estimate,
): { distances: Float64Array; pivots: number[] } {
  const factor = cholesky(covariance, mean.length, DEPENDENT);
  const distances = new Float64Array(rows.length / mean.length);
  forEachCentred(rows, mean, (centred, row) => {
    distances[row] = solveLower(factor, centred);
  });
  return { distances, pivots: diagonalOf(factor, mean.length) };
}

/** The position of the first variable that is a combination of those before it, or −1. */
export function firstDependent(covariance: Float64Array, size: number): number {
  return diagonalOf(cholesky(covariance, size, DEPENDENT), size).indexOf(0);
}

/** The log determinant from the diagonal of a Cholesky factor, or undefined for a singular matrix. */
export function logDeterminant(pivots: readonly number[]): number | undefined {
  return pivots.includes(0) ? undefined : pivots.reduce((total, pivot) => total + 2 * Math.log(pivot), 0);
}

/** The sum of a term per row; under probabilities, their mean times the number of rows. */
export function sumOverRows(
  values: Float64Array,
  probabilities: Float64Array | undefined,
  term: (value: number) => number,
): number {
  let total = 0;
  for (let row = 0; row < values.length; row++) {
    total += (probabilities ? values.length * probabilities[row] : 1) * term(values[row]);
  }
  return total;
}

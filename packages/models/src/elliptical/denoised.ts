import { symmetricEigen } from "@riskbudget/numerics";
import { addOuterProduct, diagonalOf, packedAt } from "../triangle.ts";
import { type Estimate, sampleMoments } from "./moments.ts";

/** An eigenvalue of a correlation matrix below this is 0 but for rounding. */
const NEGLIGIBLE = 1e-10;

/**
 * Keeps the eigenvalues of the correlation matrix that noise cannot explain, and gives the others their mean. The result
 * is scaled back to the sample's variances.
 */
export function denoised(rows: Float64Array, size: number): Estimate & { components: number } {
  const { mean, covariance } = sampleMoments(rows, size);
  const spreads = diagonalOf(covariance, size).map(Math.sqrt);
  const correlation = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++)
      correlation[i * size + j] = covariance[packedAt(i, j)] / (spreads[i] * spreads[j]);
  const { values, vectors } = symmetricEigen(correlation, size);
  const components = countAboveNoise(values, rows.length / size);
  const noise = values.subarray(components).reduce((total, value) => total + value) / (size - components);

  const cleaned = new Float64Array(covariance.length);
  for (let i = 0; i < size; i++) cleaned[packedAt(i, i)] = noise;
  for (let k = 0; k < components; k++) addOuterProduct(cleaned, values[k] - noise, vectors[k]);
  const scales = diagonalOf(cleaned, size).map((variance, i) => spreads[i] / Math.sqrt(variance));
  for (let i = 0, at = 0; i < size; i++) for (let j = 0; j <= i; j++) cleaned[at++] *= scales[i] * scales[j];
  return { mean, covariance: cleaned, components };
}

/**
 * Noise of variance σ² has eigenvalues up to σ²·(1 + √(d/N))², by Marchenko and Pastur. Where the largest stands out,
 * σ² is the share that it leaves, as in Laloux, Cizeau, Bouchaud and Potters (1999).
 */
export function countAboveNoise(values: Float64Array, count: number): number {
  const above = (level: number): number => values.filter((value) => value > level).length;
  const edge = (1 + Math.sqrt(values.length / count)) ** 2;
  if (values[0] <= edge) return 0;
  // One that is not 0 is always left to the noise, or the estimate would be as singular as the sample.
  return Math.min(above((1 - values[0] / values.length) * edge), Math.max(1, above(NEGLIGIBLE) - 1));
}

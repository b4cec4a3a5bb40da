import { addScaled, dot, type Eigensystem, sum, symmetricEigen } from "@riskbudget/numerics";
import { countAboveNoise } from "../elliptical/denoised.ts";
import { type Estimate, forEachCentred } from "../elliptical/moments.ts";
import type { History } from "../history.ts";
import { diagonalOf, packedAt, packedLength } from "../triangle.ts";
import type { FactorStructure } from "./structure.ts";

/**
 * The leading components of the correlation matrix, so that no asset counts for more by its volatility. Each gives up
 * the mean of the eigenvalues that are left out, as in Tipping and Bishop's probabilistic PCA: it holds that much of the
 * assets' own noise, which would otherwise pass for correlation.
 */
export function principalComponents(history: History, sample: Estimate, wanted?: number): FactorStructure {
  const size = history.assets.length;
  const spreads = diagonalOf(sample.covariance, size).map(Math.sqrt);
  const { values, vectors } =
    size <= history.count ? byAssets(sample.covariance, spreads) : byRows(history, sample.mean, spreads);
  const kept = wanted ?? Math.max(1, countAboveNoise(values, history.count));
  const noise = kept < size ? Math.max(0, sum(values.subarray(kept))) / (size - kept) : 0;
  const scales = values.slice(0, kept).map((value) => Math.sqrt(Math.max(0, value - noise)));
  const exposures = spreads.map((spread, i) => scales.map((scale, k) => spread * scale * vectors[k][i]));
  const covariance = new Float64Array(packedLength(kept));
  for (let k = 0; k < kept; k++) covariance[packedAt(k, k)] = 1;
  return { names: Array.from(scales, (_, k) => `PC${k + 1}`), loadings: exposures, covariance, exposures };
}

function byAssets(covariance: Float64Array, spreads: readonly number[]): Eigensystem {
  const size = spreads.length;
  const correlation = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++)
      correlation[i * size + j] = covariance[packedAt(i, j)] / (spreads[i] * spreads[j]);
  const { values, vectors } = symmetricEigen(correlation, size);
  return { values, vectors: vectors.map(pointingUp) };
}

/** X·Xᵀ has the eigenvalues of XᵀX but for zeros, and is the smaller where there are fewer rows than assets. */
function byRows(
  { returns, probabilities, count }: History,
  mean: Float64Array,
  spreads: readonly number[],
): Eigensystem {
  const rows: Float64Array[] = [];
  forEachCentred(returns, mean, (centred, row) => {
    const root = Math.sqrt(probabilities?.[row] ?? 1 / count);
    rows.push(centred.map((value, i) => (root * value) / spreads[i]));
  });
  const products = new Float64Array(count * count);
  for (let s = 0; s < count; s++)
    for (let t = 0; t <= s; t++) products[s * count + t] = products[t * count + s] = dot(rows[s], rows[t]);
  const small = symmetricEigen(products, count);
  const values = new Float64Array(mean.length);
  values.set(small.values);
  const vectors = small.vectors.map((scores, k) => {
    const vector = new Float64Array(mean.length);
    if (values[k] > 0)
      for (const [t, row] of rows.entries()) addScaled(vector, scores[t] / Math.sqrt(values[k]), row);
    return pointingUp(vector);
  });
  return { values, vectors };
}

/** A component's sign is arbitrary. This one makes the market's loadings positive. */
function pointingUp(vector: Float64Array): Float64Array {
  return sum(vector) < 0 ? vector.map((entry) => -entry) : vector;
}

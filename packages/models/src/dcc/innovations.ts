import { sampleMoments } from "../elliptical/moments.ts";
import { cholesky, packedAt, solveLower } from "../triangle.ts";
import { advance, type Dynamics } from "./correlation.ts";

/** What drives a simulation. Each kind has a mean of zero and the identity as its covariance. */
export type Innovations =
  | { readonly kind: "normal" }
  | { readonly kind: "student-t"; readonly degreesOfFreedom: number }
  | { readonly kind: "residuals"; readonly rows: Float64Array };

/** Each period's shocks with its correlations taken out: Lₜ⁻¹zₜ, where Lₜ is Rₜ's Cholesky factor. Row-major. */
export function decorrelated(series: readonly Float64Array[], dynamics: Dynamics): Float64Array {
  const size = series.length;
  const rows = new Float64Array(size * series[0].length);
  const factor = new Float64Array(dynamics.target.length);
  const scaled = new Float64Array(size);
  const proxy = dynamics.target.slice();
  const shock = new Float64Array(size);
  for (let period = 0; period < series[0].length; period++) {
    for (let i = 0; i < size; i++) {
      shock[i] = series[i][period];
      scaled[i] = shock[i] * Math.sqrt(proxy[packedAt(i, i)]);
    }
    solveLower(cholesky(proxy, size, 0, factor), scaled);
    rows.set(scaled, period * size);
    advance(dynamics, proxy, shock);
  }
  return rows;
}

/** Gives rows a mean of exactly zero and exactly the identity as covariance, so that resampling keeps the forecast. */
export function whiten(rows: Float64Array, size: number): Float64Array {
  const { mean, covariance } = sampleMoments(rows, size);
  const factor = cholesky(covariance, size, 0);
  for (let at = 0; at < rows.length; at += size) {
    for (let i = 0; i < size; i++) rows[at + i] -= mean[i];
    solveLower(factor, rows.subarray(at, at + size));
  }
  return rows;
}

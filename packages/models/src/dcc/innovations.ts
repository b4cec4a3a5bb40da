import { dot } from "@riskbudget/numerics";
import { sampleMoments } from "../elliptical/moments.ts";
import { fitDegreesOfFreedom } from "../elliptical/tails.ts";
import { cholesky, packedAt, solveLower } from "../triangle.ts";
import { advance, type Dynamics } from "./correlation.ts";
import type { Shocks } from "./kernel.ts";
import { type DccOptions, DEFAULT_INNOVATIONS } from "./options.ts";

/** So many pairs of the composite likelihood give the degrees of freedom. */
const TAIL_PAIRS = 64;

/** What drives a simulation. Each kind has a mean of zero and the identity as its covariance. */
export type Innovations =
  | { readonly kind: "normal" }
  | { readonly kind: "student-t"; readonly degreesOfFreedom: number }
  | { readonly kind: "residuals"; readonly rows: Float64Array };

/** Any two entries of a multivariate t have its degrees of freedom, so `pairs` can stand in for the whole. */
export function innovationsOf(
  { innovations: kind = DEFAULT_INNOVATIONS, degreesOfFreedom }: DccOptions,
  series: readonly Float64Array[],
  dynamics: Dynamics,
  pairs?: readonly Shocks[],
): Innovations {
  if (kind === "normal") return { kind };
  if (kind === "residuals") return { kind, rows: whiten(decorrelated(series, dynamics), series.length) };
  if (degreesOfFreedom !== undefined) return { kind, degreesOfFreedom };
  const groups = pairs?.filter((_, k) => k % Math.ceil(pairs.length / TAIL_PAIRS) === 0) ?? [
    { series, target: dynamics.target },
  ];
  const [rank, periods] = [groups[0].series.length, series[0].length];
  const distances = new Float64Array(groups.length * periods);
  for (const [k, group] of groups.entries()) {
    const rows = decorrelated(group.series, { ...dynamics, target: group.target });
    for (let period = 0; period < periods; period++) {
      const row = rows.subarray(period * rank, (period + 1) * rank);
      distances[k * periods + period] = dot(row, row);
    }
  }
  return { kind, degreesOfFreedom: fitDegreesOfFreedom({ distances, rank, matrix: "covariance" }) };
}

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

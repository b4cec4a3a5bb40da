import type { Evaluation, Objective } from "../search/objective.ts";
import { javaScriptKernel } from "./javascript-kernel.ts";
import { RANGE, SUMS } from "./kernel.ts";
import { webAssemblyKernel } from "./webassembly-kernel.ts";

/** ω must be positive. This bound is in units of the series' variance. */
export const LEAST_OMEGA = 1e-9;

/**
 * Minus the Gaussian log-likelihood, less its constant, of a series with mean 0 and variance 1. A point is
 * (μ, ω, α, β), with γ/2 as a fifth entry if the model is `asymmetric`, so that the persistence is a plain sum.
 */
export function garchObjective(series: Float64Array, asymmetric: boolean): Objective {
  const kernel = webAssemblyKernel(series) ?? javaScriptKernel(series);
  return {
    lower: [Number.NEGATIVE_INFINITY, LEAST_OMEGA, 0, 0, 0].slice(0, asymmetric ? 5 : 4),
    firstPersistent: 2,
    exact: true,
    tolerance: 1e-6,
    evaluate: (point) => evaluationOf(point, kernel(point)),
  };
}

function evaluationOf(point: readonly number[], sums: ArrayLike<number>): Evaluation {
  const logProduct = Math.log(sums[SUMS.product]) + sums[SUMS.scalings] * Math.log(RANGE);
  const gradient: number[] = [];
  const curvature: number[][] = [];
  for (let i = 0, row = SUMS.hessian; i < point.length; row += 4 - i++) {
    gradient.push(sums[SUMS.gradient + i]);
    curvature.push([]);
    for (let j = 0; j < point.length; j++) curvature[i].push(j < i ? curvature[j][i] : sums[row + j]);
  }
  return { point, value: 0.5 * (sums[SUMS.ratios] + logProduct), gradient, curvature };
}

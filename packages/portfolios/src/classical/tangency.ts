import { dot, Matrix } from "@riskbudget/numerics";
import { type QuadraticProgramme, quadraticMinimiser } from "./quadratic-programme.ts";

/** The search ends when the risk tolerance is right to this share of itself. */
const ACCURACY = 1e-13;
const MOST_STEPS = 60;
/** A variance below this share of the one that perfect correlation would give is mostly rounding error. */
const RISKLESS = 1e-8;

/**
 * The allowed weights with the highest Sharpe ratio, from a start that has the highest mean, which is positive. Undefined
 * where the frontier reaches a riskless portfolio, near which the search cannot be trusted.
 *
 * The efficient portfolio w(τ) minimises ½·wᵀΣw − τ·μ·w, and it meets the ratio's own optimality conditions where
 * φ(τ) = τ·μ·w − wᵀΣw is zero. While the same constraints bind φ is linear, so the secant method ends exactly.
 */
export function tangencyPortfolio(
  programme: Omit<QuadraticProgramme, "linear">,
  mean: Float64Array,
): Float64Array | undefined {
  const size = mean.length;
  const matrix = new Matrix(size, size);
  try {
    for (let i = 0; i < size; i++) matrix.row(i).set(programme.hessian.subarray(i * size, (i + 1) * size));
    return searchFrontier(quadraticMinimiser(programme, matrix), programme, mean);
  } finally {
    matrix.dispose();
  }
}

function searchFrontier(
  efficient: (linear: Float64Array) => Float64Array,
  { hessian, start }: Pick<QuadraticProgramme, "hessian" | "start">,
  mean: Float64Array,
): Float64Array | undefined {
  let tolerance = (varianceOf(start, hessian) ?? 0) / dot(mean, start);
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  let last: { tolerance: number; miss: number } | undefined;
  for (let step = 0; step < MOST_STEPS && tolerance > 0; step++) {
    const weights = efficient(mean.map((value) => -tolerance * value));
    const variance = varianceOf(weights, hessian);
    if (variance === undefined) return undefined;
    const gain = dot(mean, weights);
    const miss = tolerance * gain - variance;
    if (Math.abs(miss) <= ACCURACY * variance) return weights;
    // The tolerance that these weights imply lies between this one and the root, so it tightens the bracket.
    const implied = gain > 0 ? variance / gain : tolerance;
    if (miss > 0) high = implied;
    else low = implied;
    const secant = last ? tolerance - (miss * (tolerance - last.tolerance)) / (miss - last.miss) : implied;
    last = { tolerance, miss };
    if (secant >= low && secant <= high && secant > 0) tolerance = secant;
    else tolerance = low < high && Number.isFinite(high) ? (low + high) / 2 : implied;
  }
  return undefined;
}

/** wᵀΣw, or undefined if it is next to nothing. */
function varianceOf(weights: Float64Array, covariance: Float64Array): number | undefined {
  const size = weights.length;
  let variance = 0;
  let spread = 0;
  for (let i = 0; i < size; i++) {
    if (weights[i] === 0) continue;
    variance += weights[i] * dot(covariance.subarray(i * size, (i + 1) * size), weights);
    spread += weights[i] * Math.sqrt(covariance[i * size + i]);
  }
  return variance > RISKLESS * spread ** 2 ? variance : undefined;
}

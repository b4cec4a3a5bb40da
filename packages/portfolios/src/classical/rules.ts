import { checkPairs, type Diagnostic, quote, warning } from "@riskbudget/core";
import { dot, normalised } from "@riskbudget/numerics";
import { bestWeights } from "../mandate/feasibility.ts";
import { limitsOf, type Restriction, rangesOf } from "../mandate/restriction.ts";
import { minimiseQuadratic, type QuadraticProgramme, type QuadraticRow } from "./quadratic-programme.ts";
import type { SampleMoments } from "./sample-moments.ts";
import { tangencyPortfolio } from "./tangency.ts";

export interface ClassicalInputs extends SampleMoments {
  /** What has been taken off `mean`, if anything. */
  readonly riskFree?: number;
  readonly riskAversion: number;
  readonly restrictions: readonly Restriction[];
  /** Doubts are added to these. */
  readonly warnings: Diagnostic[];
}

const MOST_BOUND_ROWS = 32;

/** Gives the weights, or undefined if none meet the restrictions. */
type Rule = (inputs: ClassicalInputs) => Float64Array | undefined;

/** Equal weights, minimum variance, mean–variance or maximum Sharpe ratio. */
export type ClassicalStrategy = "ew" | "gmv" | "mmv" | "msr";

export const RULES: Readonly<Record<ClassicalStrategy, Rule>> = {
  ew: equalWeights,
  gmv: ({ covariance, mean, restrictions }) =>
    minimiseOverWeights(covariance, new Float64Array(mean.length), restrictions),
  // Maximising μ·w − λ·wᵀΣw is minimising ½·wᵀΣw − μ·w / 2λ.
  mmv: ({ covariance, mean, restrictions, riskAversion }) =>
    minimiseOverWeights(
      covariance,
      mean.map((value) => -value / (2 * riskAversion)),
      restrictions,
    ),
  msr: maximumSharpe,
};

/** Under restrictions, the weights nearest to equal ones, which are those of least Σ w². */
function equalWeights({ mean, restrictions }: ClassicalInputs): Float64Array | undefined {
  const size = mean.length;
  if (restrictions.length === 0) return new Float64Array(size).fill(1 / size);
  checkPairs("The strategy ew, under constraints,", size, { bytes: 12 * size ** 2 });
  const identity = new Float64Array(size * size);
  for (let i = 0; i < size; i++) identity[i * size + i] = 1;
  return minimiseOverWeights(identity, new Float64Array(size), restrictions);
}

/** The allowed weights with the most gain. With no restriction that is a single asset. */
function bestVertex(gains: Float64Array, restrictions: readonly Restriction[]): Float64Array | undefined {
  if (restrictions.length > 0) return bestWeights(restrictions, gains.length, { gains });
  const best = gains.reduce((found, gain, i) => (gain > gains[found] ? i : found), 0);
  return gains.map((_, i) => Number(i === best));
}

function minimiseOverWeights(
  hessian: Float64Array,
  linear: Float64Array,
  restrictions: readonly Restriction[],
): Float64Array | undefined {
  const size = linear.length;
  const alone = linear.map((value, i) => -value - hessian[i * size + i] / 2);
  const start = bestVertex(alone, restrictions);
  if (!start) return undefined;
  return minimiseQuadratic({ hessian, linear, start, ...allowedWeights(restrictions, size) });
}

function allowedWeights(
  restrictions: readonly Restriction[],
  size: number,
): Pick<QuadraticProgramme, "lower" | "upper" | "rows"> {
  const { lower, upper } = limitsOf(restrictions, size);
  const rows = [{ coefficients: new Float64Array(size).fill(1), min: 1, max: 1 }, ...rangesOf(restrictions)];
  return { lower, upper, rows };
}

/**
 * The ratio ignores scale, so its maximiser is the y ≥ 0 of least variance at a fixed μ·y > 0, scaled to add up to 1.
 * Each bound on a weight is then a dense row, so where there are many the efficient frontier is searched instead.
 */
function maximumSharpe(inputs: ClassicalInputs): Float64Array | undefined {
  const { mean, covariance, restrictions } = inputs;
  const start = bestVertex(mean, restrictions);
  if (!start) return undefined;
  const level = dot(mean, start);
  if (!(level > 0)) return withoutGain(inputs, start);
  const allowed = allowedWeights(restrictions, mean.length);
  const { lower, upper } = allowed;
  const bounded = Array.from(upper.keys()).filter((i) => upper[i] > 0 && (lower[i] > 0 || upper[i] < 1));
  if (bounded.length > MOST_BOUND_ROWS) {
    const weights = tangencyPortfolio({ hessian: covariance, start, ...allowed }, mean);
    if (weights) return weights;
  }
  const unit = (asset: number): Float64Array => mean.map((_, i) => Number(i === asset));
  const bounds = bounded.map((i) => ({
    coefficients: unit(i),
    min: lower[i] > 0 ? lower[i] : Number.NEGATIVE_INFINITY,
    max: upper[i] < 1 ? upper[i] : Number.POSITIVE_INFINITY,
  }));
  const exposures = minimiseQuadratic({
    hessian: covariance,
    linear: new Float64Array(mean.length),
    lower: new Float64Array(mean.length),
    upper: upper.map((bound) => (bound > 0 ? Number.POSITIVE_INFINITY : 0)),
    rows: [
      { coefficients: mean, min: level, max: level },
      ...[...bounds, ...rangesOf(restrictions)].flatMap(homogeneous),
    ],
    start,
  });
  return normalised(exposures).map((weight, i) => Math.max(lower[i], Math.min(weight, upper[i])));
}

/** a·w ≤ u on weights is (a − u)·y ≤ 0 on exposures of any size. */
function homogeneous({ coefficients, min, max }: QuadraticRow): QuadraticRow[] {
  const side = (bound: number, least: number, most: number): QuadraticRow[] =>
    Number.isFinite(bound)
      ? [{ coefficients: coefficients.map((value) => value - bound), min: least, max: most }]
      : [];
  if (min === max) return side(min, 0, 0);
  return [...side(min, 0, Number.POSITIVE_INFINITY), ...side(max, Number.NEGATIVE_INFINITY, 0)];
}

/**
 * With no positive mean the ratio is quasi-convex, so a vertex maximises it. That is one asset, unless there are
 * restrictions. The vertices are then too many to search, and the one that loses least stands in.
 */
function withoutGain(inputs: ClassicalInputs, leastLosing: Float64Array): Float64Array | undefined {
  const { assets, mean, covariance, restrictions, warnings, riskFree } = inputs;
  const gain = riskFree ? "an expected return above the risk-free rate" : "a positive expected return";
  const { upper } = limitsOf(restrictions, mean.length);
  if (restrictions.some((restriction) => restriction.kind !== "max" || restriction.value > 0)) {
    warnings.push(
      warning(
        "no-gaining-portfolio",
        `No allowed portfolio has ${gain}, so msr holds the one with the highest expected return.`,
      ),
    );
    return leastLosing;
  }
  const ratios = mean.map((value, i) => {
    if (upper[i] === 0) return Number.NEGATIVE_INFINITY;
    return value === 0 ? 0 : Math.max(-Number.MAX_VALUE, value / Math.sqrt(covariance[i * mean.length + i]));
  });
  const weights = bestVertex(ratios, []);
  const held = assets[weights?.indexOf(1) ?? 0];
  warnings.push(
    warning(
      "no-gaining-asset",
      `No asset has ${gain}, so msr holds only ${quote(held)}, whose Sharpe ratio is the least negative.`,
      { assets: [held] },
    ),
  );
  return weights;
}

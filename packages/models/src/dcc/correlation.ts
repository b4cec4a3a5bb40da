import { InputError } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { checkIndependent, checkNoCopies } from "../independent-assets.ts";
import type { Objective } from "../search/objective.ts";
import { type Search, type Starts, search } from "../search/search.ts";
import { diagonalOf, packedLength } from "../triangle.ts";
import { compositeObjective, pairsOf } from "./composite.ts";
import { javaScriptKernel } from "./javascript-kernel.ts";
import { type CorrelationKernel, DETERMINANT_UNIT, type Shocks } from "./kernel.ts";
import { shrunkTarget } from "./shrunk-target.ts";
import { webAssemblyKernel } from "./webassembly-kernel.ts";

/** Qₜ₊₁ = (1 − a − b)·Q̄ + a·zₜzₜᵀ + b·Qₜ, from Q₁ = Q̄. Matrices are packed. */
export interface Dynamics {
  readonly a: number;
  readonly b: number;
  /** Q̄. */
  readonly target: Float64Array;
}

export interface CorrelationFit extends Dynamics {
  /** Q for the period after the last. */
  readonly next: Float64Array;
  /** What the correlations add to the sum of the marginal log-likelihoods. */
  readonly logLikelihood: number;
  readonly converged: boolean;
  readonly search?: Search;
  /** Of the target, under the composite likelihood. */
  readonly shrinkage?: number;
  /** Those of the composite likelihood. */
  readonly pairs?: readonly Shocks[];
}

/** Values of (a, b), with memories from a day to a year. */
const STARTS: Starts = {
  usual: [
    [0.02, 0.93],
    [0.004, 0.993],
    [0.02, 0.4],
  ],
  further: [
    [0.03, 0],
    [0.01, 0.75],
    [0.005, 0.97],
  ],
  constant: [0, 0],
};

export function withTarget(series: readonly Float64Array[]): Shocks {
  const periods = series[0].length;
  return { series, target: weightedProducts(series, new Float64Array(periods).fill(1 / periods)) };
}

/** Σₜ weightsₜ·zₜzₜᵀ. Two running sums let the processor overlap their additions. */
function weightedProducts(series: readonly Float64Array[], weights: Float64Array): Float64Array {
  const products = new Float64Array(packedLength(series.length));
  const periods = weights.length;
  const weighted = new Float64Array(periods);
  for (let i = 0, at = 0; i < series.length; i++) {
    for (let period = 0; period < periods; period++) weighted[period] = weights[period] * series[i][period];
    for (let j = 0; j <= i; j++) {
      const other = series[j];
      let even = periods % 2 === 1 ? weighted[0] * other[0] : 0;
      let odd = 0;
      for (let period = periods % 2; period < periods; period += 2) {
        even += weighted[period] * other[period];
        odd += weighted[period + 1] * other[period + 1];
      }
      products[at++] = even + odd;
    }
  }
  return products;
}

/** ½·Σ (log det Rₜ + zₜᵀRₜ⁻¹zₜ) at (a, b). The outer product of the periods' gradients stands in for the Hessian. */
export function correlationObjective(kernel: CorrelationKernel): Objective {
  const logUnit = Math.log(DETERMINANT_UNIT);
  return {
    lower: [0, 0],
    firstPersistent: 0,
    exact: false,
    tolerance: 1e-5,
    evaluate(point) {
      const [a, b] = point;
      const { determinants, distances, slopesA, slopesB } = kernel(a, b);
      let total = 0;
      let alongA = 0;
      let alongB = 0;
      for (let period = 0; period < distances.length; period++) {
        total += Math.log(determinants[period]) - logUnit + distances[period];
        alongA += slopesA[period];
        alongB += slopesB[period];
      }
      const mixed = a * dot(slopesA, slopesB);
      return {
        point,
        value: Number.isFinite(total) ? total / 2 : Number.POSITIVE_INFINITY,
        gradient: [alongA, a * alongB],
        curvature: [
          [dot(slopesA, slopesA), mixed],
          [mixed, a * a * dot(slopesB, slopesB)],
        ],
      };
    },
  };
}

/** The second stage: a and b by maximum likelihood, given the marginals' shocks. */
export function fitCorrelation(shocks: Shocks, assets: readonly string[], earlier?: Search): CorrelationFit {
  const { series, target } = shocks;
  if (series.length === 1) return { a: 0, b: 0, target, next: target, logLikelihood: 0, converged: true };
  checkIndependent(target, assets);
  const objective = correlationObjective(webAssemblyKernel(shocks) ?? javaScriptKernel(shocks));
  return fitAt(search(objective, STARTS, earlier), shocks);
}

/** The same by the composite likelihood over pairs. A step costs N·d, and there may be more assets than rows. */
export function fitComposite(shocks: Shocks, assets: readonly string[], earlier?: Search): CorrelationFit {
  const { series } = shocks;
  const size = series.length;
  if (size === 1) return fitCorrelation(shocks, assets);
  if (series[0].length >= 2 * size) checkIndependent(shocks.target, assets);
  else checkNoCopies(shocks.target, assets);
  // The search judges by log-likelihoods. Pairs share a market, so they are worth more than one and fewer than d/2.
  const worth = Math.sqrt(size / 2);
  const pairs = pairsOf(shocks, assets);
  const { target, shrinkage } = shrunkTarget(shocks);
  const found = search(compositeObjective(pairs, worth), STARTS, earlier);
  return { ...fitAt(found, { series, target }, size / 2 / worth), shrinkage, pairs };
}

/** `multiple` turns the objective's values into those of all the assets. */
function fitAt(found: Search, { series, target }: Shocks, multiple = 1): CorrelationFit {
  const { point, value, converged } = found.optima[0];
  if (!Number.isFinite(value)) {
    throw new InputError(
      "dependent-assets",
      `The ${series.length} assets are together too close to dependent for a DCC fit. Use fewer, or the gaussian or student-t model.`,
    );
  }
  // Without a, the correlations are constant whatever b is.
  const dynamics = { a: point[0], b: point[0] > 0 ? point[1] : 0, target };
  const squares =
    series[0].length * diagonalOf(target, series.length).reduce((total, entry) => total + entry);
  const logLikelihood = squares / 2 - multiple * value;
  return { ...dynamics, next: nextProxy(series, dynamics), logLikelihood, converged, search: found };
}

/** Moves Q on by one period with the shock z. */
export function advance({ a, b, target }: Dynamics, proxy: Float64Array, shock: Float64Array): void {
  const rest = 1 - a - b;
  for (let i = 0, at = 0; i < shock.length; i++) {
    const multiple = a * shock[i];
    for (let j = 0; j <= i; j++, at++) proxy[at] = rest * target[at] + multiple * shock[j] + b * proxy[at];
  }
}

/** Q after the last of T periods: Q̄ + a·Σₜ bᵀ⁻ᵗ·(zₜzₜᵀ − Q̄). */
function nextProxy(series: readonly Float64Array[], { a, b, target }: Dynamics): Float64Array {
  const weights = new Float64Array(series[0].length);
  let total = 0;
  for (let period = weights.length - 1, weight = a; period >= 0 && weight > 1e-20; period--, weight *= b) {
    weights[period] = weight;
    total += weight;
  }
  return weightedProducts(series, weights).map((news, at) => news + (1 - total) * target[at]);
}

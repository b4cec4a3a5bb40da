import { type Diagnostic, mention, phrase, quote, roundedPercent, warning } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import type { GarchFit, Marginal } from "../garch/fit.ts";
import { diagonalOf, packedAt } from "../triangle.ts";
import { type Dynamics, withTarget } from "./correlation.ts";
import { shrunkTarget } from "./shrunk-target.ts";

const MOST_DISTORTION = 3;

/** The variances h and the packed Q of a simulation's first period. */
export interface InitialState {
  readonly variances: readonly number[];
  readonly proxy: Float64Array;
}

/**
 * One step of each recursion from its long-run level, with no shock, as rmgarch's `dccsim` starts by default:
 * h = ω + β·ω/(1 − α − β − γ/2) and Q = (1 − a − b)·Q̄ + b·C, where C holds the correlations of the log returns.
 * Where Q̄ is shrunk, C is too.
 */
export function longRunState(
  fits: readonly GarchFit[],
  { a, b, target }: Dynamics,
  logReturns: readonly Float64Array[],
  isShrunk: boolean,
): InitialState {
  const deviations = withTarget(
    logReturns.map((series) => {
      const mean = sum(series) / series.length;
      return series.map((value) => value - mean);
    }),
  );
  const covariance = (isShrunk ? shrunkTarget(deviations) : deviations).target;
  const scales = diagonalOf(covariance, fits.length).map(Math.sqrt);
  const proxy = target.map((entry) => (1 - a - b) * entry);
  for (let i = 0; i < fits.length; i++)
    for (let j = 0; j <= i; j++)
      proxy[packedAt(i, j)] += (b * covariance[packedAt(i, j)]) / (scales[i] * scales[j]);
  return {
    variances: fits.map(({ omega, beta, persistence }) => omega + (beta * omega) / (1 - persistence)),
    proxy,
  };
}

/** A variance that only drifts has an ω near 0 or a persistence near 1, and so a long-run level that means nothing. */
export function longRunWarnings({ fit: { asset }, spread }: Marginal, variance: number): Diagnostic[] {
  const volatility = Math.sqrt(variance);
  if (Math.max(volatility / spread, spread / volatility) <= MOST_DISTORTION) return [];
  return [
    warning(
      "implausible-long-run",
      phrase`The long-run volatility of ${quote(asset)} is ${roundedPercent(volatility)} a period, far from the history's ${roundedPercent(spread)}, since its fit shows little return to any level. Its simulated risk is unreliable: ${mention("initialState", "today", "use")}.`,
      { assets: [asset] },
    ),
  ];
}

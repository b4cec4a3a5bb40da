import type { RiskMeasure, Solution } from "@riskbudget/core";

/** With this many scenarios in the tail, and this many per asset, a shortfall's weights follow the 1/√N law. */
const LEAST_TAIL = 500;
const LEAST_TAIL_PER_ASSET = 20;
/** The law is trusted over no more than this factor in N. */
const MOST_SCALING = 25;
/** The law rests on weights being linear in the noise, which they are not once it is this share of them. */
const MOST_RELATIVE_NOISE = 0.15;

/**
 * The size of the simulations from which the standard errors at `count` scenarios can be had, by the 1/√N law. It is
 * `count` itself unless that law is known to hold: it fails for the worst case, for EVaR under heavy tails, near a
 * constraint, and for an answer with an error of its own.
 */
export function resampleSize(count: number, { decomposition }: RiskMeasure, solution: Solution): number {
  if (decomposition?.kind !== "shortfall" || solution.status !== "optimal") return count;
  if (solution.constraints?.length) return count;
  const tail = Math.max(LEAST_TAIL, LEAST_TAIL_PER_ASSET * solution.assets.length);
  const level = Math.max(...decomposition.parts.map((part) => part.level));
  return Math.min(count, Math.round(Math.max(count / MOST_SCALING, tail / (1 - level))));
}

/** Whether the smaller resamples' weights vary little enough for the law, which fails where a solution barely exists. */
export function areScalable(weights: readonly number[], deviations: readonly number[]): boolean {
  return weights.every((weight, i) => deviations[i] <= MOST_RELATIVE_NOISE * weight);
}

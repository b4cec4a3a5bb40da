import type cdf from "@stdlib/stats-base-dists-t-cdf";
import type pdf from "@stdlib/stats-base-dists-t-pdf";
import type quantile from "@stdlib/stats-base-dists-t-quantile";

let cumulative: typeof cdf | undefined;
let density: typeof pdf | undefined;
let inverse: typeof quantile | undefined;

/** The density of the standard Student-t. */
export function studentTDensity(x: number, degreesOfFreedom: number): number {
  density ??= require("@stdlib/stats-base-dists-t-pdf") as typeof pdf;
  return density(x, degreesOfFreedom);
}

/** The value that a standard Student-t stays below with this probability. */
export function studentTQuantile(probability: number, degreesOfFreedom: number): number {
  inverse ??= require("@stdlib/stats-base-dists-t-quantile") as typeof quantile;
  return inverse(probability, degreesOfFreedom);
}

/** The probability that a standard Student-t is at most x. @internal */
export function studentTCdf(x: number, degreesOfFreedom: number): number {
  cumulative ??= require("@stdlib/stats-base-dists-t-cdf") as typeof cdf;
  return cumulative(x, degreesOfFreedom);
}

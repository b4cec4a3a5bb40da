import type pdf from "@stdlib/stats-base-dists-t-pdf";
import type quantile from "@stdlib/stats-base-dists-t-quantile";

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

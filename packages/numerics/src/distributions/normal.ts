import type erfc from "@stdlib/math-base-special-erfc";
import type erfcinv from "@stdlib/math-base-special-erfcinv";

let complement: typeof erfc | undefined;
let inverse: typeof erfcinv | undefined;

/** φ(x), the density of the standard normal. */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
}

/** Φ(x), the probability that a standard normal is at most x. */
export function normalCdf(x: number): number {
  complement ??= require("@stdlib/math-base-special-erfc") as typeof erfc;
  return complement(-x / Math.SQRT2) / 2;
}

/** Φ⁻¹, the inverse of `normalCdf`. */
export function normalQuantile(probability: number): number {
  inverse ??= require("@stdlib/math-base-special-erfcinv") as typeof erfcinv;
  // The complementary function keeps its digits far into the lower tail, where 2p − 1 would round to −1.
  return -Math.SQRT2 * inverse(2 * probability);
}

import type psi from "@stdlib/math-base-special-digamma";
import type gammaln from "@stdlib/math-base-special-gammaln";

let logOfGamma: typeof gammaln | undefined;
let derivative: typeof psi | undefined;

/** log |Γ(x)|. */
export function logGamma(x: number): number {
  logOfGamma ??= require("@stdlib/math-base-special-gammaln") as typeof gammaln;
  return logOfGamma(x);
}

/** ψ(x), the derivative of `logGamma`. */
export function digamma(x: number): number {
  derivative ??= require("@stdlib/math-base-special-digamma") as typeof psi;
  return derivative(x);
}

import psi from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";

export function logGamma(x: number): number {
  return gammaln(x);
}

export function digamma(x: number): number {
  return psi(x);
}

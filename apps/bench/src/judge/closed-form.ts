import { normalQuantile, studentTQuantile } from "@riskbudget/numerics/distributions";
import type { Measure } from "../grid/problem.ts";
import { product, total } from "./measures.ts";

/** The distribution from which scenarios were drawn: a Gaussian or, with degrees of freedom, a Student-t. */
export interface Law {
  readonly meanLosses: Float64Array;
  readonly dispersion: Float64Array;
  readonly degreesOfFreedom?: number;
}

/** The integral over (0, 1) by the tanh-sinh rule, which allows a pole at either end. */
function integral(integrand: (point: number) => number): number {
  const step = 1 / 16;
  const [first, last] = [-4.5, 3];
  return total((last - first) / step + 1, (k) => {
    const node = first + k * step;
    const odds = Math.exp(Math.PI * Math.sinh(node));
    return (step * Math.PI * Math.cosh(node) * odds * integrand(odds / (1 + odds))) / (1 + odds) ** 2;
  });
}

/** The risk of a standard Gaussian or Student-t loss, where it is finite. */
export function standardRisk(measure: Measure, freedom?: number): number | undefined {
  const lossExceededWith = (probability: number): number => {
    const positive = Math.max(probability, 1e-300);
    return freedom ? -studentTQuantile(positive, freedom) : -normalQuantile(positive);
  };
  switch (measure.kind) {
    case "volatility":
      return 1;
    case "es":
      return integral((point) => lossExceededWith(point * (1 - measure.level)));
    case "evar":
      return freedom ? undefined : Math.sqrt(-2 * Math.log1p(-measure.level));
    case "power":
      // The integral diverges at exponent·freedom = 1. Near that, or near 0, it is out of the rule's reach.
      if (measure.exponent < (freedom ? 1.5 / freedom : 0.05)) return undefined;
      return integral((point) => lossExceededWith(point ** (1 / measure.exponent)));
  }
}

/**
 * The largest relative distance of a share of risk from its budget, under the law itself rather than its sample.
 * So even the sample's exact solution is off by its sampling error.
 */
export function shareError(law: Law, measure: Measure, weights: readonly number[]): number | undefined {
  const factor = standardRisk(measure, law.degreesOfFreedom);
  if (factor === undefined) return undefined;
  const dimension = weights.length;
  const covariances = product({ matrix: law.dispersion, dimension }, weights);
  const spread = Math.sqrt(total(dimension, (i) => weights[i] * covariances[i]));
  const contributions = weights.map(
    (weight, i) =>
      weight * ((measure.kind === "volatility" ? 0 : law.meanLosses[i]) + (factor * covariances[i]) / spread),
  );
  const risk = total(dimension, (i) => contributions[i]);
  if (!(risk > 0)) return undefined;
  return Math.max(...contributions.map((contribution) => Math.abs((dimension * contribution) / risk - 1)));
}

import { allows, type Diagnostic, inputError, type Parameter, show, warning } from "@riskbudget/core";
import { findRoot, type Random } from "@riskbudget/numerics";
import { digamma } from "@riskbudget/numerics/distributions";
import { sumOverRows } from "./moments.ts";

/** Fitted degrees of freedom stay where the variance is finite, and short of where a t is a Gaussian anyway. */
export const LEAST_FREEDOM = 2.1;
export const MOST_FREEDOM = 200;

export interface TailSample {
  /** Squared Mahalanobis distances. */
  readonly distances: Float64Array;
  readonly rank: number;
  /** Which matrix of the t they are measured in, and so is held fixed. */
  readonly matrix: "dispersion" | "covariance";
  readonly probabilities?: Float64Array;
}

export const DEGREES_OF_FREEDOM: Parameter = {
  type: "number",
  label: "degrees of freedom",
  help: "of Student-t returns or innovations; the default is to fit them",
  hint: "A Student-t has a finite covariance only with more than 2 degrees of freedom.",
  above: 2,
  code: "invalid-degrees-of-freedom",
};

/** Used in place of a table's own check, since it also says why the limit is 2. */
export function checkDegreesOfFreedom(freedom: number): number {
  if (allows(DEGREES_OF_FREEDOM, freedom)) return freedom;
  throw inputError(
    "invalid-degrees-of-freedom",
    `A Student-t has a finite covariance only with more than 2 degrees of freedom, not ${show(freedom)}.`,
    { option: "degreesOfFreedom" },
  );
}

/**
 * The ν of greatest likelihood. With d the rank, and s = ν for a dispersion or ν − 2 for a covariance, a distance q
 * has the log density log Γ((ν + d)/2) − log Γ(ν/2) − (d/2)·log s − ((ν + d)/2)·log(1 + q/s), up to a constant.
 */
export function fitDegreesOfFreedom(
  { distances, rank, matrix, probabilities }: TailSample,
  start = 8,
): number {
  // Minus twice the mean derivative in ν.
  const descent = (freedom: number): number => {
    const scale = matrix === "covariance" ? freedom - 2 : freedom;
    const term = (q: number): number =>
      Math.log1p(q / scale) - ((freedom + rank) * q) / (scale * (scale + q));
    const mean = sumOverRows(distances, probabilities, term) / distances.length;
    return mean + rank / scale + digamma(freedom / 2) - digamma((freedom + rank) / 2);
  };
  if (descent(LEAST_FREEDOM) >= 0) return LEAST_FREEDOM;
  if (descent(MOST_FREEDOM) <= 0) return MOST_FREEDOM;
  const { x, step } = findRoot(
    (freedom) => {
      const value = descent(freedom);
      return { value, slope: (descent(freedom * (1 + 1e-5)) - value) / (1e-5 * freedom) };
    },
    { start, low: LEAST_FREEDOM, high: MOST_FREEDOM, tolerance: 1e-6, stride: MOST_FREEDOM },
  );
  return x + step;
}

export function tailWarnings(fitted: number): Diagnostic[] {
  if (fitted > LEAST_FREEDOM) return [];
  return [
    warning(
      "degrees-of-freedom-at-bound",
      `The degrees of freedom are at their lower bound of ${LEAST_FREEDOM}: the tails are too heavy for a variance to be estimated well. Look for outliers or stale prices.`,
    ),
  ];
}

/** The common factor that turns a Gaussian vector into a Student-t of the same covariance; 1 without `freedom`. */
export function tailStretch(freedom: number | undefined, random: Random): number {
  return freedom === undefined ? 1 : Math.sqrt((freedom - 2) / (2 * random.gamma(freedom / 2)));
}

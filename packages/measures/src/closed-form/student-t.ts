import {
  checkOptions,
  inputError,
  type Moments,
  type OptionTable,
  type RiskOracle,
  type Rows,
  show,
} from "@riskbudget/core";
import { studentTDensity, studentTQuantile } from "@riskbudget/numerics/distributions";
import { checkLevel, levelWarnings } from "../level.ts";
import { ellipticalOracle } from "./elliptical.ts";

/** A multivariate Student-t, by its covariance or by its dispersion matrix, which is covariance·(ν − 2)/ν. */
export type StudentTParameters = Omit<Moments, "covariance"> & { readonly degreesOfFreedom: number } & (
    | { readonly covariance: Rows; readonly dispersion?: undefined }
    | { readonly dispersion: Rows; readonly covariance?: undefined }
  );

const PARAMETERS: OptionTable<StudentTParameters> = {
  assets: true,
  mean: true,
  covariance: true,
  dispersion: true,
  degreesOfFreedom: true,
};

/**
 * The exact Expected Shortfall of Student-t returns. With q the quantile and f the density of the standard t, and s
 * the loss's dispersion, it is E[loss] + s·f(q)(ν + q²) / ((ν − 1)(1 − level)).
 */
export function studentTExpectedShortfall(parameters: StudentTParameters, level: number): RiskOracle {
  checkOptions(parameters, PARAMETERS, "A Student-t");
  const { degreesOfFreedom: freedom, assets, mean, covariance, dispersion } = parameters;
  if ((covariance === undefined) === (dispersion === undefined)) {
    throw inputError("invalid-covariance", "Give a Student-t either its covariance or its dispersion.", {
      option: "covariance",
    });
  }
  const least = covariance ? 2 : 1;
  if (!(Number.isFinite(freedom) && freedom > least)) {
    throw inputError(
      "invalid-degrees-of-freedom",
      `A Student-t has a finite ${covariance ? "covariance" : "mean"} only with more than ${least} degrees of freedom, not ${show(freedom)}.`,
      { option: "degreesOfFreedom" },
    );
  }
  const unit = covariance ? Math.sqrt((freedom - 2) / freedom) : 1;
  const quantile = checkLevel(level) > 0 ? studentTQuantile(level, freedom) : undefined;
  const tailMean =
    quantile === undefined
      ? 0
      : (studentTDensity(quantile, freedom) * (freedom + quantile ** 2)) / ((freedom - 1) * (1 - level));
  return ellipticalOracle(
    `student-t es:${level}`,
    { assets, mean, covariance: covariance ?? dispersion },
    { mean: 1, risk: unit * tailMean, valueAtRisk: quantile === undefined ? undefined : unit * quantile },
    levelWarnings(level),
  );
}

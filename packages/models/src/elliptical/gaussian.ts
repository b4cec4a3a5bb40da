import {
  checkedMoments,
  checkOptions,
  diagnosed,
  type ModelDescriptor,
  type ModelFit,
  type Moments,
  type OptionTable,
  type ScenarioModel,
  type Simulator,
} from "@riskbudget/core";
import { everyReduction } from "../draws/settings.ts";
import { halfLifeWarnings } from "../half-life.ts";
import { checkLength, checkVarying, type History, readHistory } from "../history.ts";
import { unpacked } from "../triangle.ts";
import {
  COVARIANCE_PARAMETERS,
  type CovarianceOptions,
  checkCovarianceOptions,
  estimated,
  LEAST_ROWS,
  levellingWarnings,
} from "./estimators.ts";
import { checkFitSize, type Estimate, logDeterminant, mahalanobis, sumOverRows } from "./moments.ts";
import { ellipticalSimulator } from "./simulator.ts";
import { singularWarnings, totalLossWarnings } from "./warnings.ts";

/** What `gaussian` takes. `CovarianceOptions` has further estimators. */
export interface GaussianOptions {
  /** How the covariance is estimated. The default is sample. */
  readonly covariance?: "sample" | "ledoit-wolf" | "exponential";
  /** For the exponential covariance, the number of rows over which a row's weight halves. The default is 60. */
  readonly halfLife?: number;
}

const MOMENTS: OptionTable<Moments> = { assets: true, mean: true, covariance: true };

/** What the Gaussian and Student-t fits share. All their numbers are about one period's simple returns. */
export interface EllipticalFit extends ModelFit {
  /** The expected returns, parallel to `assets`. */
  readonly mean: number[];
  /** The covariance of one period's returns. */
  readonly forecastCovariance: number[][];
  /** Absent if the covariance is singular, since there is then no density. */
  readonly logLikelihood?: number;
}

/** The fit of `gaussian`. */
export interface GaussianFit extends EllipticalFit {
  readonly model: "gaussian";
  /** How the covariance was estimated. It is another name of `CovarianceOptions` if that was asked for. */
  readonly estimator: "sample" | "ledoit-wolf" | "exponential";
  /** For a shrunk covariance, the weight on the target, from 0 to 1. */
  readonly shrinkage?: number;
  /** Present for the exponential covariance, in rows. */
  readonly halfLife?: number;
  /** Present for the denoised covariance: how many principal components were kept. */
  readonly components?: number;
}

/** Independent periods of Gaussian simple returns, with an estimated mean and covariance. */
export function gaussian(options: GaussianOptions | CovarianceOptions = {}): ScenarioModel<GaussianFit> {
  checkCovarianceOptions(options, "The model gaussian");
  const settings = { ...options };
  return {
    name: "gaussian",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count } = history;
      checkLength(count, LEAST_ROWS, "The model gaussian");
      checkFitSize(history, "The model gaussian");
      checkVarying(scenarios);
      const { mean, covariance, estimator, ...details } = estimated(history, settings);
      const forecastCovariance = unpacked(covariance, assets.length);
      const moments = checkedMoments({ assets, mean, covariance: forecastCovariance });
      const logLikelihood = logLikelihoodOf(history, { mean, covariance });
      return {
        model: "gaussian",
        observations: count,
        ...ellipticalSimulator(moments, undefined, history),
        // The type has no further cases, since they would break the programs that handle each.
        estimator: estimator as GaussianFit["estimator"],
        ...details,
        mean: Array.from(mean),
        forecastCovariance,
        ...(logLikelihood !== undefined && { logLikelihood }),
        converged: true,
        ...diagnosed([
          ...halfLifeWarnings(settings.halfLife),
          ...singularWarnings(logLikelihood),
          ...levellingWarnings(scenarios, forecastCovariance, settings),
          ...totalLossWarnings(history, mean, forecastCovariance),
        ]),
      };
    },
  };
}

export const GAUSSIAN: ModelDescriptor = {
  name: "gaussian",
  label: "Gaussian",
  help: "Independent periods of Gaussian returns, with an estimated mean and covariance.",
  parameters: COVARIANCE_PARAMETERS,
  leastHistory: () => LEAST_ROWS,
  varianceReduction: everyReduction,
  create: gaussian,
};

/** Gaussian simple returns with a given mean and covariance per period. The covariance may be singular. */
export function gaussianSimulator(moments: Moments): Simulator {
  checkOptions(moments, MOMENTS, "A Gaussian");
  return ellipticalSimulator(checkedMoments(moments));
}

function logLikelihoodOf({ returns, probabilities }: History, moments: Estimate): number | undefined {
  const { distances, pivots } = mahalanobis(returns, moments);
  const logVolume = logDeterminant(pivots);
  if (logVolume === undefined) return undefined;
  const constant = logVolume + pivots.length * Math.log(2 * Math.PI);
  return sumOverRows(distances, probabilities, (distance) => -0.5 * (constant + distance));
}

import {
  checkedMoments,
  checkOptions,
  diagnosed,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  type Moments,
  type OptionTable,
  type ScenarioModel,
  type Simulator,
} from "@riskbudget/core";
import { normalised } from "@riskbudget/numerics";
import { everyReduction } from "../draws/settings.ts";
import {
  checkEqualProbabilities,
  checkLength,
  checkTimeSeries,
  checkVarying,
  type History,
  readHistory,
} from "../history.ts";
import { unpacked } from "../triangle.ts";
import {
  checkFitSize,
  covarianceAbout,
  type Estimate,
  ledoitWolf,
  logDeterminant,
  mahalanobis,
  meanOf,
  sampleMoments,
  sumOverRows,
} from "./moments.ts";
import { ellipticalSimulator } from "./simulator.ts";
import { distortionWarnings, singularWarnings, totalLossWarnings } from "./warnings.ts";

const DEFAULT_ESTIMATOR = "sample";
const DEFAULT_HALF_LIFE = 60;
const SHRUNK = "Ledoit–Wolf pulls variances together, so use the sample covariance for assets so unlike.";

/** What `gaussian` takes. */
export interface GaussianOptions {
  /** How the covariance is estimated. The default is sample. */
  readonly covariance?: "sample" | "ledoit-wolf" | "exponential";
  /** For the exponential covariance, the number of rows over which a row's weight halves. The default is 60. */
  readonly halfLife?: number;
}

const PARAMETERS = {
  covariance: {
    type: "choice",
    label: "covariance",
    help: "how the covariance is estimated",
    choices: ["sample", "ledoit-wolf", "exponential"],
    default: DEFAULT_ESTIMATOR,
    code: "unknown-covariance",
  },
  // It has no `default`, which would be filled in for the other covariances too, and they refuse a half-life.
  halfLife: {
    type: "number",
    label: "half-life",
    help: "for the exponential covariance, the rows over which a row's weight halves; the default is 60",
    above: 0,
    unit: "rows",
  },
} satisfies OptionTable<GaussianOptions>;

const LEAST_ROWS = 3;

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
  /** How the covariance was estimated. */
  readonly estimator: "sample" | "ledoit-wolf" | "exponential";
  /** Ledoit and Wolf's weight on the identity, from 0 to 1. */
  readonly shrinkage?: number;
  /** Present for the exponential covariance, in rows. */
  readonly halfLife?: number;
}

/** Independent periods of Gaussian simple returns, with an estimated mean and covariance. */
export function gaussian(options: GaussianOptions = {}): ScenarioModel<GaussianFit> {
  checkOptions(options, PARAMETERS, "The model gaussian");
  const { covariance: estimator = DEFAULT_ESTIMATOR, halfLife = DEFAULT_HALF_LIFE } = options;
  if (options.halfLife !== undefined && estimator !== "exponential") {
    throw inputError("invalid-option", "A half-life applies only to the exponential covariance.", {
      option: "halfLife",
    });
  }
  return {
    name: "gaussian",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count } = history;
      checkLength(count, LEAST_ROWS, "The model gaussian");
      checkFitSize(history, "The model gaussian");
      checkVarying(scenarios);
      const { mean, covariance, ...details } = estimate(history, estimator, halfLife);
      const forecastCovariance = unpacked(covariance, assets.length);
      const moments = checkedMoments({ assets, mean, covariance: forecastCovariance });
      const logLikelihood = logLikelihoodOf(history, { mean, covariance });
      return {
        model: "gaussian",
        observations: count,
        ...ellipticalSimulator(moments, undefined, history),
        estimator,
        ...details,
        mean: Array.from(mean),
        forecastCovariance,
        ...(logLikelihood !== undefined && { logLikelihood }),
        converged: true,
        ...diagnosed([
          ...singularWarnings(logLikelihood),
          ...(estimator === "ledoit-wolf"
            ? distortionWarnings(scenarios, forecastCovariance, SHRUNK, "covariance")
            : []),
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
  parameters: PARAMETERS,
  leastHistory: () => LEAST_ROWS,
  varianceReduction: everyReduction,
  create: gaussian,
};

/** Gaussian simple returns with a given mean and covariance per period. The covariance may be singular. */
export function gaussianSimulator(moments: Moments): Simulator {
  checkOptions(moments, MOMENTS, "A Gaussian");
  return ellipticalSimulator(checkedMoments(moments));
}

function estimate(
  history: History,
  estimator: GaussianFit["estimator"],
  halfLife: number,
): Estimate & Pick<GaussianFit, "shrinkage" | "halfLife"> {
  const { returns, count } = history;
  const size = history.assets.length;
  if (estimator === "sample") return sampleMoments(returns, size, history.probabilities);
  if (estimator === "ledoit-wolf") {
    checkEqualProbabilities(history, "The Ledoit–Wolf covariance");
    return ledoitWolf(returns, size);
  }
  checkTimeSeries(history, "The exponential covariance");
  const weights = normalised(Array.from({ length: count }, (_, row) => 2 ** ((row + 1 - count) / halfLife)));
  // A mean over a few recent rows would be mostly noise, so it stays that of the whole history.
  const mean = meanOf(returns, size);
  return { mean, covariance: covarianceAbout(returns, mean, weights), halfLife };
}

function logLikelihoodOf({ returns, probabilities }: History, moments: Estimate): number | undefined {
  const { distances, pivots } = mahalanobis(returns, moments);
  const logVolume = logDeterminant(pivots);
  if (logVolume === undefined) return undefined;
  const constant = logVolume + pivots.length * Math.log(2 * Math.PI);
  return sumOverRows(distances, probabilities, (distance) => -0.5 * (constant + distance));
}

import { checkOptions, type Diagnostic, inputError, type Parameter, type Scenarios } from "@riskbudget/core";
import { decayingWeights, HALF_LIFE } from "../half-life.ts";
import { checkEqualProbabilities, checkTimeSeries, type History } from "../history.ts";
import { denoised } from "./denoised.ts";
import { gerber } from "./gerber.ts";
import { covarianceAbout, type Estimate, ledoitWolf, meanOf, sampleMoments } from "./moments.ts";
import { constantCorrelation, oracleApproximating } from "./shrinkage.ts";
import { distortionWarnings } from "./warnings.ts";

/** How to estimate a covariance. */
export interface CovarianceOptions {
  /** The estimator. The default is sample. */
  readonly covariance?:
    | "sample"
    | "ledoit-wolf"
    | "exponential"
    | "constant-correlation"
    | "oas"
    | "gerber"
    | "denoised";
  /** For the exponential covariance, the number of rows over which a row's weight halves. The default is 60. */
  readonly halfLife?: number;
}

/** How a covariance was estimated. */
export interface CovarianceSummary {
  /** Such as "oas". */
  readonly estimator: string;
  /** Present for ledoit-wolf, constant-correlation and oas: the weight on the target, from 0 to 1. */
  readonly shrinkage?: number;
  /** Present for the exponential covariance, in rows. */
  readonly halfLife?: number;
  /** Present for the denoised covariance: how many principal components were kept. */
  readonly components?: number;
}

type Name = NonNullable<CovarianceOptions["covariance"]>;

interface Estimator {
  /** What messages call it. */
  readonly title: string;
  /** Refuses rows that it cannot honour. */
  readonly check?: (history: History, user: string) => void;
  /** Set if it moves the variances towards their mean. */
  readonly levels?: true;
  /** Set if it is singular unless there are more rows than assets. */
  readonly raw?: true;
  estimate(
    returns: Float64Array,
    size: number,
    probabilities: Float64Array | undefined,
    halfLife: number,
  ): Estimate & Omit<CovarianceSummary, "estimator">;
}

const ESTIMATORS: Readonly<Record<Name, Estimator>> = {
  sample: { title: "sample", raw: true, estimate: sampleMoments },
  "ledoit-wolf": { title: "Ledoit–Wolf", check: checkEqualProbabilities, levels: true, estimate: ledoitWolf },
  exponential: { title: "exponential", raw: true, check: checkTimeSeries, estimate: exponential },
  "constant-correlation": {
    title: "constant-correlation",
    check: checkEqualProbabilities,
    estimate: constantCorrelation,
  },
  oas: { title: "OAS", check: checkEqualProbabilities, levels: true, estimate: oracleApproximating },
  gerber: { title: "Gerber", estimate: gerber },
  denoised: { title: "denoised", check: checkEqualProbabilities, estimate: denoised },
};

const DEFAULT_ESTIMATOR = "sample";
const DEFAULT_HALF_LIFE = 60;
export const LEAST_ROWS = 3;

/** @internal */
export const COVARIANCE_PARAMETERS: Readonly<Record<keyof CovarianceOptions, Parameter>> = {
  covariance: {
    type: "choice",
    label: "covariance",
    help: "how the covariance is estimated",
    choices: /* @__PURE__ */ Object.keys(ESTIMATORS),
    default: DEFAULT_ESTIMATOR,
    code: "unknown-covariance",
  },
  // It has no `default`, which would be filled in for the other covariances too, and they refuse a half-life.
  halfLife: HALF_LIFE,
};

/** `user` opens the message, as in "The model gaussian". @internal */
export function checkCovarianceOptions(options: CovarianceOptions, user: string): void {
  checkOptions(options, COVARIANCE_PARAMETERS, user);
  if (options.halfLife === undefined || options.covariance === "exponential") return;
  throw inputError("invalid-option", "A half-life applies only to the exponential covariance.", {
    option: "halfLife",
  });
}

/** Fewer returns than this give `estimateCovariance` no estimate. @internal */
export const leastReturns = ({ covariance = DEFAULT_ESTIMATOR }: CovarianceOptions, assets: number): number =>
  Math.max(LEAST_ROWS, ESTIMATORS[covariance].raw ? assets + 1 : 0);

/** As in "The Gerber covariance". */
export const subjectOf = ({ covariance = DEFAULT_ESTIMATOR }: CovarianceOptions): string =>
  `The ${ESTIMATORS[covariance].title} covariance`;

export function estimated(history: History, options: CovarianceOptions): Estimate & CovarianceSummary {
  const { covariance: estimator = DEFAULT_ESTIMATOR, halfLife = DEFAULT_HALF_LIFE } = options;
  const { check, estimate } = ESTIMATORS[estimator];
  check?.(history, subjectOf(options));
  return { estimator, ...estimate(history.returns, history.assets.length, history.probabilities, halfLife) };
}

/** Names an asset whose volatility the estimator has moved far towards the others'. */
export function levellingWarnings(
  scenarios: Scenarios,
  matrix: number[][],
  { covariance = DEFAULT_ESTIMATOR }: CovarianceOptions,
): Diagnostic[] {
  const { title, levels } = ESTIMATORS[covariance];
  const cause = `${title} pulls variances together, so use the sample covariance for assets so unlike, or constant-correlation, which keeps them.`;
  return levels ? distortionWarnings(scenarios, matrix, cause, "covariance") : [];
}

function exponential(
  returns: Float64Array,
  size: number,
  _: unknown,
  halfLife: number,
): Estimate & { halfLife: number } {
  const count = returns.length / size;
  const weights = decayingWeights(count, halfLife);
  // A mean over a few recent rows would be mostly noise, so it stays that of the whole history.
  const mean = meanOf(returns, size);
  return { mean, covariance: covarianceAbout(returns, mean, weights), halfLife };
}

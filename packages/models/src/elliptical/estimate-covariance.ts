import {
  countOf,
  type Diagnostic,
  diagnosed,
  inputError,
  mention,
  phrase,
  quote,
  rounded,
  type Scenarios,
  warning,
} from "@riskbudget/core";
import { halfLifeWarnings } from "../half-life.ts";
import { checkLength, checkVarying, type History, readHistory } from "../history.ts";
import { unpacked } from "../triangle.ts";
import {
  type CovarianceOptions,
  type CovarianceSummary,
  checkCovarianceOptions,
  estimated,
  LEAST_ROWS,
  levellingWarnings,
  subjectOf,
} from "./estimators.ts";
import { checkFitSize, firstDependent, sampleMoments } from "./moments.ts";

/** What `estimateCovariance` returns, as plain data. */
export interface CovarianceEstimate extends CovarianceSummary {
  /** The sample mean and the estimated covariance of one period's returns, as `allocate` and `closedForm` take them. */
  readonly moments: {
    readonly assets: readonly string[];
    readonly mean: number[];
    readonly covariance: number[][];
  };
  /** Doubts about the estimate. */
  readonly warnings: string[];
  /** The same as data. */
  readonly diagnostics: Diagnostic[];
}

/** A positive definite covariance of a history's returns. A history that gives none is refused. */
export function estimateCovariance(
  scenarios: Scenarios,
  options: CovarianceOptions = {},
): CovarianceEstimate {
  checkCovarianceOptions(options, "estimateCovariance");
  const history = readHistory(scenarios);
  const { assets } = history;
  const subject = subjectOf(options);
  checkLength(history.count, LEAST_ROWS, subject);
  checkFitSize(history, subject, 2);
  checkVarying(scenarios);
  const { mean, covariance, ...summary } = estimated(history, options);
  refuseSingular(history, covariance, subject);
  const matrix = unpacked(covariance, assets.length);
  return {
    ...summary,
    moments: { assets, mean: Array.from(mean), covariance: matrix },
    ...diagnosed([
      ...halfLifeWarnings(options.halfLife),
      ...collinearWarnings(history),
      ...levellingWarnings(scenarios, matrix, options),
    ]),
  };
}

function refuseSingular({ assets, count }: History, covariance: Float64Array, subject: string): void {
  const asset = assets[firstDependent(covariance, assets.length)];
  if (asset === undefined) return;
  if (count <= assets.length) {
    throw inputError(
      "short-history",
      phrase`${subject} of ${assets.length} assets is singular with only ${count} returns. Give a longer history, or ${mention("covariance", "oas", "use")}, which shrinks it.`,
    );
  }
  throw inputError(
    "collinear-assets",
    `${subject} is singular: under it ${quote(asset)} is a combination of the assets before it. Leave the asset out.`,
    { assets: [asset] },
  );
}

/** With no more rows than assets, some always are combinations, and that is what shrinking is for. */
function collinearWarnings({ assets, count, returns, probabilities }: History): Diagnostic[] {
  if (count <= assets.length) return [];
  const { covariance } = sampleMoments(returns, assets.length, probabilities);
  const asset = assets[firstDependent(covariance, assets.length)];
  if (asset === undefined) return [];
  const text = `The returns of ${quote(asset)} are a combination of those of the assets before it, but the estimate gives it risk of its own. Leave the asset out.`;
  return [warning("collinear-assets", text, { assets: [asset] })];
}

/** As in "oas, shrinkage 0.0056". @internal */
export function describeCovariance({
  estimator,
  shrinkage,
  halfLife,
  components,
}: CovarianceSummary): string {
  return [
    estimator,
    ...(shrinkage === undefined ? [] : [`shrinkage ${rounded(shrinkage, 3)}`]),
    ...(halfLife === undefined ? [] : [`half-life ${countOf(halfLife, "row")}`]),
    ...(components === undefined ? [] : [`${countOf(components, "component")} kept`]),
  ].join(", ");
}

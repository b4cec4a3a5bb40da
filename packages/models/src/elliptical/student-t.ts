import {
  checkedMoments,
  checkOptions,
  diagnosed,
  inputError,
  type ModelDescriptor,
  type Moments,
  type OptionTable,
  quote,
  type ScenarioModel,
  type Simulator,
  warning,
} from "@riskbudget/core";
import { normalised } from "@riskbudget/numerics";
import { logGamma } from "@riskbudget/numerics/distributions";
import { everyReduction } from "../draws/settings.ts";
import { checkLength, checkVarying, type History, readHistory } from "../history.ts";
import { unpacked } from "../triangle.ts";
import type { EllipticalFit } from "./gaussian.ts";
import {
  checkFitSize,
  type Estimate,
  logDeterminant,
  mahalanobis,
  sampleMoments,
  sumOverRows,
} from "./moments.ts";
import { ellipticalSimulator } from "./simulator.ts";
import { checkDegreesOfFreedom, DEGREES_OF_FREEDOM, fitDegreesOfFreedom, tailWarnings } from "./tails.ts";
import { distortionWarnings, singularWarnings, totalLossWarnings } from "./warnings.ts";

/** What `studentT` takes. */
export interface StudentTOptions {
  /** Above 2. By default they are fitted. */
  readonly degreesOfFreedom?: number;
}

/** The fit of `studentT`. Its dispersion matrix is the covariance times (ν − 2)/ν. */
export interface StudentTFit extends EllipticalFit {
  readonly model: "student-t";
  /** ν, as given or fitted. */
  readonly degreesOfFreedom: number;
}

const PARAMETERS = { degreesOfFreedom: DEGREES_OF_FREEDOM } satisfies OptionTable<StudentTOptions>;
const SIMULATOR_PARAMETERS: OptionTable<Moments & StudentTOptions> = {
  assets: true,
  mean: true,
  covariance: true,
  degreesOfFreedom: true,
};

const USER = "The model student-t";
const REWEIGHTED =
  "Outliers, stale prices, or degrees of freedom that do not suit the asset have that effect.";
const LEAST_ROWS = 20;
/** With hardly more rows than dimensions, all rows are equally far out, and say nothing about the tails. */
const SPARE_ROWS = 10;
const USUAL_ITERATIONS = 10;
const MOST_ITERATIONS = 500;
/**
 * On repeated values the likelihood runs off to infinity, as a scale shrinks without end. An outlier also leaves the
 * scale far below the sample's, but there it settles. These shares of the sample's scale tell the two apart.
 */
const COLLAPSED = 1e-14;
const COLLAPSING = 1e-3;

/** Independent periods of multivariate Student-t simple returns, by maximum likelihood. */
export function studentT(options: StudentTOptions = {}): ScenarioModel<StudentTFit> {
  checkOptions(options, { ...PARAMETERS, degreesOfFreedom: true }, USER);
  const { degreesOfFreedom: given } = options;
  if (given !== undefined) checkDegreesOfFreedom(given);
  return {
    name: "student-t",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count } = history;
      checkLength(count, LEAST_ROWS, USER);
      checkFitSize(history, USER, USUAL_ITERATIONS);
      checkVarying(scenarios);
      const { estimate, freedom, logLikelihood, converged } = maximiseLikelihood(history, given);
      const covariance = estimate.covariance.map((entry) => (entry * freedom) / (freedom - 2));
      const forecastCovariance = unpacked(covariance, assets.length);
      const moments = checkedMoments({ assets, mean: estimate.mean, covariance: forecastCovariance });
      return {
        model: "student-t",
        observations: count,
        ...ellipticalSimulator(moments, freedom, history),
        degreesOfFreedom: freedom,
        mean: Array.from(estimate.mean),
        forecastCovariance,
        ...(logLikelihood !== undefined && { logLikelihood }),
        converged,
        ...diagnosed([
          ...(converged
            ? []
            : [
                warning(
                  "student-t-not-converged",
                  "The Student-t fit did not converge. Its parameters are the best found.",
                ),
              ]),
          ...(given === undefined ? tailWarnings(freedom) : []),
          ...singularWarnings(logLikelihood),
          ...distortionWarnings(scenarios, forecastCovariance, REWEIGHTED),
          ...totalLossWarnings(history, estimate.mean, forecastCovariance, freedom),
        ]),
      };
    },
  };
}

export const STUDENT_T: ModelDescriptor = {
  name: "student-t",
  label: "Student-t",
  help: "Independent periods of multivariate Student-t returns, which have heavy tails.",
  parameters: PARAMETERS,
  leastHistory: ({ assets, parameters }) =>
    Math.max(LEAST_ROWS, parameters.degreesOfFreedom === undefined ? assets + SPARE_ROWS : 0),
  varianceReduction: everyReduction,
  create: studentT,
};

/** Student-t simple returns with a given mean and covariance (not dispersion) per period, which may be singular. */
export function studentTSimulator(parameters: Moments & { readonly degreesOfFreedom: number }): Simulator {
  checkOptions(parameters, SIMULATOR_PARAMETERS, "A Student-t");
  return ellipticalSimulator(checkedMoments(parameters), checkDegreesOfFreedom(parameters.degreesOfFreedom));
}

/**
 * Liu and Rubin's ECME. Each round takes the ν of greatest likelihood, and then the moments with each row weighted by
 * 1/(ν + its distance). Scaling the weights to add up to 1 has the same fixed point as EM, and reaches it sooner.
 * The estimate's matrix is the dispersion.
 */
function maximiseLikelihood(
  history: History,
  given: number | undefined,
): { estimate: Estimate; freedom: number; logLikelihood?: number; converged: boolean } {
  const { assets, returns, probabilities } = history;
  let estimate = sampleMoments(returns, assets.length, probabilities);
  let { distances, pivots } = mahalanobis(returns, estimate);
  const samplePivots = pivots;
  let rank = rankOf(pivots);
  if (given === undefined)
    checkLength(history.count, rank + SPARE_ROWS, `${USER}, to fit its degrees of freedom,`);
  let freedom = given ?? 8;
  let converged = false;
  for (let iteration = 0; iteration < MOST_ITERATIONS && !converged; iteration++) {
    freedom = given ?? fitDegreesOfFreedom({ distances, rank, matrix: "dispersion", probabilities }, freedom);
    const weights = distances.map((distance, row) => (probabilities?.[row] ?? 1) / (freedom + distance));
    estimate = sampleMoments(returns, assets.length, normalised(weights));
    const before = distances;
    ({ distances, pivots } = mahalanobis(returns, estimate));
    checkNotCollapsed(assets, pivots, samplePivots, COLLAPSED);
    rank = rankOf(pivots);
    converged = distances.every(
      (distance, row) => Math.abs(distance - before[row]) <= 1e-7 * (freedom + distance),
    );
  }
  if (!converged) checkNotCollapsed(assets, pivots, samplePivots, COLLAPSING);
  const logVolume = logDeterminant(pivots);
  if (logVolume === undefined) return { estimate, freedom, converged };
  const half = (freedom + rank) / 2;
  const constant =
    logGamma(half) - logGamma(freedom / 2) - (rank * Math.log(freedom * Math.PI) + logVolume) / 2;
  const logDensity = (distance: number): number => constant - half * Math.log1p(distance / freedom);
  return { estimate, freedom, converged, logLikelihood: sumOverRows(distances, probabilities, logDensity) };
}

function rankOf(pivots: readonly number[]): number {
  return pivots.filter((pivot) => pivot > 0).length;
}

function checkNotCollapsed(
  assets: readonly string[],
  pivots: number[],
  samplePivots: number[],
  share: number,
): void {
  const collapsed = assets.find((_, i) => pivots[i] < share * samplePivots[i]);
  if (collapsed === undefined) return;
  throw inputError(
    "stale-series",
    `Most returns of ${quote(collapsed)} are equal, or follow those of other assets exactly, which drives its Student-t scale to zero. Leave the asset out, or use the gaussian or bootstrap model.`,
    { assets: [collapsed] },
  );
}

import {
  checkOptions,
  countOf,
  type Diagnostic,
  diagnosed,
  listNames,
  type ModelDescriptor,
  type ModelFit,
  type OptionTable,
  type Sampler,
  type ScenarioModel,
  warning,
} from "@riskbudget/core";
import { everyReduction } from "../draws/settings.ts";
import { checkFitSize, sampleMoments } from "../elliptical/moments.ts";
import { checkDegreesOfFreedom, DEGREES_OF_FREEDOM, tailWarnings } from "../elliptical/tails.ts";
import {
  checkCompoundable,
  checkEqualProbabilities,
  checkLength,
  checkVarying,
  readHistory,
} from "../history.ts";
import { checkIndependent } from "../independent-assets.ts";
import { independentPeriods } from "../independent-periods.ts";
import { cholesky, multiplyLower, unpacked } from "../triangle.ts";
import { type Dependence, doubledRanks, fitDependence, USUAL_ROUNDS } from "./dependence.ts";
import { type CopulaMarginal, fitMarginal, type Marginal, MOST_SHAPE, returnBeyond } from "./marginal.ts";
import { TailTable } from "./tail-table.ts";

/** What `tCopula` takes. */
export interface TCopulaOptions {
  /** Of the copula, above 2. The fewer, the more the assets' extremes coincide. By default they are fitted. */
  readonly degreesOfFreedom?: number;
}

/** The fit of `tCopula`. */
export interface TCopulaFit extends ModelFit {
  readonly model: "t-copula";
  /** The copula's ν, as given or fitted. */
  readonly degreesOfFreedom: number;
  /** The copula's correlations, which are near those of the returns but not the same. */
  readonly correlation: number[][];
  /** Parallel to `assets`. */
  readonly marginals: CopulaMarginal[];
  /** The chance of a return in each of an asset's two tails. */
  readonly tailProbability: number;
  /** That of the ranks. It cannot be compared with another model's log-likelihood. */
  readonly copulaLogLikelihood: number;
}

const USER = "The model t-copula";
const PARAMETERS = { degreesOfFreedom: DEGREES_OF_FREEDOM } satisfies OptionTable<TCopulaOptions>;

/** Five rows for each tail, and enough beyond the assets to tell how often their extremes coincide. */
const leastRows = (assets: number): number => Math.max(50, assets + 10);

/** Independent periods in which each asset keeps its own distribution, with Pareto tails, joined by a Student-t copula. */
export function tCopula(options: TCopulaOptions = {}): ScenarioModel<TCopulaFit> {
  checkOptions(options, { ...PARAMETERS, degreesOfFreedom: true }, USER);
  const { degreesOfFreedom: given } = options;
  if (given !== undefined) checkDegreesOfFreedom(given);
  return {
    name: "t-copula",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count, returns } = history;
      const size = assets.length;
      checkLength(count, leastRows(size), `${USER}, on ${countOf(size, "asset")},`);
      checkEqualProbabilities(history, USER);
      checkFitSize(history, USER, USUAL_ROUNDS);
      checkVarying(scenarios);
      checkCompoundable(history, USER, true);
      checkIndependent(sampleMoments(returns, size).covariance, assets);
      const columns = assets.map((_, i) =>
        new Float64Array(count).map((_, row) => returns[row * size + i]).sort(),
      );
      const marginals = columns.map(fitMarginal);
      const dependence = fitDependence(doubledRanks(returns, columns), assets, given);
      const { freedom, converged } = dependence;
      return {
        model: "t-copula",
        observations: count,
        ...independentPeriods(assets, () => copulaSampler(dependence, marginals)),
        degreesOfFreedom: freedom,
        correlation: unpacked(dependence.correlation, size),
        marginals: marginals.map(({ lowerTail, upperTail }) => ({
          lowerTail: { ...lowerTail },
          upperTail: { ...upperTail },
        })),
        tailProbability: marginals[0].tailChance,
        copulaLogLikelihood: dependence.logLikelihood,
        converged,
        ...diagnosed([
          ...(converged
            ? []
            : [
                warning(
                  "copula-not-converged",
                  "The copula's fit did not converge. Its parameters are the best found.",
                ),
              ]),
          ...(given === undefined ? tailWarnings(freedom) : []),
          ...shapeWarnings(assets, marginals),
        ]),
      };
    },
  };
}

export const T_COPULA: ModelDescriptor = {
  name: "t-copula",
  label: "Student-t copula",
  help: "Each asset's own distribution, with tails beyond the sample, joined by a Student-t copula.",
  parameters: PARAMETERS,
  leastHistory: ({ assets }) => leastRows(assets),
  varianceReduction: everyReduction,
  create: tCopula,
};

function copulaSampler({ freedom, correlation }: Dependence, marginals: readonly Marginal[]): Sampler {
  const size = marginals.length;
  const factor = cholesky(correlation, size, 0);
  const table = new TailTable(freedom);
  const [normals, scores] = [new Float64Array(size), new Float64Array(size)];
  return (returns, random) => {
    for (let i = 0; i < size; i++) normals[i] = random.normal();
    multiplyLower(factor, normals, scores);
    const stretch = Math.sqrt(freedom / (2 * random.gamma(freedom / 2)));
    for (let i = 0; i < size; i++)
      returns[i] = returnBeyond(
        marginals[i],
        table.chanceBeyond(stretch * Math.abs(scores[i])),
        scores[i] < 0,
      );
  };
}

function shapeWarnings(assets: readonly string[], marginals: readonly Marginal[]): Diagnostic[] {
  const flagged = assets.filter((_, i) => marginals[i].hasOutlier);
  if (flagged.length === 0) return [];
  const text = `A tail of ${listNames(flagged)} is held at the shape ${MOST_SHAPE}, which keeps its variance finite, though the sample's is far heavier. An outlier has that effect, and widens the whole tail.`;
  return [warning("tail-shape-at-bound", text, { assets: flagged })];
}

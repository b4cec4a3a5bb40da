import {
  checkOptions,
  countOf,
  diagnosed,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  mention,
  type OptionTable,
  phrase,
  type ScenarioModel,
} from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { everyReduction } from "../draws/settings.ts";
import { checkFitSize, type Estimate, sampleMoments } from "../elliptical/moments.ts";
import { totalLossWarnings } from "../elliptical/warnings.ts";
import { checkLength, checkVarying, type History, readHistory } from "../history.ts";
import { checkIndependent, checkNoCopies } from "../independent-assets.ts";
import { independentPeriods } from "../independent-periods.ts";
import { diagonalOf, unpacked } from "../triangle.ts";
import { principalComponents } from "./principal-components.ts";
import { readFactors, regression } from "./regression.ts";
import { type FactorStructure, factorSampler } from "./structure.ts";

/** What `factorModel` takes. The factors' history is an option of its `fit`. */
export interface FactorModelOptions {
  /**
   * Makes the factors this many principal components, even if the fit is given others. Without either, they are those
   * that stand out from noise.
   */
  readonly components?: number;
}

/** The fit of `factorModel`. All its numbers are about one period's simple returns. */
export interface FactorModelFit extends ModelFit {
  readonly model: "factor";
  /** The factors' names. Principal components are "PC1", "PC2", … */
  readonly factors: readonly string[];
  /** Present if the factors are principal components: how many. */
  readonly components?: number;
  /** A row for each asset, and a column for each factor. */
  readonly loadings: number[][];
  /** That of the factors' returns. */
  readonly factorCovariance: number[][];
  /** The variance that the factors leave each asset. */
  readonly residualVariances: number[];
  /** The expected returns, parallel to `assets`. */
  readonly mean: number[];
  /** loadings·factorCovariance·loadingsᵀ, with the residual variances added to its diagonal. */
  readonly forecastCovariance: number[][];
}

const USER = "The model factor";
const PARAMETERS = {
  components: {
    type: "integer",
    label: "principal components",
    help: "how many principal components are the factors; the default is the factors given, or else the components that stand out from noise",
    min: 1,
  },
} satisfies OptionTable<FactorModelOptions>;
/** An asset with no more than this share of its variance left is wholly explained. */
const EXPLAINED = 1e-10;

/** With one row fewer the factors would explain everything, whatever the data. */
const leastRows = (factors: number): number => factors + 2;

/** Independent periods of Gaussian simple returns, in which assets move together only through a few factors. */
export function factorModel(options: FactorModelOptions = {}): ScenarioModel<FactorModelFit> {
  checkOptions(options, PARAMETERS, USER);
  const { components } = options;
  return {
    name: "factor",
    fit(scenarios, fitOptions = {}) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count, returns, probabilities } = history;
      const given = components === undefined ? fitOptions.factors : undefined;
      const factors = given === undefined ? undefined : readFactors(given, history);
      checkCounts(history, factors?.assets.length ?? components ?? 1, components);
      checkFitSize(history, USER, 4);
      checkVarying(scenarios);
      const sample = sampleMoments(returns, assets.length, probabilities);
      (count >= 2 * assets.length ? checkIndependent : checkNoCopies)(sample.covariance, assets);
      const structure = factors
        ? regression(history, sample.mean, factors)
        : principalComponents(history, sample, components);

      // N/(N − 1), or its like under probabilities.
      const correction = 1 / (1 - (probabilities ? dot(probabilities, probabilities) : 1 / count));
      const residualVariances = residualsOf(sample, structure).map((variance) => correction * variance);
      const exposures = structure.exposures.map((row) => row.map((entry) => Math.sqrt(correction) * entry));
      const forecastCovariance = exposures.map((left, i) =>
        exposures.map((right, j) => dot(left, right) + (i === j ? residualVariances[i] : 0)),
      );
      const { names, loadings, covariance } = structure;
      return {
        model: "factor",
        observations: count,
        ...independentPeriods(
          assets,
          () => factorSampler(sample.mean, exposures, residualVariances),
          history,
        ),
        factors: names,
        ...(!factors && { components: names.length }),
        loadings: loadings.map((row) => Array.from(row)),
        factorCovariance: unpacked(
          covariance.map((entry) => correction * entry),
          names.length,
        ),
        residualVariances,
        mean: Array.from(sample.mean),
        forecastCovariance,
        converged: true,
        ...diagnosed(totalLossWarnings(history, sample.mean, forecastCovariance)),
      };
    },
  };
}

export const FACTOR: ModelDescriptor = {
  name: "factor",
  label: "Factor model",
  help: "Gaussian returns that move together only through given factors or principal components. It allows more assets than rows.",
  parameters: PARAMETERS,
  leastHistory: ({ parameters }, factors = 1) => leastRows(Number(parameters.components ?? factors)),
  usesFactors: ({ components }) => components === undefined,
  varianceReduction: everyReduction,
  create: factorModel,
};

function checkCounts({ assets, count, probabilities }: History, factors: number, components = 0): void {
  if (components > assets.length) {
    throw inputError(
      "invalid-option",
      phrase`There cannot be ${countOf(components, "principal component")} of ${countOf(assets.length, "asset")}. ${mention("components", assets.length, "Give")} or fewer.`,
      { option: "components" },
    );
  }
  const rows = probabilities?.filter((probability) => probability > 0).length ?? count;
  checkLength(rows, leastRows(factors), `${USER}, on ${countOf(factors, "factor")},`);
}

/** As many assets as there are factors may be wholly explained, as when one is a factor itself. More are collinear. */
function residualsOf({ mean, covariance }: Estimate, { names, exposures }: FactorStructure): number[] {
  const residuals = diagonalOf(covariance, mean.length).map((variance, i) => {
    const rest = variance - dot(exposures[i], exposures[i]);
    return rest > EXPLAINED * variance ? rest : 0;
  });
  const explained = residuals.filter((variance) => variance === 0).length;
  if (explained <= names.length) return residuals;
  throw inputError(
    "dependent-assets",
    `With ${countOf(names.length, "factor")}, ${explained} assets have no risk of their own, so some are mixes of others. Leave those out, or use fewer factors.`,
  );
}

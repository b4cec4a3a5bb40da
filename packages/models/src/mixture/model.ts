import {
  checkedRegimes,
  checkOptions,
  checkPairs,
  countOf,
  type Diagnostic,
  diagnosed,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  mention,
  type OptionTable,
  phrase,
  type ScenarioModel,
  warning,
} from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { everyReduction } from "../draws/settings.ts";
import { type Estimate, mahalanobis, sampleMoments } from "../elliptical/moments.ts";
import { checkDegreesOfFreedom, DEGREES_OF_FREEDOM, tailWarnings } from "../elliptical/tails.ts";
import { distortionWarnings, totalLossWarnings } from "../elliptical/warnings.ts";
import { checkLength, checkVarying, type History, readHistory } from "../history.ts";
import { checkIndependent } from "../independent-assets.ts";
import { independentPeriods } from "../independent-periods.ts";
import { addOuterProduct, diagonalOf, unpacked } from "../triangle.ts";
import { type Component, type EmState, SPARE_REGIME_ROWS } from "./em.ts";
import { bestMixture, USUAL_ROUNDS } from "./search.ts";
import { regimeSampler } from "./simulator.ts";

/** What `mixtureModel` takes. */
export interface MixtureOptions {
  /** How many regimes to fit, from 1 to 10. The default is 2. */
  readonly regimes?: number;
  /** The distribution within a regime. The default is student-t. */
  readonly regimeDistribution?: "student-t" | "gaussian";
  /** Of every Student-t regime, above 2. By default each regime's are fitted. */
  readonly degreesOfFreedom?: number;
}

/** One regime of a `MixtureFit`. */
export interface FittedRegime {
  /** The chance that a period is in it. */
  readonly probability: number;
  /** Its expected returns, parallel to `assets`. */
  readonly mean: number[];
  /** The covariance of its returns. */
  readonly covariance: number[][];
  /** Absent if it is Gaussian. */
  readonly degreesOfFreedom?: number;
}

/** The fit of `mixtureModel`. All its numbers are about one period's simple returns. */
export interface MixtureFit extends ModelFit {
  readonly model: "mixture";
  /** From the calmest to the most volatile. There are fewer than were asked for if the others degenerated. */
  readonly regimes: FittedRegime[];
  /** The expected returns over all regimes, parallel to `assets`. */
  readonly mean: number[];
  /** The covariance over all regimes. */
  readonly forecastCovariance: number[][];
  /** That of the history. */
  readonly logLikelihood: number;
}

const USER = "The model mixture";
const DEFAULT_REGIMES = 2;
const PARAMETERS = {
  regimes: {
    type: "integer",
    label: "regimes",
    help: "how many regimes to fit",
    min: 1,
    max: 10,
    default: DEFAULT_REGIMES,
  },
  regimeDistribution: {
    type: "choice",
    label: "regime distribution",
    help: "the distribution of returns within a regime",
    choices: ["student-t", "gaussian"],
    default: "student-t",
  },
  degreesOfFreedom: DEGREES_OF_FREEDOM,
} satisfies OptionTable<MixtureOptions>;

const leastRows = (assets: number, regimes: number): number => regimes * (assets + 2 * SPARE_REGIME_ROWS);

/** Independent periods, each in one of several Gaussian or Student-t regimes, by expectation–maximisation. */
export function mixtureModel(options: MixtureOptions = {}): ScenarioModel<MixtureFit> {
  checkOptions(options, { ...PARAMETERS, degreesOfFreedom: true }, USER);
  const { regimes: wanted = DEFAULT_REGIMES } = options;
  const freedom = freedomOf(options);
  return {
    name: "mixture",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const { assets, count } = history;
      const user = `${USER}, with ${countOf(wanted, "regime")} of ${countOf(assets.length, "asset")},`;
      checkLength(count, leastRows(assets.length, wanted), user);
      checkSize(history, wanted);
      checkVarying(scenarios);
      const state = maximiseLikelihood(history, wanted, freedom);
      const { mean, covariance } = overallMoments(state.components);
      const forecastCovariance = unpacked(covariance, assets.length);
      const regimes = calmestFirst(state.components, scenarios.spreads).map(regimeOf);
      const checked = checkedRegimes({ assets, regimes });
      const leastFreedom = Math.min(...state.components.map((component) => component.freedom));
      return {
        model: "mixture",
        observations: count,
        ...independentPeriods(assets, () => regimeSampler(checked), history),
        regimes,
        mean: Array.from(mean),
        forecastCovariance,
        logLikelihood: state.logLikelihood,
        converged: state.converged,
        ...diagnosed([
          ...searchWarnings(state, wanted),
          ...(freedom === undefined ? tailWarnings(leastFreedom) : []),
          ...distortionWarnings(scenarios, forecastCovariance, "Outliers or stale prices have that effect."),
          ...regimes
            .flatMap((regime) =>
              totalLossWarnings(
                history,
                regime.mean,
                regime.covariance,
                regime.degreesOfFreedom,
                regime.probability,
              ),
            )
            .slice(-1),
        ]),
      };
    },
  };
}

export const MIXTURE: ModelDescriptor = {
  name: "mixture",
  label: "Mixture of regimes",
  help: "Independent periods, each in one of several Gaussian or Student-t regimes, such as calm and crisis.",
  parameters: PARAMETERS,
  leastHistory: ({ assets, parameters }) => leastRows(assets, Number(parameters.regimes ?? DEFAULT_REGIMES)),
  varianceReduction: everyReduction,
  create: mixtureModel,
};

function freedomOf({ regimeDistribution, degreesOfFreedom }: MixtureOptions): number | undefined {
  const isGaussian = regimeDistribution === "gaussian";
  if (degreesOfFreedom === undefined) return isGaussian ? Number.POSITIVE_INFINITY : undefined;
  if (!isGaussian) return checkDegreesOfFreedom(degreesOfFreedom);
  throw inputError(
    "invalid-option",
    phrase`Gaussian regimes have no degrees of freedom. Leave out ${mention("degreesOfFreedom")}.`,
    { option: "degreesOfFreedom" },
  );
}

/** Every start keeps a matrix, and two numbers for each row, for each regime. */
function checkSize({ assets, count }: History, regimes: number): void {
  const pairs = assets.length ** 2;
  checkPairs(USER, assets.length, {
    bytes: (regimes + 1) * (56 * pairs + 128 * count),
    heapBytes: 8 * (regimes + 1) * pairs,
    operations: USUAL_ROUNDS * regimes * pairs * (count + assets.length),
  });
}

/** Gives up one regime at a time, until some start keeps them all. */
function maximiseLikelihood(history: History, wanted: number, freedom: number | undefined): EmState {
  const { assets, returns, probabilities } = history;
  const sample = sampleMoments(returns, assets.length, probabilities);
  checkIndependent(sample.covariance, assets);
  const problem = { history, freedom, samplePivots: mahalanobis(returns, sample).pivots };
  for (let regimes = wanted; regimes > 0; regimes--) {
    const state = bestMixture(problem, sample, regimes);
    if (state) return state;
  }
  throw inputError(
    "stale-series",
    `${USER} cannot fit even one regime: most returns of some asset are equal, or are dwarfed by an outlier. Leave that asset out, or use the gaussian or bootstrap model.`,
  );
}

function covarianceOf({ covariance: dispersion, freedom }: Component): Float64Array {
  return dispersion.map((entry) => entry / (1 - 2 / freedom));
}

function regimeOf(component: Component): FittedRegime {
  const { probability, mean, freedom } = component;
  return {
    probability,
    mean: Array.from(mean),
    covariance: unpacked(covarianceOf(component), mean.length),
    ...(Number.isFinite(freedom) && { degreesOfFreedom: freedom }),
  };
}

function calmestFirst(components: readonly Component[], spreads: Float64Array): Component[] {
  const turbulence = (component: Component): number =>
    diagonalOf(covarianceOf(component), spreads.length).reduce(
      (total, variance, i) => total + variance / spreads[i] ** 2,
      0,
    );
  return components.toSorted((a, b) => turbulence(a) - turbulence(b));
}

function overallMoments(components: readonly Component[]): Estimate {
  const mean = new Float64Array(components[0].mean.length);
  for (const component of components) addScaled(mean, component.probability, component.mean);
  const covariance = new Float64Array(components[0].covariance.length);
  for (const component of components) {
    addScaled(covariance, component.probability, covarianceOf(component));
    const offset = component.mean.map((value, i) => value - mean[i]);
    addOuterProduct(covariance, component.probability, offset);
  }
  return { mean, covariance };
}

function searchWarnings({ components, converged }: EmState, wanted: number): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (components.length < wanted) {
    const text = `The mixture has ${countOf(components.length, "regime")}, not ${wanted}: with more, one always closed in on a few rows, or on equal ones.`;
    warnings.push(warning("fewer-regimes", text, { option: "regimes" }));
  }
  if (!converged) {
    const text = "The mixture's fit did not converge. Its parameters are the best found.";
    warnings.push(warning("mixture-not-converged", text));
  }
  return warnings;
}

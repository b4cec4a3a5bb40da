import {
  checkOptions,
  checkPairs,
  countOf,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  type OptionTable,
  type ScenarioModel,
  warning,
} from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { everyReduction } from "../draws/settings.ts";
import {
  checkDegreesOfFreedom,
  DEGREES_OF_FREEDOM,
  fitDegreesOfFreedom,
  tailWarnings,
} from "../elliptical/tails.ts";
import { fitMarginal, type GarchFit, LEAST_GARCH_ROWS, type Marginal } from "../garch/fit.ts";
import { checkCompoundable, checkLength, checkTimeSeries, type History, readHistory } from "../history.ts";
import { atMostPersistence, MOST_PERSISTENCE } from "../search/objective.ts";
import type { Search } from "../search/search.ts";
import { defineSimulator } from "../simulator.ts";
import { diagonalOf, unpacked } from "../triangle.ts";
import { type CorrelationFit, fitCorrelation, withTarget } from "./correlation.ts";
import { decorrelated, type Innovations, whiten } from "./innovations.ts";
import { dccSampler, limitWarnings } from "./sampler.ts";
import { shockPath } from "./shock-paths.ts";

const DEFAULT_INNOVATIONS = "normal";

/** What `dccGarch` and `dccGjr` take. */
export interface DccOptions {
  /** What drives the simulation; the default is normal. The estimates are Gaussian quasi-likelihood ones in any case. */
  readonly innovations?: "normal" | "student-t" | "residuals";
  /** Of Student-t innovations, above 2. By default they are fitted to the residuals. */
  readonly degreesOfFreedom?: number;
}

const PARAMETERS = {
  innovations: {
    type: "choice",
    label: "innovations",
    help: "the shocks that are drawn",
    choices: ["normal", "student-t", "residuals"],
    default: DEFAULT_INNOVATIONS,
    code: "unknown-innovations",
  },
  degreesOfFreedom: DEGREES_OF_FREEDOM,
} satisfies OptionTable<DccOptions>;

/** The fit of `dccGarch` or `dccGjr`. All its numbers are about log returns. */
export interface DccFit extends ModelFit {
  readonly model: "dcc-garch" | "dcc-gjr";
  /** Each asset's own fit, parallel to `assets`. */
  readonly marginals: readonly GarchFit[];
  /** The weight of the last shock z in Qₜ₊₁ = (1 − a − b)·Q̄ + a·zₜzₜᵀ + b·Qₜ, which gives the correlations. */
  readonly a: number;
  /** The weight of the last Q in it. */
  readonly b: number;
  /** The joint Gaussian log-likelihood. */
  readonly logLikelihood: number;
  /** The covariance of the period after the last. */
  readonly forecastCovariance: number[][];
  /** What drives the simulation. */
  readonly innovations: "normal" | "student-t" | "residuals";
  /** Present for Student-t innovations. */
  readonly degreesOfFreedom?: number;
}

/** The correlation search behind each fit, for a fit that starts from it. */
const searches = new WeakMap<DccFit, Search | undefined>();

/** Engle's dynamic conditional correlations, over a GARCH(1,1) for each asset. */
export function dccGarch(options: DccOptions = {}): ScenarioModel<DccFit> {
  return dcc("dcc-garch", options);
}

/** Dynamic conditional correlations, over a GJR-GARCH(1,1) for each asset. */
export function dccGjr(options: DccOptions = {}): ScenarioModel<DccFit> {
  return dcc("dcc-gjr", options);
}

const leastHistory = ({ assets }: { readonly assets: number }): number =>
  Math.max(LEAST_GARCH_ROWS, 2 * assets);

/** Residuals have no mirror image, and are other rows on each date. */
const varianceReduction: ModelDescriptor["varianceReduction"] = ({ innovations }) =>
  innovations === "residuals" ? ["sobol"] : everyReduction();

export const DCC_GARCH: ModelDescriptor = {
  name: "dcc-garch",
  label: "DCC-GARCH",
  help: "Volatilities and correlations that move with recent returns, simulated onward from the last row.",
  parameters: PARAMETERS,
  leastHistory,
  varianceReduction,
  create: dccGarch,
};

export const DCC_GJR: ModelDescriptor = {
  name: "dcc-gjr",
  label: "DCC-GJR-GARCH",
  help: "DCC-GARCH in which a fall raises volatility by more than a rise.",
  parameters: PARAMETERS,
  leastHistory,
  varianceReduction,
  create: dccGjr,
};

function dcc(name: DccFit["model"], options: DccOptions): ScenarioModel<DccFit> {
  const user = `The model ${name}`;
  checkOptions(options, { ...PARAMETERS, degreesOfFreedom: true }, user);
  const { innovations = DEFAULT_INNOVATIONS, degreesOfFreedom } = options;
  if (degreesOfFreedom !== undefined && innovations !== "student-t") {
    throw inputError("invalid-option", `${user} takes degrees of freedom only with student-t innovations.`, {
      option: "degreesOfFreedom",
    });
  }
  if (degreesOfFreedom !== undefined) checkDegreesOfFreedom(degreesOfFreedom);
  return {
    name,
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      const size = history.assets.length;
      checkTimeSeries(history, user);
      checkLength(history.count, leastHistory({ assets: size }), `${user}, on ${countOf(size, "asset")},`);
      // Each trial of the search factorises the correlations of every row.
      checkPairs(user, size, { bytes: 80 * size ** 2, operations: 5 * history.count * size ** 3 });
      checkCompoundable(history, user, true);
      const start = fitOptions?.start?.model === name ? fitOptions.start : undefined;
      return fitDcc(name, history, { innovations, degreesOfFreedom }, start);
    },
  };
}

function fitDcc(model: DccFit["model"], history: History, options: DccOptions, start?: DccFit): DccFit {
  const { assets } = history;
  const starts = new Map(start?.marginals.map((fit) => [fit.asset, fit]));
  const marginals = assets.map((asset, i) =>
    fitMarginal(logReturnsOf(history, i), asset, model === "dcc-gjr", starts.get(asset), history.labels),
  );
  const series = marginals.map(({ shocks }) => shocks);
  const correlation = fitCorrelation(withTarget(series), assets, start && earlierSearch(start, marginals));
  const innovations = innovationsOf(options, series, correlation);
  const degreesOfFreedom = innovations.kind === "student-t" ? innovations.degreesOfFreedom : undefined;
  const fits = marginals.map(({ fit }) => fit);
  const fit: DccFit = {
    model,
    observations: history.count,
    ...defineSimulator({
      assets,
      sampler: (horizon) =>
        dccSampler(marginals, shockPath(correlation, assets.length, innovations, horizon), horizon),
    }),
    marginals: fits,
    a: correlation.a,
    b: correlation.b,
    logLikelihood: fits.reduce(
      (total, { logLikelihood }) => total + logLikelihood,
      correlation.logLikelihood,
    ),
    forecastCovariance: forecastOf(fits, correlation.next),
    innovations: innovations.kind,
    ...(degreesOfFreedom !== undefined && { degreesOfFreedom }),
    converged: correlation.converged && fits.every(({ converged }) => converged),
    ...diagnosed([
      ...fits.flatMap(diagnosticsOf),
      ...marginals.flatMap(limitWarnings),
      ...correlationWarnings(correlation),
      ...(degreesOfFreedom && !options.degreesOfFreedom ? tailWarnings(degreesOfFreedom) : []),
    ]),
  };
  searches.set(fit, correlation.search);
  return fit;
}

function logReturnsOf({ assets, count, returns }: History, asset: number): Float64Array {
  const logReturns = new Float64Array(count);
  for (let row = 0; row < count; row++) logReturns[row] = Math.log1p(returns[row * assets.length + asset]);
  return logReturns;
}

function earlierSearch(start: DccFit, marginals: readonly Marginal[]): Search | undefined {
  const earlier = searches.get(start);
  if (!earlier || start.marginals.length !== marginals.length) return undefined;
  const changed = Math.max(...marginals.map(({ changedRows }) => changedRows));
  return { ...earlier, staleness: earlier.staleness + changed };
}

function innovationsOf(
  options: DccOptions,
  series: Float64Array[],
  correlation: CorrelationFit,
): Innovations {
  const { innovations: kind = DEFAULT_INNOVATIONS, degreesOfFreedom } = options;
  if (kind === "normal") return { kind };
  if (kind === "student-t" && degreesOfFreedom !== undefined) return { kind, degreesOfFreedom };
  const size = series.length;
  const rows = decorrelated(series, correlation);
  if (kind === "residuals") return { kind, rows: whiten(rows, size) };
  const distances = series[0].map((_, period) => {
    const row = rows.subarray(period * size, (period + 1) * size);
    return dot(row, row);
  });
  return { kind, degreesOfFreedom: fitDegreesOfFreedom({ distances, rank: size, matrix: "covariance" }) };
}

function forecastOf(fits: readonly GarchFit[], proxy: Float64Array): number[][] {
  const scales = diagonalOf(proxy, fits.length).map((entry, i) =>
    Math.sqrt(fits[i].forecastVariance / entry),
  );
  return unpacked(proxy, fits.length).map((row, i) => row.map((entry, j) => entry * (scales[i] * scales[j])));
}

function correlationWarnings({ a, b, converged }: CorrelationFit): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (!converged)
    warnings.push(
      warning(
        "correlations-not-converged",
        "The fit of the correlations did not converge. Its a and b are the best found.",
      ),
    );
  if (atMostPersistence(a + b)) {
    warnings.push(
      warning(
        "correlation-persistence-at-bound",
        `The persistence of the correlations, a + b, is at its bound of ${MOST_PERSISTENCE}.`,
      ),
    );
  }
  return warnings;
}

import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  type ScenarioModel,
  warning,
} from "@riskbudget/core";
import { checkDegreesOfFreedom, tailWarnings } from "../elliptical/tails.ts";
import { fitMarginal, type GarchFit, type Marginal } from "../garch/fit.ts";
import { checkCompoundable, checkTimeSeries, type History, readHistory } from "../history.ts";
import { atMostPersistence, MOST_PERSISTENCE } from "../search/objective.ts";
import type { Search } from "../search/search.ts";
import { defineSimulator } from "../simulator.ts";
import { diagonalOf, unpacked } from "../triangle.ts";
import { type CorrelationFit, fitComposite, fitCorrelation, withTarget } from "./correlation.ts";
import { type InitialState, longRunState, longRunWarnings } from "./initial-state.ts";
import { innovationsOf } from "./innovations.ts";
import {
  checkSize,
  compositeNotice,
  type DccOptions,
  isComposite,
  leastHistory,
  PARAMETERS,
  varianceReduction,
} from "./options.ts";
import { dccSampler, limitWarnings } from "./sampler.ts";
import { shockPath } from "./shock-paths.ts";

/** The fit of `dccGarch` or `dccGjr`. All its numbers are about log returns. */
export interface DccFit extends ModelFit {
  readonly model: "dcc-garch" | "dcc-gjr";
  /** Each asset's own fit, parallel to `assets`. */
  readonly marginals: readonly GarchFit[];
  /** The weight of the last shock z in Qₜ₊₁ = (1 − a − b)·Q̄ + a·zₜzₜᵀ + b·Qₜ, which gives the correlations. */
  readonly a: number;
  /** The weight of the last Q in it. */
  readonly b: number;
  /** The joint Gaussian log-likelihood. A composite fit gives that of the assets paired off, which is lower. */
  readonly logLikelihood: number;
  /** The covariance of the period after the last, which is the first that is simulated. */
  readonly forecastCovariance: number[][];
  /** Present if a and b are from the composite likelihood over pairs. */
  readonly likelihood?: "composite";
  /** Present with it: how far the correlations of Q̄ were pulled towards their mean, from 0 to 1. */
  readonly shrinkage?: number;
  /** Present if the simulation and `forecastCovariance` start from the long run. The marginals' forecasts are still today's. */
  readonly initialState?: "long-run";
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
  const settings = { ...options };
  const { innovations, degreesOfFreedom } = settings;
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
      checkTimeSeries(history, user);
      checkSize(history, settings, user);
      checkCompoundable(history, user, true);
      const start = fitOptions?.start?.model === name ? fitOptions.start : undefined;
      return fitDcc(name, history, settings, start);
    },
  };
}

function fitDcc(model: DccFit["model"], history: History, options: DccOptions, start?: DccFit): DccFit {
  const { assets } = history;
  const starts = new Map(start?.marginals.map((fit) => [fit.asset, fit]));
  const logReturns = assets.map((_, i) => logReturnsOf(history, i));
  const marginals = assets.map((asset, i) =>
    fitMarginal(logReturns[i], asset, model === "dcc-gjr", starts.get(asset), history.labels),
  );
  const series = marginals.map(({ shocks }) => shocks);
  const composite = isComposite(options, assets.length);
  const earlier = start && earlierSearch(start, marginals, composite);
  const { pairs, ...correlation } = (composite ? fitComposite : fitCorrelation)(
    withTarget(series),
    assets,
    earlier,
  );
  const innovations = innovationsOf(options, series, correlation, pairs);
  const degreesOfFreedom = innovations.kind === "student-t" ? innovations.degreesOfFreedom : undefined;
  const fits = marginals.map(({ fit }) => fit);
  const isLongRun = options.initialState === "long-run";
  const state: InitialState = isLongRun
    ? longRunState(fits, correlation, logReturns, composite)
    : { variances: fits.map(({ forecastVariance }) => forecastVariance), proxy: correlation.next };
  const onward = { ...correlation, next: state.proxy };
  const fit: DccFit = {
    model,
    observations: history.count,
    ...defineSimulator({
      assets,
      sampler: (horizon) =>
        dccSampler(
          marginals,
          state.variances,
          shockPath(onward, assets.length, innovations, horizon),
          horizon,
        ),
    }),
    marginals: fits,
    a: correlation.a,
    b: correlation.b,
    logLikelihood: fits.reduce(
      (total, { logLikelihood }) => total + logLikelihood,
      correlation.logLikelihood,
    ),
    forecastCovariance: covarianceOf(state),
    ...(composite && { likelihood: "composite", shrinkage: correlation.shrinkage ?? 0 }),
    ...(isLongRun && { initialState: "long-run" }),
    innovations: innovations.kind,
    ...(degreesOfFreedom !== undefined && { degreesOfFreedom }),
    converged: correlation.converged && fits.every(({ converged }) => converged),
    ...diagnosed([
      ...compositeNotice(options, assets.length),
      ...fits.flatMap(diagnosticsOf),
      ...marginals.flatMap((marginal, i) => limitWarnings(marginal, state.variances[i])),
      ...(isLongRun ? marginals.flatMap((marginal, i) => longRunWarnings(marginal, state.variances[i])) : []),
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

function earlierSearch(
  start: DccFit,
  marginals: readonly Marginal[],
  composite: boolean,
): Search | undefined {
  const earlier = searches.get(start);
  if (!earlier || start.marginals.length !== marginals.length) return undefined;
  if ((start.likelihood === "composite") !== composite) return undefined;
  const changed = Math.max(...marginals.map(({ changedRows }) => changedRows));
  return { ...earlier, staleness: earlier.staleness + changed };
}

function covarianceOf({ variances, proxy }: InitialState): number[][] {
  const scales = diagonalOf(proxy, variances.length).map((entry, i) => Math.sqrt(variances[i] / entry));
  return unpacked(proxy, variances.length).map((row, i) =>
    row.map((entry, j) => entry * (scales[i] * scales[j])),
  );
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

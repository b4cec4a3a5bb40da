import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  InputError,
  inputError,
  type OptionTable,
  quote,
  show,
} from "@riskbudget/core";
import { checkLength, constantSeries, isConstant } from "../history.ts";
import { changedRows, type Search, search } from "../search/search.ts";
import { garchObjective } from "./likelihood.ts";
import { garchStarts } from "./starts.ts";
import { fitWarnings, floorWarnings, outlierWarnings, staleWarnings } from "./warnings.ts";

/** rₜ = μ + εₜ, where εₜ has the variance hₜ = ω + (α + γ·[εₜ₋₁ < 0])·εₜ₋₁² + β·hₜ₋₁. */
export interface GarchParameters {
  /** The mean μ. */
  readonly mu: number;
  /** The constant ω of the variance. */
  readonly omega: number;
  /** The weight α of the last squared residual. */
  readonly alpha: number;
  /** The weight β of the last variance. */
  readonly beta: number;
  /** The further weight γ of a fall. It is 0 in plain GARCH. */
  readonly gamma: number;
}

/** One series' fit: rₜ = μ + εₜ, where εₜ has the variance hₜ = ω + (α + γ·[εₜ₋₁ < 0])·εₜ₋₁² + β·hₜ₋₁. */
export interface GarchFit extends GarchParameters {
  /** The series' name. */
  readonly asset: string;
  /** The Gaussian one, at these parameters. */
  readonly logLikelihood: number;
  /** α + β + γ/2, which is at most 0.999. */
  readonly persistence: number;
  /** The variance of the period after the last. */
  readonly forecastVariance: number;
  /** False if the optimiser gave up. The fit is then the best found. */
  readonly converged: boolean;
  /** Doubts about the fit, as sentences for the user. */
  readonly warnings: readonly string[];
  /** The same as data, each with the series' name in `assets`. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** What `fitGarch` and `fitGjrGarch` take. */
export interface GarchOptions {
  /** The series' name in the fit and in messages. */
  readonly asset?: string;
  /** An earlier fit, such as yesterday's, to save time. */
  readonly start?: GarchFit;
}

const OPTIONS: OptionTable<GarchOptions> = { asset: true, start: true };

/** A fit, with what the correlation stage needs of it. */
export interface Marginal {
  readonly fit: GarchFit;
  /** εₜ/√hₜ. */
  readonly shocks: Float64Array;
  readonly spread: number;
  /** The rows by which the series differs from that of the start. */
  readonly changedRows: number;
}

export const LEAST_GARCH_ROWS = 100;

/** What a fit keeps for the next, out of sight so that a fit stays plain data. */
const memories = new WeakMap<GarchFit, { logReturns: Float64Array; asymmetric: boolean; search: Search }>();

/** GARCH(1,1) with a constant mean, by Gaussian maximum likelihood. The log returns may be in any unit. */
export function fitGarch(logReturns: ArrayLike<number>, options: GarchOptions = {}): GarchFit {
  return fitSeries(logReturns, false, options);
}

/** GJR-GARCH(1,1), in which a fall raises the variance by more than a rise. Otherwise as `fitGarch`. */
export function fitGjrGarch(logReturns: ArrayLike<number>, options: GarchOptions = {}): GarchFit {
  return fitSeries(logReturns, true, options);
}

function fitSeries(given: ArrayLike<number>, asymmetric: boolean, options: GarchOptions): GarchFit {
  checkOptions(options, OPTIONS, "A GARCH fit");
  const { asset = "series", start } = options;
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) {
    throw new InputError("invalid-rows", `Give the log returns as an array of numbers, not ${show(given)}.`);
  }
  const logReturns = Float64Array.from(given, (value, row) => {
    if (Number.isFinite(value)) return value;
    throw inputError(
      "not-finite",
      `Return ${row + 1} of ${quote(asset)} is ${show(value)}. Give a finite number.`,
      { assets: [asset] },
    );
  });
  checkLength(logReturns.length, LEAST_GARCH_ROWS, `A GARCH fit of ${quote(asset)}`);
  return fitMarginal(logReturns, asset, asymmetric, start).fit;
}

/** Fits finite log returns, which it keeps. The search runs on the standardised series, so their unit has no effect. */
export function fitMarginal(
  logReturns: Float64Array,
  asset: string,
  asymmetric: boolean,
  start: GarchFit | undefined,
  labels?: readonly string[],
): Marginal {
  const { series, mean, spread } = standardised(logReturns, asset);
  const memory = start && memories.get(start);
  const usable = memory?.asymmetric === asymmetric ? memory : undefined;
  const changed = usable ? changedRows(usable.logReturns, logReturns) : Number.POSITIVE_INFINITY;
  const earlier = usable && { ...usable.search, staleness: usable.search.staleness + changed };
  const found = search(garchObjective(series, asymmetric), garchStarts(asymmetric), earlier);

  const { point, value, converged } = found.optima[0];
  const [mu, omega, alpha, beta, halfGamma = 0] = point;
  const gamma = 2 * halfGamma;
  const { shocks, next, least } = filter(series, { mu, omega, alpha, beta, gamma });
  const persistence = alpha + beta + halfGamma;
  const fit: GarchFit = {
    asset,
    mu: mean + spread * mu,
    omega: spread ** 2 * omega,
    alpha,
    beta,
    gamma,
    logLikelihood: -value - series.length * (Math.log(spread) + 0.5 * Math.log(2 * Math.PI)),
    persistence,
    forecastVariance: spread ** 2 * next,
    converged,
    ...diagnosed([
      ...staleWarnings(series, asset, least, labels),
      ...outlierWarnings(series, asset, labels),
      ...floorWarnings(asset, beta, least),
      ...fitWarnings(asset, converged, persistence),
    ]),
  };
  memories.set(fit, { logReturns, asymmetric, search: found });
  return { fit, shocks, spread, changedRows: changed };
}

function standardised(
  values: Float64Array,
  asset: string,
): { series: Float64Array; mean: number; spread: number } {
  const count = values.length;
  let total = 0;
  for (let row = 0; row < count; row++) total += values[row];
  const mean = total / count;
  let squares = 0;
  for (let row = 0; row < count; row++) squares += (values[row] - mean) ** 2;
  const spread = Math.sqrt(squares / count);
  if (!Number.isFinite(spread)) {
    throw inputError(
      "not-finite",
      `The returns of ${quote(asset)} are too large to square. Scale them down.`,
      { assets: [asset] },
    );
  }
  if (isConstant(mean, spread)) throw constantSeries(asset);
  const series = new Float64Array(count);
  for (let row = 0; row < count; row++) series[row] = (values[row] - mean) / spread;
  return { series, mean, spread };
}

/** Runs the variance through a standardised series: its shocks, the next variance and the least. */
function filter(
  series: Float64Array,
  { mu, omega, alpha, beta, gamma }: GarchParameters,
): { shocks: Float64Array; next: number; least: number } {
  const shocks = new Float64Array(series.length);
  let variance = 1 + mu * mu;
  let least = variance;
  for (let row = 0; row < series.length; row++) {
    const residual = series[row] - mu;
    shocks[row] = residual / Math.sqrt(variance);
    variance = omega + (alpha + gamma * +(residual < 0)) * residual * residual + beta * variance;
    if (variance < least) least = variance;
  }
  return { shocks, next: variance, least };
}

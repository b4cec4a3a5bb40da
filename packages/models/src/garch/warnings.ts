// Each series and variance here is standardised.
import { type Diagnostic, inputError, quote, warning } from "@riskbudget/core";
import { atMostPersistence, MOST_PERSISTENCE } from "../search/objective.ts";
import { LEAST_OMEGA } from "./likelihood.ts";

/** So many equal returns in a row are stale prices rather than chance. */
const STALE_RUN = 10;
/** A variance this far below the series' own, in stale prices, is the likelihood running off to infinity. */
const COLLAPSED = 1e-3;
/** Returns this close are equal, as those of a price that grows at a fixed rate are. */
const ROUNDING = 1e-9;
/** A return with more than this share of the sum of squares steers the fit. */
const DOMINANT = 1 / 3;
/** A floor that supplies less than this share of any variance changes nothing of note. */
const FLOOR_SHARE = 0.05;

export function staleWarnings(
  series: Float64Array,
  asset: string,
  leastVariance: number,
  labels?: readonly string[],
): Diagnostic[] {
  let longest = 0;
  let end = 0;
  for (let row = 1, run = 1; row < series.length; row++) {
    run = Math.abs(series[row] - series[row - 1]) <= ROUNDING ? run + 1 : 1;
    if (run > longest) [longest, end] = [run, row + 1];
  }
  if (longest < STALE_RUN) return [];
  const stale = `${quote(asset)} has the same return ${longest} times running (returns ${end - longest + 1} to ${end})`;
  const subject = { assets: [asset], rows: labels && [labels[end - longest]] };
  if (leastVariance >= COLLAPSED)
    return [
      warning(
        "repeated-returns",
        `${stale}. If its prices are stale there, its GARCH fit is distorted.`,
        subject,
      ),
    ];
  throw inputError(
    "stale-series",
    `${stale}, which drives its fitted variance to zero. Leave out those rows or the asset, or use the bootstrap model.`,
    subject,
  );
}

export function outlierWarnings(
  series: Float64Array,
  asset: string,
  labels?: readonly string[],
): Diagnostic[] {
  let largest = 0;
  for (let row = 1; row < series.length; row++) if (series[row] ** 2 > series[largest] ** 2) largest = row;
  const share = series[largest] ** 2 / series.length;
  if (share <= DOMINANT) return [];
  return [
    warning(
      "dominant-return",
      `Return ${largest + 1} of ${quote(asset)} alone makes up ${Math.round(100 * share)}% of its variance, which distorts its GARCH fit. Check that it is no error or split.`,
      { assets: [asset], rows: labels && [labels[largest]] },
    ),
  ];
}

/** The bound on ω keeps the variance above LEAST_OMEGA/(1 − β). */
export function floorWarnings(asset: string, beta: number, leastVariance: number): Diagnostic[] {
  if (LEAST_OMEGA / (1 - beta) < FLOOR_SHARE * leastVariance) return [];
  return [
    warning(
      "variance-at-floor",
      `The variance of ${quote(asset)} falls so far below its average that the lower bound on omega holds it up, so it may be overstated. Fit the calm rows alone.`,
      { assets: [asset] },
    ),
  ];
}

export function fitWarnings(asset: string, converged: boolean, persistence: number): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (!converged)
    warnings.push(
      warning(
        "garch-not-converged",
        `The GARCH fit of ${quote(asset)} did not converge. Its parameters are the best found.`,
        { assets: [asset] },
      ),
    );
  if (atMostPersistence(persistence)) {
    warnings.push(
      warning(
        "garch-persistence-at-bound",
        `The persistence of ${quote(asset)} is at its bound of ${MOST_PERSISTENCE}: its variance shows no return to a long-run level, so long horizons are unreliable.`,
        { assets: [asset] },
      ),
    );
  }
  return warnings;
}

import {
  checkPairs,
  countOf,
  type Diagnostic,
  inputError,
  mention,
  type Parameter,
  phrase,
  type VarianceReduction,
  warning,
} from "@riskbudget/core";
import { everyReduction } from "../draws/settings.ts";
import { DEGREES_OF_FREEDOM } from "../elliptical/tails.ts";
import { LEAST_GARCH_ROWS } from "../garch/fit.ts";
import { checkLength, type History } from "../history.ts";

export const DEFAULT_INNOVATIONS = "normal";
/** By default, the full likelihood serves up to this many assets. */
const MOST_FULL_ASSETS = 100;

/** What `dccGarch` and `dccGjr` take. */
export interface DccOptions {
  /** What drives the simulation; the default is normal. The estimates are Gaussian quasi-likelihood ones in any case. */
  readonly innovations?: "normal" | "student-t" | "residuals";
  /** Of Student-t innovations, above 2. By default they are fitted to the residuals. */
  readonly degreesOfFreedom?: number;
  /** The variances and correlations from which a simulation starts. The default is today's, which follow the last row. */
  readonly initialState?: "today" | "long-run";
  /** What a and b maximise. The default is the full likelihood up to 100 assets, and beyond that the composite one over pairs. */
  readonly likelihood?: "full" | "composite";
}

export const PARAMETERS: Readonly<Record<keyof DccOptions, Parameter>> = {
  innovations: {
    type: "choice",
    label: "innovations",
    help: "the shocks that are drawn",
    choices: ["normal", "student-t", "residuals"],
    default: DEFAULT_INNOVATIONS,
    code: "unknown-innovations",
  },
  degreesOfFreedom: DEGREES_OF_FREEDOM,
  initialState: {
    type: "choice",
    label: "initial state",
    help: "the variances and correlations from which a simulation starts",
    choices: ["today", "long-run"],
    default: "today",
  },
  likelihood: {
    type: "choice",
    label: "likelihood",
    help: `what fits the correlations; the default is full up to ${MOST_FULL_ASSETS} assets, and composite, over pairs, beyond`,
    choices: ["full", "composite"],
  },
};

/** Whether a fit to so many assets takes the composite likelihood. @internal */
export const isComposite = ({ likelihood }: DccOptions, assets: number): boolean =>
  likelihood === undefined ? assets > MOST_FULL_ASSETS : likelihood === "composite";

/** Whether the fit factorises the correlations of every row. */
const factorises = (options: DccOptions, assets: number): boolean =>
  !isComposite(options, assets) || options.innovations === "residuals";

export function leastHistory({ assets, parameters }: { assets: number; parameters: DccOptions }): number {
  return Math.max(LEAST_GARCH_ROWS, factorises(parameters, assets) ? 2 * assets : 0);
}

/** Residuals have no mirror image, and are other rows on each date. */
export function varianceReduction({ innovations }: DccOptions): VarianceReduction[] {
  return innovations === "residuals" ? ["sobol"] : everyReduction();
}

/** Refuses too few rows, and too much work. */
export function checkSize(
  { assets: { length: size }, count }: History,
  options: DccOptions,
  user: string,
): void {
  const subject = `${user}, on ${countOf(size, "asset")},`;
  const least = leastHistory({ assets: size, parameters: options });
  if (count < least && count >= LEAST_GARCH_ROWS) {
    const remedy =
      options.innovations === "residuals"
        ? phrase`leave out ${mention("innovations", "residuals")}`
        : mention("likelihood", "composite", "set");
    throw inputError(
      "short-history",
      phrase`${subject} needs at least ${least} returns, but there are ${count}. Give a longer history, or ${remedy}.`,
    );
  }
  checkLength(count, least, subject);
  const operations = factorises(options, size) ? 5 * count * size ** 3 : count * size ** 2 + size ** 3;
  checkPairs(user, size, { bytes: 80 * size ** 2, operations });
}

export function compositeNotice(options: DccOptions, assets: number): Diagnostic[] {
  if (options.likelihood !== undefined || !isComposite(options, assets)) return [];
  return [
    warning(
      "composite-likelihood",
      phrase`With more than ${MOST_FULL_ASSETS} assets, the correlations are fitted by a composite likelihood over pairs, with a shrunk target. ${mention("likelihood", "composite", "Set")} to accept that, or ${mention("likelihood", "full")} for the far slower full likelihood.`,
    ),
  ];
}

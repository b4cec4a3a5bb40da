import { type Diagnostic, inputError, type OptionTable, type Parameter, show } from "@riskbudget/core";
import type { InputKind, ReadOptions } from "../options.ts";
import type { FactorPairing } from "../select/pairing.ts";

/** How to read files of factors. Their rows follow from the assets', so there are no options to choose them. */
export interface FactorOptions
  extends Omit<
    ReadOptions,
    "assets" | "sheet" | "probabilities" | "from" | "to" | "window" | "missing" | "frequency"
  > {
  /** What the factors' numbers are. The default is `input`. */
  readonly factorInput?: InputKind;
  /** The factors to take, in this order. The default is all. */
  readonly factorNames?: readonly string[];
  /** The sheet of the factors' workbook. */
  readonly factorSheet?: string;
}

/** The options that are the factors' own. @internal */
export const FACTOR_OPTIONS: OptionTable<Pick<FactorOptions, "factorNames">> &
  Readonly<Record<"factorInput" | "factorSheet", Parameter>> = {
  factorInput: {
    type: "choice",
    label: "kind of the factors' input",
    help: "what the factors' numbers are; the default is the same as the assets'",
    choices: ["prices", "returns", "percent-returns", "log-returns", "losses"] satisfies InputKind[],
  },
  factorNames: true,
  factorSheet: {
    type: "text",
    label: "factors' sheet",
    help: "the sheet of a workbook of factors or loadings",
  },
};

const ASSETS_ONLY: OptionTable<Omit<ReadOptions, keyof FactorOptions>> = {
  assets: true,
  sheet: true,
  probabilities: true,
  from: true,
  to: true,
  window: true,
  missing: true,
  frequency: true,
};

/** Those of the options for the assets' files that hold for the factors' too. @internal */
export function sharedWithFactors(options: object): FactorOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(ASSETS_ONLY, name)));
}

/** Files of factors that have been read, for `readScenarios` or `readHistory` to join with the assets. */
export interface FactorFiles {
  /** The factors that were chosen. */
  readonly names: readonly string[];
  /** @internal */
  readonly pair: FactorPairing;
}

export function pairingOf(factors: FactorFiles | undefined): FactorPairing | undefined {
  if (factors === undefined || typeof factors?.pair === "function") return factors?.pair;
  throw inputError("invalid-option", `Give the factors as readFactors returns them, not ${show(factors)}.`, {
    option: "factors",
  });
}

/** How to read a table of loadings, and what to take from it. */
export interface LoadingsOptions extends Pick<FactorOptions, "factorNames" | "factorSheet" | "decimal"> {
  /** The assets to take, in this order. They show which way round the table lies, and the others' faults are passed over. */
  readonly assets?: readonly string[];
}

/** What `readLoadings` returns. */
export interface LoadingsReading {
  /** For `allocate`, `optimise` or `riskReport`. The `values` have a row for each asset. */
  readonly loadings: { readonly assets: string[]; readonly factors: string[]; readonly values: number[][] };
  /** What was left out. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics: readonly Diagnostic[];
}

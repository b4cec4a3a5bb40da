import { FACTOR_OPTIONS, type FactorOptions } from "@riskbudget/io";
import type { Command } from "commander";
import { parameterOption, repeated } from "../parse-option.ts";

export interface FactorFlags extends Pick<FactorOptions, "factorInput" | "factorSheet"> {
  readonly factors?: readonly string[];
  readonly loadings?: string;
  /** Names, separated by commas. */
  readonly factorNames?: string;
}

/** The files that the flags name, which output must not overwrite. */
export const factorFiles = ({ factors = [], loadings }: FactorFlags): string[] =>
  loadings === undefined ? [...factors] : [...factors, loadings];

/** `loadings` is false where only a model can use the factors, since it needs their history. */
export function addFactorOptions(
  command: Command,
  { loadings = true }: { loadings?: boolean } = {},
): Command {
  command
    .optionsGroup("Factors:")
    .option(
      "--factors <file>",
      "the factors' history, read like the assets and joined on dates; repeat it for more files",
      repeated,
    );
  if (loadings)
    command.option(
      "--loadings <file>",
      "in place of --factors: a table with a row per asset and a column per factor",
    );
  return command
    .option("--factor-names <A,B>", "use only these factors, in this order")
    .addOption(parameterOption("factorInput", FACTOR_OPTIONS.factorInput))
    .addOption(parameterOption("factorSheet", FACTOR_OPTIONS.factorSheet));
}

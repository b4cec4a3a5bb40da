import { isInputError } from "@riskbudget/core";
import type { HoldingsChoices } from "@riskbudget/io";
import type { Strategy } from "@riskbudget/strategies";
import type { StrategyFile } from "@riskbudget/strategies/file";
import { type FactorFlags, factorFiles } from "../factors/options.ts";
import type { LoadedHoldings } from "../input/holdings.ts";
import { type CovarianceFlags, type InputOptions, meansFiles } from "../input/options.ts";
import { loadHoldings } from "../mandate/holdings.ts";
import { loadMandate } from "../mandate/load.ts";
import type { MandateOptions } from "../mandate/options.ts";
import { withWeightsRead } from "./fixed-weights.ts";
import { strategyFrom } from "./from-flags.ts";
import { chooseStrategy, locatedIn } from "./load.ts";

/** The flags that a command with one strategy has, besides those that write its settings. */
export interface StrategyOptions
  extends InputOptions,
    Pick<CovarianceFlags, "means">,
    FactorFlags,
    MandateOptions,
    HoldingsChoices {
  readonly strategy?: string;
}

export interface GivenStrategy {
  readonly strategy: Strategy;
  /** The files that the command reads, which output must not overwrite. */
  readonly inputs: readonly string[];
  readonly file?: StrategyFile;
  readonly held?: LoadedHoldings;
}

/** Runs `use` on the strategy that the flags and their files give. Bad input that came from a file is given its line. */
export async function withStrategy(
  files: readonly string[],
  options: StrategyOptions,
  use: (given: GivenStrategy) => Promise<void>,
): Promise<void> {
  const chosen =
    options.strategy === undefined ? undefined : await chooseStrategy(options.strategy, options.encoding);
  const { flags, files: weightFiles } = await withWeightsRead(options);
  const flagged = strategyFrom(flags, chosen);
  const held = await loadHoldings(options, files);
  const { mandate, files: mandateFiles, located } = await loadMandate(options, chosen?.file, held?.values);
  const inputs = [
    ...files,
    ...meansFiles(options),
    ...factorFiles(options),
    ...mandateFiles,
    ...weightFiles,
    ...(held?.files ?? []),
    ...(chosen?.file ? [chosen.name] : []),
  ];
  try {
    await use({ strategy: { ...flagged, mandate }, inputs, file: chosen?.file, held });
  } catch (error) {
    const path = isInputError(error) ? error.path : undefined;
    throw path?.[0] === "mandate" ? located(error, path.slice(1)) : locatedIn(chosen?.file, error, path);
  }
}

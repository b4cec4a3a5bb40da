import type { Command } from "commander";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { positiveNumber } from "../../parse-option.ts";
import type { InspectOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget inspect prices.csv
  riskbudget inspect SPY.csv TLT.csv GLD.csv --from 2015
  riskbudget inspect funds.xlsx --sheet Returns --input percent-returns`;

export function declareInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("show what is understood of files: layout, dates, gaps and each asset's statistics")
    .argument("<file...>", FILES_HELP);
  addInputOptions(command)
    .optionsGroup("Statistics:")
    .option(
      "--rows-per-year <N>",
      "what the statistics are annualised by; the default follows each asset's dates",
      positiveNumber,
    );
  addOutputOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: InspectOptions) =>
      (await import("./run.ts")).runInspect(files, options),
    );
}

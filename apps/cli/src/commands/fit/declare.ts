import type { Command } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { addModelFlags } from "../../strategy/flags.ts";
import type { FitOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget fit prices.csv --model dcc-gjr --window 1260
  riskbudget fit prices.csv --model gaussian --covariance ledoit-wolf --format json`;

export function declareFit(program: Command): void {
  const command = program
    .command("fit")
    .description("estimate a model of the returns, and forecast their covariance")
    .argument("<file...>", FILES_HELP);
  addInputOptions(addModelFlags(command, { required: true }));
  addOutputOptions(addFactorOptions(command, { loadings: false }))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: FitOptions) =>
      (await import("./run.ts")).runFit(files, options),
    );
}

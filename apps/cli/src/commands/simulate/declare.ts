import type { Command } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { choice, repeated } from "../../parse-option.ts";
import { addModelFlags, addSettings, SETTINGS } from "../../strategy/flags.ts";
import { addViewOptions } from "../../strategy/view-options.ts";
import type { SimulateOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget simulate prices.csv --model dcc-gjr --horizon 5 --seed 1 --output scenarios.csv
  riskbudget solve scenarios.csv --input returns
  riskbudget simulate prices.csv --model student-t --scenarios 1e6 --output scenarios.npy`;

export function declareSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("fit a model, and write scenarios of simple returns from it")
    .argument("<file...>", FILES_HELP);
  addInputOptions(addSettings(addModelFlags(command, { required: true }), SETTINGS.simulation));
  addViewOptions(addFactorOptions(command, { loadings: false }))
    .option("--group <Tech=A,B>", "name a group of assets, for a view; repeat it for more", repeated)
    .optionsGroup("Output:")
    .addOption(
      choice(
        "--format <format>",
        "how to write the scenarios, of which table is a summary; the default is what the ending of --output says, or else csv",
        ["csv", "npy", "json", "table"],
      ),
    )
    .option("--output <file>", "write to this file instead of standard output")
    .optionsGroup("Options:")
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: SimulateOptions) =>
      (await import("./run.ts")).runSimulate(files, options),
    );
}

import type { Command } from "commander";
import { addHoldingsOptions } from "../../input/holdings-options.ts";
import { addCovarianceOptions, addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addMandateOptions } from "../../mandate/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { amount, wholeNumber } from "../../parse-option.ts";
import { addReportOption } from "../../report/options.ts";
import { addMeasureFlags, addModelFlags, addSettings, SETTINGS, solverFlag } from "../../strategy/flags.ts";
import { addViewOptions } from "../../strategy/view-options.ts";
import type { FrontierCommandOptions } from "./run.ts";

/** Options that other commands share, and that a frontier refuses with a reason. */
const REFUSED = ["--short", "--normalise", "--factor-budget", "--factor-importance"];

const EXAMPLES = `
Budgets are those of the risk budgeting portfolio that is shown for comparison.

Examples:
  riskbudget frontier prices.csv --measure es:0.95 --report frontier.html
  riskbudget frontier prices.csv --points 10 --max-weight 40% --format csv
  riskbudget frontier prices.csv --allow-short --max-gross 1.6 --max-risk 3%`;

export function declareFrontier(program: Command): void {
  const command = program
    .command("frontier")
    .description("trace the least risk at each expected return")
    .argument("<file...>", FILES_HELP)
    .optionsGroup("Frontier:")
    .option(
      "--points <N>",
      "how many portfolios, evenly spaced in expected return; the default is 20",
      wholeNumber(2),
    )
    .option(
      "--max-risk <fraction>",
      "end at this risk, over the period of one scenario; the default is to end at the highest return",
      amount,
    )
    .option(
      "--strategy <name|file>",
      "take the measure, model, mandate and solver from a strategy, as in solve",
    );
  addMandateOptions(addMeasureFlags(command));
  addSettings(addModelFlags(command, { required: false }), SETTINGS.simulation);
  addSettings(command.optionsGroup("Solving:").addOption(solverFlag()), SETTINGS.search);
  addReportOption(
    addOutputOptions(addViewOptions(addCovarianceOptions(addInputOptions(addHoldingsOptions(command))))),
  )
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: FrontierCommandOptions) =>
      (await import("./run.ts")).runFrontier(files, options),
    );
  for (const option of command.options) if (REFUSED.includes(option.long ?? "")) option.hideHelp();
}

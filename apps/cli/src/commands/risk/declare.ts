import { COVARIANCE_PARAMETERS } from "@riskbudget/models";
import type { Command } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addHoldingsOptions } from "../../input/holdings-options.ts";
import { addCovarianceOptions, addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addGroupOptions } from "../../mandate/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { numberIn, parameterOption, repeated, wholeNumber } from "../../parse-option.ts";
import { addReportOption } from "../../report/options.ts";
import { addMeasureFlags, addModelFlags, addSettings, SETTINGS } from "../../strategy/flags.ts";
import { addViewOptions } from "../../strategy/view-options.ts";
import type { RiskOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget risk prices.csv --weights SPY=60%,TLT=40% --window 1260
  riskbudget risk prices.csv --weights AAPL=0.7,MSFT=0.6,SPY=-0.3 --group Tech=AAPL,MSFT
  riskbudget risk prices.csv --weights solution.json --measure cdar:0.95 --format json`;

export function declareRisk(program: Command): void {
  const command = program
    .command("risk")
    .description("show where the risk of a given portfolio comes from")
    .argument("<file...>", FILES_HELP);
  const { covariance, halfLife } = COVARIANCE_PARAMETERS;
  const help = "take the risk in closed form from this estimate, with volatility as the default measure";
  addMeasureFlags(command)
    .addOption(parameterOption("covariance", { ...covariance, help, default: undefined }))
    .addOption(parameterOption("halfLife", halfLife))
    .option(
      "--top <N>",
      "how many to list of the scenarios that add most to the risk; the default is 10",
      wholeNumber(0),
    )
    .optionsGroup("Portfolio:")
    .requiredOption(
      "--weights <A=0.6,B=0.4|file>",
      "the portfolio, as fractions or money, taken as given, or a broker's or fund's export; shorts are negative",
      repeated,
    )
    .option(
      "--accuracy <amount>",
      "how far each weight may be off, for the ranges of the shares; the default follows their digits",
      numberIn({ type: "number", min: 0 }),
    );
  addModelFlags(command, { required: false, except: ["covariance", "halfLife"] });
  addSettings(command, SETTINGS.simulation);
  addCovarianceOptions(addInputOptions(addHoldingsOptions(addFactorOptions(addGroupOptions(command)))));
  addReportOption(addOutputOptions(addViewOptions(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: RiskOptions) =>
      (await import("./run.ts")).runRisk(files, options),
    );
}

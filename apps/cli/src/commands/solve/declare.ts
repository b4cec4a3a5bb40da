import type { Command } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addRiskFreeOptions } from "../../financing/options.ts";
import { addHoldingsOptions } from "../../input/holdings-options.ts";
import { addCovarianceOptions, addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addMandateOptions } from "../../mandate/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { positiveNumber } from "../../parse-option.ts";
import { addReportOption } from "../../report/options.ts";
import {
  addMeasureFlags,
  addModelFlags,
  addObjectiveFlags,
  addSearchFlags,
  addSettings,
  SETTINGS,
} from "../../strategy/flags.ts";
import { addViewOptions } from "../../strategy/view-options.ts";
import type { SolveOptions } from "./run.ts";
import { addStorageOptions } from "./storage-options.ts";

const EXAMPLES = `
Examples:
  riskbudget solve prices.csv --window 1260 --measure es:0.95
  riskbudget solve prices.csv --assets SPY,TLT,GLD --budget SPY=2,TLT=1,GLD=1
  riskbudget solve prices.csv --measure volatility --investment 1000000
  riskbudget solve prices.csv --target-volatility 10% --max-leverage 3
  riskbudget solve prices.csv --max-weight 8% --constraint "AAPL + MSFT <= 0.07"
  riskbudget solve prices.csv --short TLT --normalise gross
  riskbudget solve prices.csv --objective min-risk --min-weight -10% --max-gross 1.6
  riskbudget solve prices.csv --factors factors.csv --factor-budget equal
  riskbudget solve prices.csv --mandate mandate.yaml --solver highs
  riskbudget solve prices.csv --model dcc-gjr --horizon 5 --seed 1 --uncertainty
  riskbudget solve prices.csv --strategy gmv --max-weight 20%
  riskbudget solve prices.csv --measure evar:0.9 --save-strategy mine.yaml
  riskbudget solve prices.csv --strategy mine.yaml
  riskbudget solve covariance.csv --input covariance
  riskbudget solve scenarios.csv --input returns --probabilities p --format json`;

export function declareSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the weights under which each asset carries its share of the risk")
    .argument("<file...>", FILES_HELP)
    .optionsGroup("Strategy:")
    .option(
      "--strategy <name|file>",
      "a strategy file, in YAML or JSON, or a name as in backtest: an objective, sdrp, grp95, rpa95, rpb95 or [OBJECTIVE/]MODEL/MEASURE",
    )
    .option("--save-strategy <file>", "also write the strategy that the flags give, as YAML or JSON");
  addMandateOptions(addMeasureFlags(addObjectiveFlags(command)));
  addRiskFreeOptions(addSettings(command.optionsGroup("Size:"), SETTINGS.sizing), "msr and max-ratio").option(
    "--rows-per-year <N>",
    "how many rows make a year, for a target volatility, a rate or a view; the default follows the dates",
    positiveNumber,
  );
  addSettings(addModelFlags(command, { required: false }), SETTINGS.simulation)
    .optionsGroup("Uncertainty:")
    .option("--uncertainty", "give each weight a standard error and an interval");
  addSearchFlags(addSettings(command, SETTINGS.uncertainty)).option(
    "--stress",
    "add to JSON output the scenario weights that prove the bound",
  );
  addCovarianceOptions(addInputOptions(addStorageOptions(addFactorOptions(addHoldingsOptions(command)))));
  addReportOption(addOutputOptions(addViewOptions(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: SolveOptions) =>
      (await import("./run.ts")).runSolve(files, options),
    );
}

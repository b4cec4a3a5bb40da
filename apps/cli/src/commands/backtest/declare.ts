import type { Rebalancing } from "@riskbudget/backtest";
import { OBJECTIVE } from "@riskbudget/strategies";
import { type Command, InvalidArgumentError } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addMandateOptions } from "../../mandate/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { choice, parseAmount, parseCost, positiveNumber, repeated, wholeNumber } from "../../parse-option.ts";
import { queueOption } from "../../queue/options.ts";
import { addReportOption } from "../../report/options.ts";
import { addSettings, DEFAULT_STRATEGIES, partsHelp, SETTINGS } from "../../strategy/flags.ts";
import type { BacktestCommandOptions } from "./run.ts";

/** Options that other commands share, and that a backtest refuses with a reason. */
const REFUSED = ["--probabilities", "--holdings", "--max-turnover"];

const HELP = `
Strategies:
  FILE                 a strategy file, in YAML or JSON
  OBJECTIVE            one of those above; mmv:2 sets the risk aversion
  fixed:A=60%,B=40%    fixed weights
  sdrp                 volatility risk parity
  grp95, rpa95, rpb95  ES risk parity at any level, under the models gaussian, dcc-garch and dcc-gjr
  MODEL/MEASURE        any pair, such as historical/cdar:0.95 or student-t/evar:0.99
  OBJECTIVE/MODEL/MEASURE
                       such as min-risk/historical/es:0.95 or max-return:0.02/gaussian/es:0.95

Examples:
  riskbudget backtest prices.csv --strategy ew,sdrp,rpa95 --window 756
  riskbudget backtest prices.csv --strategy mine.yaml,ew
  riskbudget backtest prices.csv --rebalance monthly --cost 10bp --export results
  riskbudget backtest prices.csv --strategy sdrp --rebalance drift:1% --universe changing
  riskbudget backtest prices.csv --preset paper --checkpoint progress --report study.html`;

function rebalancing(text: string): Rebalancing {
  if (text === "daily" || text === "weekly" || text === "monthly") return text;
  if (/^[1-9]\d*$/.test(text)) return { every: Number(text) };
  const drift = text.startsWith("drift:") ? parseAmount(text.slice("drift:".length)) : undefined;
  if (drift !== undefined) return { drift };
  throw new InvalidArgumentError(
    "Give daily, weekly, monthly, a number of rows, or a drift such as drift:1%.",
  );
}

function cost(text: string): number {
  const value = parseCost(text);
  if (value !== undefined) return value;
  throw new InvalidArgumentError("Give a fraction of the value traded, as 0.001, 0.1% or 10bp.");
}

function addStrategyOptions(command: Command): Command {
  command
    .optionsGroup("Strategies:")
    .option(
      "--strategy <A,B>",
      `the strategies to compare: files, or names as below; the default is ${DEFAULT_STRATEGIES}`,
      repeated,
    )
    .option(
      "--benchmark <A=60%,B=40%|file>",
      "compare with fixed weights, which trade as the strategies do, or with one asset or strategy by name",
      repeated,
    )
    .addOption(
      choice(
        "--preset <name>",
        "run the study of Costa, Pesenti and Targino: 29 portfolios, on a window of 1260 days",
        ["paper"],
      ),
    );
  addSettings(command, [...SETTINGS.objective, ...SETTINGS.risk.filter(({ name }) => name === "demean")])
    .option(
      "--tolerance <gap>",
      "the relative gap to prove on each date; the default is 1e-10",
      positiveNumber,
    )
    .option("--max-iterations <N>", "a date fails after this many evaluations of the risk", wholeNumber(1))
    .optionsGroup("Model:")
    .option(
      "--horizon <periods>",
      "compound a model's returns over this many rows; the default is 5, and 1 for historical",
      wholeNumber(1),
    )
    .option(
      "--scenarios <N>",
      "how many scenarios a model draws on each date; the default is 1000",
      wholeNumber(2),
    );
  return addMandateOptions(addSettings(command, [...SETTINGS.simulation, ...SETTINGS.model]));
}

function addTradingOptions(command: Command): Command {
  return command
    .optionsGroup("Trading:")
    .option("--start <date>", "the date of the first return to earn; earlier rows only fill the window")
    .option("--expanding", "let the window grow, rather than roll")
    .option(
      "--rebalance <rule>",
      "when to trade: daily, weekly, monthly, a number of rows, or drift:1% for when a share of the risk has moved that far; the default is daily",
      rebalancing,
    )
    .option(
      "--cost <fraction>",
      "the cost of a trade, as a part of its value, such as 10bp; the default is 0",
      cost,
    )
    .addOption(
      choice(
        "--universe <kind>",
        "fixed needs every price, and changing lets assets join and leave; the default is fixed",
        ["fixed", "changing"],
      ),
    )
    .option(
      "--max-gap <rows>",
      "in a changing universe, the most rows without a price before an asset leaves; the default is three weeks",
      wholeNumber(0),
    )
    .option(
      "--rows-per-year <N>",
      "what the statistics are annualised by, which --preset paper sets to 252; the default follows the dates",
      positiveNumber,
    )
    .optionsGroup("Running:")
    .option(
      "--workers <N>",
      "how many threads to use, which never changes the result; the default is one per core",
      wholeNumber(1),
    )
    .addOption(queueOption("run on the workers of a Redis").conflicts("workers"))
    .option("--checkpoint <folder>", "keep finished work here, and resume from it");
}

export function declareBacktest(program: Command): void {
  const command = program
    .command("backtest")
    .description("walk strategies through a history, and compare how they fared")
    .argument("<file...>", FILES_HELP);
  addTradingOptions(addFactorOptions(addStrategyOptions(command)));
  addInputOptions(
    command,
    "the number of returns behind each portfolio; the default is five years, 1260 if daily",
  );
  addReportOption(addOutputOptions(command))
    .optionsGroup("Output:")
    .option("--export <folder>", "also write weights, returns, wealth and more by date, as CSV files")
    .option("--realised", "also print each asset's and group's realised share of the risk, through time")
    .option("--no-series", "leave the weights, returns and other series by date out of JSON")
    .optionsGroup("Options:")
    .addHelpText("after", () => `${partsHelp("Objectives", OBJECTIVE.registry.list())}\n${HELP}`)
    .action(async (files: string[], options: BacktestCommandOptions) =>
      (await import("./run.ts")).runBacktest(files, options),
    );
  for (const option of command.options) if (REFUSED.includes(option.long ?? "")) option.hideHelp();
}

import { existsSync } from "node:fs";
import { LEVERAGE_FIELDS, OBJECTIVE } from "@riskbudget/strategies";
import { type Command, InvalidArgumentError } from "commander";
import { addFactorOptions } from "../../factors/options.ts";
import { addFinancingOptions } from "../../financing/options.ts";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addMandateOptions } from "../../mandate/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import {
  amount,
  choice,
  parseAmount,
  parseCost,
  positiveNumber,
  repeated,
  wholeNumber,
} from "../../parse-option.ts";
import { queueOption } from "../../queue/options.ts";
import { addReportOption } from "../../report/options.ts";
import { addSettings, DEFAULT_STRATEGIES, partsHelp, SETTINGS } from "../../strategy/flags.ts";
import { addViewOptions } from "../../strategy/view-options.ts";
import type { BacktestCommandOptions } from "./run.ts";

/** Options that other commands share, and that a backtest refuses with a reason. */
const REFUSED = ["--probabilities", "--holdings"];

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
  riskbudget backtest prices.csv --target-volatility 10% --risk-free 2% --borrow-spread 50bp
  riskbudget backtest prices.csv --preset paper --checkpoint progress --report study.html`;

const CALENDAR = ["daily", "weekly", "monthly", "quarterly", "yearly"] as const;

function rebalancing(text: string): BacktestCommandOptions["rebalance"] {
  const named = CALENDAR.find((rule) => rule === text);
  if (named) return named;
  if (/^[1-9]\d*$/.test(text)) return { every: Number(text) };
  const [, kind, size = ""] = /^(drift|band):(.*)$/.exec(text) ?? [];
  const value = parseAmount(size);
  if (value !== undefined) return kind === "band" ? { band: value } : { drift: value };
  throw new InvalidArgumentError(
    "Give daily, weekly, monthly, quarterly, yearly, a number of rows, a drift such as drift:1%, or a band such as band:5%.",
  );
}

/** What is not a number, a list or a file is most likely a number with a slip. */
function cost(text: string, earlier: readonly string[] = []): string[] {
  if (parseCost(text) !== undefined || text.includes("=") || text === "-" || existsSync(text))
    return repeated(text, earlier);
  throw new InvalidArgumentError(
    "Give a fraction of the value traded, as 0.001, 0.1% or 10bp. For costs by asset, give A=5bp,B=20bp or a file that exists.",
  );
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
  return addMandateOptions(addSettings(command, [...SETTINGS.simulation, ...SETTINGS.model]), {
    turnover: false,
  });
}

function addTradingOptions(command: Command): Command {
  return command
    .optionsGroup("Trading:")
    .option("--start <date>", "the date of the first return to earn; earlier rows only fill the window")
    .option("--expanding", "let the window grow, rather than roll")
    .option(
      "--rebalance <rule>",
      "when to trade: daily, weekly, monthly, quarterly, yearly, a number of rows, drift:1% for when a share of the risk has moved that far, or band:5% for daily with that band; the default is daily",
      rebalancing,
    )
    .option(
      "--band <fraction>",
      "on those dates, trade only if some weight is further than this from its target",
      amount,
    )
    .option(
      "--max-turnover <fraction>",
      "the most purchases plus sales in each trade after the first; a larger trade goes part of the way",
      amount,
    )
    .option("--delay <rows>", "the rows between a decision and its trade; the default is 0", wholeNumber(0))
    .option(
      "--cost <fraction>",
      "the cost of a trade, as a part of its value: 10bp for all assets, A=5bp,B=20bp or a file for some, or both; the default is 0",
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
  addStrategyOptions(command).optionsGroup("Leverage and cash:");
  addFinancingOptions(
    addSettings(
      command,
      SETTINGS.sizing.filter(({ name }) => name in LEVERAGE_FIELDS),
    ),
  );
  addTradingOptions(addFactorOptions(command));
  addInputOptions(
    command,
    "the number of returns behind each portfolio; the default is five years, 1260 if daily",
  );
  addReportOption(addOutputOptions(addViewOptions(command)))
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

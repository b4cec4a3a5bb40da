import { type Command, Option } from "commander";
import { BACKENDS } from "../../backends.ts";
import { addInputOptions, type InputOptions } from "../../input/options.ts";
import { addMandateOptions, type MandateOptions } from "../../mandate/options.ts";
import { addOutputOptions, type OutputOptions } from "../../output/options.ts";
import { positiveNumber, wholeNumber } from "../../parse-option.ts";
import { addMeasureOptions, type MeasureOptions } from "../measure-options.ts";
import { addScenarioOptions, type ScenarioOptions } from "./scenario-options.ts";

export interface SolveOptions
  extends InputOptions,
    OutputOptions,
    MeasureOptions,
    MandateOptions,
    ScenarioOptions {
  readonly investment?: number;
  readonly riskAppetite?: number;
  readonly algorithm?: "cutting-plane" | "rockafellar-uryasev";
  readonly solver?: string;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly timeLimit?: number;
  readonly stress?: boolean;
}

const EXAMPLES = `
Examples:
  riskbudget solve prices.csv --window 1260 --measure es:0.95
  riskbudget solve prices.csv --assets SPY,TLT,GLD --budget SPY=2,TLT=1,GLD=1
  riskbudget solve prices.csv --measure volatility --investment 1000000
  riskbudget solve prices.csv --max-weight 8% --constraint "AAPL + MSFT <= 0.07"
  riskbudget solve prices.csv --mandate mandate.yaml --solver highs
  riskbudget solve prices.csv --model dcc-gjr --horizon 5 --seed 1 --uncertainty
  riskbudget solve scenarios.csv --input returns --probabilities p --format json`;

export function declareSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the weights under which each asset carries its share of the risk")
    .argument("<file...>", "prices, with a row per date and a column per asset");
  addMandateOptions(addMeasureOptions(command))
    .optionsGroup("Size:")
    .option("--investment <amount>", "also give exposures that add up to this", positiveNumber)
    .option("--risk-appetite <amount>", "also give exposures whose risk is this", positiveNumber)
    .optionsGroup("Solving:")
    .addOption(
      new Option("--algorithm <name>", "the default is cutting-plane").choices([
        "cutting-plane",
        "rockafellar-uryasev",
      ]),
    )
    .addOption(
      new Option("--solver <name>", "what solves the master; the default is newton").choices(
        Object.keys(BACKENDS),
      ),
    )
    .option(
      "--tolerance <gap>",
      "the relative gap to prove; the default is 1e-10, or 1e-6 on an LP solver",
      positiveNumber,
    )
    .option("--max-iterations <N>", "stop after this many evaluations of the risk", wholeNumber(1))
    .option("--time-limit <seconds>", "stop after this long", positiveNumber)
    .option("--stress", "add to JSON output the scenario weights that prove the bound");
  addOutputOptions(addInputOptions(addScenarioOptions(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: SolveOptions) =>
      (await import("./run.ts")).runSolve(files, options),
    );
}

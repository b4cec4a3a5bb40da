import { type Command, Option } from "commander";
import { addInputOptions, type InputOptions } from "../../input/options.ts";
import { addOutputOptions, type OutputOptions } from "../../output/options.ts";
import { positiveNumber, repeated, wholeNumber } from "../../parse-option.ts";
import { addMeasureOptions, type MeasureOptions } from "../measure-options.ts";

export interface SolveOptions extends InputOptions, OutputOptions, MeasureOptions {
  readonly budget?: readonly string[];
  readonly investment?: number;
  readonly riskAppetite?: number;
  readonly algorithm?: "cutting-plane" | "rockafellar-uryasev";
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
  riskbudget solve scenarios.csv --input returns --probabilities p --format json`;

export function declareSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the weights under which each asset carries its share of the risk")
    .argument("<file...>", "prices, with a row per date and a column per asset");
  addMeasureOptions(command)
    .optionsGroup("Portfolio:")
    .option("--budget <A=2,B=1|file>", "shares of the risk, in any scale; the default is equal", repeated)
    .option("--investment <amount>", "also give exposures that add up to this", positiveNumber)
    .option("--risk-appetite <amount>", "also give exposures whose risk is this", positiveNumber)
    .optionsGroup("Solving:")
    .addOption(
      new Option("--algorithm <name>", "the default is cutting-plane").choices([
        "cutting-plane",
        "rockafellar-uryasev",
      ]),
    )
    .option("--tolerance <gap>", "the relative gap to prove; the default is 1e-10", positiveNumber)
    .option("--max-iterations <N>", "stop after this many evaluations of the risk", wholeNumber(1))
    .option("--time-limit <seconds>", "stop after this long", positiveNumber)
    .option("--stress", "add to JSON output the scenario weights that prove the bound");
  addOutputOptions(addInputOptions(command))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: SolveOptions) =>
      (await import("./run.ts")).runSolve(files, options),
    );
}

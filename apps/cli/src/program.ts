import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { declareBacktest } from "./commands/backtest/declare.ts";
import { declareDownload } from "./commands/download/declare.ts";
import { declareExample } from "./commands/example/declare.ts";
import { declareFit } from "./commands/fit/declare.ts";
import { declareFrontier } from "./commands/frontier/declare.ts";
import { declareInspect } from "./commands/inspect/declare.ts";
import { declareRisk } from "./commands/risk/declare.ts";
import { declareSimulate } from "./commands/simulate/declare.ts";
import { declareSolve } from "./commands/solve/declare.ts";
import { declareTrades } from "./commands/trades/declare.ts";
import { declareWorker } from "./commands/worker/declare.ts";
import { EXIT_MEANINGS } from "./exit-codes.ts";
import { printableLines } from "./output/lines.ts";
import { hidePasswords } from "./output/passwords.ts";
import { watchRepeatedOptions } from "./repeated-options.ts";

/**
 * Each command has a folder in `commands/`. Its `declare.ts` is loaded on every run, so it holds only flags and
 * help, and imports `run.ts` when the command is chosen.
 */
const COMMANDS: readonly ((program: Command) => void)[] = [
  declareSolve,
  declareFrontier,
  declareBacktest,
  declareWorker,
  declareFit,
  declareSimulate,
  declareRisk,
  declareTrades,
  declareInspect,
  declareDownload,
  declareExample,
];

/** `writeOut` takes the help and the version, in place of standard output. */
export function createProgram(writeOut?: (text: string) => void): Command {
  const exitCodes = Object.entries(EXIT_MEANINGS).map(([code, meaning]) => `  ${code}  ${meaning}`);
  const program = new Command("riskbudget")
    .description("Portfolios in which each asset carries its chosen share of the risk, with a proof.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      ...(writeOut && { writeOut }),
      outputError: (text, write) => write(printableLines(hidePasswords(text))),
    })
    .addHelpText(
      "after",
      `
Examples:
  riskbudget example
  riskbudget solve prices.csv --window 1260 --measure es:0.95
  riskbudget solve --help

Exit codes:
${exitCodes.join("\n")}`,
    );
  for (const declare of COMMANDS) declare(program);
  for (const command of program.commands) watchRepeatedOptions(command);
  return program;
}

import type { Command } from "commander";
import { wholeNumber } from "../../parse-option.ts";
import { queueOption } from "../../queue/options.ts";
import type { WorkerCommandOptions } from "./run.ts";

const HELP = `
It runs until it is stopped. Ctrl-C lets it finish the tasks in hand, and a second one ends it at once.

Examples:
  riskbudget worker --queue redis://HOST:PORT
  riskbudget backtest prices.csv --preset paper --queue redis://HOST:PORT`;

export function declareWorker(program: Command): void {
  program
    .command("worker")
    .description("lend this machine's cores to the backtests on a queue")
    .addOption(queueOption("the Redis to take tasks from"))
    .option(
      "--workers <N>",
      "how many tasks to run at once, each on a thread; the default is one per core",
      wholeNumber(1),
    )
    .option(
      "--lock-seconds <N>",
      "how long this worker may be silent before others get its tasks; the default is 30",
      wholeNumber(1),
    )
    .addHelpText("after", HELP)
    .action(async (options: WorkerCommandOptions) => (await import("./run.ts")).runWorker(options));
}

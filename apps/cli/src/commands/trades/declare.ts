import type { Command } from "commander";
import { addHoldingsOptions } from "../../input/holdings-options.ts";
import { addInputOptions, FILES_HELP } from "../../input/options.ts";
import { addOutputOptions } from "../../output/options.ts";
import { numberIn, repeated } from "../../parse-option.ts";
import { addReportOption } from "../../report/options.ts";
import { addMeasureFlags } from "../../strategy/flags.ts";
import type { TradesOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget trades prices.csv --weights solution.json --cash 10000
  riskbudget trades prices.csv --weights SPY=60%,TLT=40% --positions SPY=10,TLT=4 --cash 5000 --no-sell
  riskbudget trades prices.csv --weights solution.json --positions broker.csv --cost 5bp --output orders.csv`;

export function declareTrades(program: Command): void {
  const command = program
    .command("trades")
    .description("list the orders that bring your positions nearest to target weights")
    .argument("<file...>", FILES_HELP)
    .optionsGroup("Portfolio:")
    .requiredOption(
      "--weights <A=0.6,B=0.4|file>",
      "the targets, such as a saved solution; what they leave of 1 is cash, and shorts are negative",
      repeated,
    )
    .option("--rescale", "divide the weights by their sum")
    .option(
      "--positions <A=10,B=4|file>",
      "the shares held now, or a broker's export; the default is none",
      repeated,
    )
    .option(
      "--cash <amount>",
      "the cash held now, with any new money; negative to withdraw; the default is 0",
      numberIn({ type: "number" }),
    )
    .optionsGroup("Orders:")
    .option(
      "--lot <100|A=100|file>",
      "trade multiples of so many shares, of every asset or of those named; the default is 1",
      repeated,
    )
    .option("--fractional", "trade any fraction of a share, where no lot is given")
    .option(
      "--cost <10bp|A=5bp|file>",
      "the cost of a trade, as a part of its value, for every asset or for those named; the default is 0",
      repeated,
    )
    .option("--fee <amount>", "a fixed cost for each order", numberIn({ type: "number", min: 0 }))
    .option("--min-trade <amount>", "the least value of an order", numberIn({ type: "number", min: 0 }))
    .option("--no-sell", "only buy, as with new money");
  addReportOption(addOutputOptions(addInputOptions(addHoldingsOptions(addMeasureFlags(command), true))))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], options: TradesOptions) =>
      (await import("./run.ts")).runTrades(files, options),
    );
}

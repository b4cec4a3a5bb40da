import type { Command } from "commander";
import type { DownloadOptions } from "./run.ts";

const EXAMPLES = `
Examples:
  riskbudget download SPY TLT GLD --from 2015 --output prices.csv
  riskbudget download ^GSPC ^N225 --from 2000-01-04 --to 2020-12-31 | riskbudget solve -`;

export function declareDownload(program: Command): void {
  program
    .command("download")
    .description("fetch daily adjusted closes from Yahoo Finance, as CSV")
    .argument("<ticker...>", "Yahoo's symbols, such as SPY, ^GSPC or 7203.T")
    .option("--from <date>", "the first date: 2020-01-31, 2020-01 or 2020; the default is the earliest")
    .option("--to <date>", "the last date; the default is today")
    .option("--base-currency <code>", "convert every price to this currency, at Yahoo's rate of its date")
    .option("--output <file>", "write to this file instead of standard output")
    .addHelpText("after", EXAMPLES)
    .action(async (tickers: string[], options: DownloadOptions) =>
      (await import("./run.ts")).runDownload(tickers, options),
    );
}

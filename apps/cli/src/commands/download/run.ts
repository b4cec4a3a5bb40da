import { InputError, quote } from "@riskbudget/core";
import { dateRange, formatCsv } from "@riskbudget/io";
import { checkOutputPath } from "@riskbudget/io/node";
import { write } from "../../output/emit.ts";
import { type Closes, fetchCloses, type Service } from "./yahoo.ts";

export interface DownloadOptions {
  readonly from?: string;
  readonly to?: string;
  readonly output?: string;
}

const LIVE: Service = { fetch: (url, init) => fetch(url, init), retryDelays: [1000, 4000] };

function tickersOf(given: readonly string[]): string[] {
  const tickers = given.flatMap((list) => list.split(",")).map((ticker) => ticker.trim().toUpperCase());
  for (const [i, ticker] of tickers.entries()) {
    // A ticker becomes part of an address.
    if (!/^[\^\w][\w.=&-]*$/.test(ticker)) {
      throw new InputError(
        "invalid-ticker",
        `${quote(ticker)} is not a ticker. Give symbols such as SPY, ^GSPC or EURUSD=X.`,
      );
    }
    if (tickers.indexOf(ticker) < i)
      throw new InputError("duplicate-asset", `The ticker ${quote(ticker)} is given twice. Give each once.`);
  }
  return tickers;
}

/** Writes a wide CSV of adjusted closes, empty where an exchange was shut. If any ticker fails, nothing is written. */
export async function runDownload(
  given: readonly string[],
  options: DownloadOptions,
  service: Service = LIVE,
): Promise<void> {
  const tickers = tickersOf(given);
  const range = dateRange(options);
  if (range.start > Date.now())
    throw new InputError("invalid-date", `--from ${options.from} lies in the future. Give an earlier date.`);
  if (options.output !== undefined) await checkOutputPath(options.output);
  const columns: Closes[] = [];
  for (const ticker of tickers) columns.push(await fetchCloses(ticker, range, service));
  const dates = [...new Set(columns.flatMap((closes) => [...closes.keys()]))].sort();
  const rows = dates.map((date) => [date, ...columns.map((closes) => closes.get(date) ?? Number.NaN)]);
  await write(formatCsv([["Date", ...tickers], ...rows]), options.output, []);
}

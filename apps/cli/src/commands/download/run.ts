import { InputError, isInputError, listNames, quote } from "@riskbudget/core";
import { dateRange, formatCsv } from "@riskbudget/io";
import { checkOutputPath } from "@riskbudget/io/node";
import { warn, write } from "../../output/emit.ts";
import { notice } from "../../output/progress.ts";
import type { Prices } from "./bars.ts";
import { currencyLine, downloadWarnings } from "./findings.ts";
import type { Service } from "./transport.ts";
import { fetchPrices } from "./yahoo.ts";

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

/** Goes on after a failure, so that one run names them all. Only a rate limit, which holds for every ticker, ends it. */
async function fetchAll(
  tickers: readonly string[],
  range: { start: number; end: number },
  service: Service,
): Promise<Map<string, Prices>> {
  const downloads = new Map<string, Prices>();
  const failures = new Map<string, InputError>();
  for (const ticker of tickers) {
    try {
      downloads.set(ticker, await fetchPrices(ticker, range, service));
    } catch (error) {
      if (!isInputError(error)) throw error;
      failures.set(ticker, error);
      if (error.code === "rate-limited") break;
    }
  }
  const [first] = failures.values();
  if (!first) return downloads;
  if (tickers.length === 1) throw first;
  const untried = tickers.slice(downloads.size + failures.size);
  const lines = [
    `${failures.size} of ${tickers.length} tickers failed, so nothing was written: ${listNames([...failures.keys()], tickers.length)}.`,
    ...Array.from(failures.values(), ({ message }) => `  ${message}`),
    ...(untried.length > 0 ? [`  Not asked for after that: ${listNames(untried)}.`] : []),
  ];
  throw new InputError(first.code, lines.join("\n"), { cause: first });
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
  const downloads = await fetchAll(tickers, range, service);
  notice(currencyLine(downloads));
  warn({ diagnostics: downloadWarnings(downloads) });
  const columns = Array.from(downloads.values(), ({ closes }) => closes);
  const dates = [...new Set(columns.flatMap((closes) => [...closes.keys()]))].sort();
  const rows = dates.map((date) => [date, ...columns.map((closes) => closes.get(date) ?? Number.NaN)]);
  await write(formatCsv([["Date", ...tickers], ...rows]), options.output, []);
}

import { setTimeout as sleep } from "node:timers/promises";
import { countOf, InputError, inputError, listNames, printable, quote } from "@riskbudget/core";
import { dateRange, formatCsv } from "@riskbudget/io";
import { checkOutputs } from "../../output/check.ts";
import { warn, write } from "../../output/emit.ts";
import { notice } from "../../output/progress.ts";
import { barWarnings, type Column, columnOf } from "./column.ts";
import { baseUnit, inCurrency } from "./convert.ts";
import { currencyWarnings } from "./currencies.ts";
import { type Service, Transport } from "./transport.ts";
import { fetchChart, type Span } from "./yahoo.ts";

export interface DownloadOptions {
  readonly from?: string;
  readonly to?: string;
  readonly baseCurrency?: string;
  readonly output?: string;
}

const LIVE: Service = {
  fetch: (url, init) => fetch(url, init),
  retryDelays: [1000, 4000],
  timeout: 30_000,
  now: () => Date.now(),
  sleep,
};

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

async function fetchColumn(
  ticker: string,
  range: Span,
  service: Service,
  transport: Transport,
): Promise<Column> {
  // Read before the request, so that a reply from just before the close is not taken as final.
  const now = service.now();
  return columnOf(ticker, await fetchChart(ticker, range, now, transport), range, now);
}

/** Every ticker's column, or else one error that names each failure, under the code of the first. */
async function fetchColumns(
  tickers: readonly string[],
  range: Span,
  service: Service,
  transport: Transport,
): Promise<Column[]> {
  const columns: Column[] = [];
  const failures = new Map<string, InputError>();
  for (const ticker of tickers) {
    if (transport.halted) break;
    try {
      columns.push(await fetchColumn(ticker, range, service, transport));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.set(ticker, error);
    }
  }
  if (failures.size === 0) return columns;
  const errors = [...failures.values()];
  const reasons = errors.map(({ message }) => message);
  const unasked = tickers.slice(columns.length + failures.size);
  if (unasked.length > 0)
    reasons.push(`No request was made for ${listNames(unasked, unasked.length)}, since ${transport.halted}.`);
  const assets = [...failures.keys(), ...unasked];
  const heading = `${assets.length} of ${countOf(tickers.length, "ticker")} failed, so nothing is written.`;
  throw inputError(errors[0].code, [heading, ...reasons].join("\n  "), { assets, cause: errors[0] });
}

function describeColumn({ ticker, currency = "unknown currency", closes }: Column): string {
  const dates = [...closes.keys()].sort();
  return `${ticker}: ${printable(currency)}, ${countOf(dates.length, "close")} from ${dates[0]} to ${dates.at(-1)}`;
}

/** Writes a wide CSV of adjusted closes, empty where an exchange was shut. If any ticker fails, nothing is written. */
export async function runDownload(
  given: readonly string[],
  options: DownloadOptions,
  overrides: Partial<Service> = {},
): Promise<void> {
  const service = { ...LIVE, ...overrides };
  const tickers = tickersOf(given);
  const range = dateRange(options);
  if (range.start > service.now())
    throw new InputError("invalid-date", `--from ${options.from} lies in the future. Give an earlier date.`);
  await checkOutputs(options, []);
  const base = options.baseCurrency === undefined ? undefined : baseUnit(options.baseCurrency);
  const transport = new Transport(service);
  const quoted = await fetchColumns(tickers, range, service, transport);
  const { columns, notes } = base
    ? await inCurrency(quoted, base, range, (ticker, span) => fetchColumn(ticker, span, service, transport))
    : { columns: quoted, notes: [] };
  for (const line of [...quoted.map(describeColumn), ...notes]) notice(line);
  warn({ diagnostics: [...currencyWarnings(columns), ...barWarnings(columns)] });
  const dates = [...new Set(columns.flatMap(({ closes }) => [...closes.keys()]))].sort();
  const rows = dates.map((date) => [date, ...columns.map(({ closes }) => closes.get(date) ?? Number.NaN)]);
  await write(formatCsv([["Date", ...tickers], ...rows]), options.output, []);
}

import { type Diagnostic, InputError, joinWords, listNames, quote, rounded, warning } from "@riskbudget/core";
import { datedBars } from "./trading-days.ts";
import type { Chart, Span } from "./yahoo.ts";

/** One ticker's part of the table. */
export interface Column {
  readonly ticker: string;
  readonly currency?: string;
  /** Adjusted closes by the exchange's own date. */
  readonly closes: ReadonlyMap<string, number>;
  /** The dates whose bars are left out, since their trading has not ended. */
  readonly unfinished: readonly string[];
  /** The dates that came with several prices, and those prices in order of time. */
  readonly repeated: ReadonlyMap<string, readonly number[]>;
}

/** Yahoo's prices have single precision. */
const SAME_PRICE = 1e-6;

/** The finished days of a chart that lie in `range`. Of several prices on a date, the latest counts. */
export function columnOf(ticker: string, chart: Chart, range: Span, now: number): Column {
  const closes = new Map<string, number>();
  const unfinished = new Set<string>();
  const repeated = new Map<string, number[]>();
  const bars = datedBars(chart, now);
  for (const bar of bars) {
    if (bar.day < range.start || bar.day >= range.end) continue;
    const date = new Date(bar.day).toISOString().slice(0, 10);
    if (!bar.finished) {
      unfinished.add(date);
      continue;
    }
    const earlier = closes.get(date);
    closes.set(date, bar.close);
    if (earlier === undefined) continue;
    // After the close, the live quote usually just repeats the day's bar.
    const echo = bar === bars.at(-1) && Math.abs(bar.close - earlier) <= SAME_PRICE * Math.abs(earlier);
    if (!echo) repeated.set(date, [...(repeated.get(date) ?? [earlier]), bar.close]);
  }
  if (closes.size > 0)
    return { ticker, currency: chart.currency, closes, unfinished: [...unfinished], repeated };
  const aside = unfinished.size > 0 ? `, only the unfinished bar of ${joinWords([...unfinished])}` : "";
  throw new InputError(
    "no-rows",
    `Yahoo Finance has no adjusted closes of ${quote(ticker)} for these dates${aside}. Widen --from and --to, or leave it out.`,
  );
}

/** What was left out of the columns. Tickers with the same unfinished date share a warning. */
export function barWarnings(columns: readonly Column[]): Diagnostic[] {
  const open = [...new Set(columns.flatMap(({ unfinished }) => unfinished))].sort().map((date) => {
    const assets = columns.filter(({ unfinished }) => unfinished.includes(date)).map(({ ticker }) => ticker);
    return warning(
      "unfinished-bar",
      `The latest price of ${listNames(assets, assets.length)}, on ${date}, is left out: that session is unfinished, so it is not a close yet.`,
      { assets, rows: [date] },
    );
  });
  const twice = columns
    .filter(({ repeated }) => repeated.size > 0)
    .map(({ ticker, repeated }) => {
      const cases = [...repeated].map(
        ([date, prices]) => `${date} (${prices.map((price) => rounded(price, 7)).join(", then ")})`,
      );
      return warning(
        "repeated-bar",
        `Yahoo Finance gives ${quote(ticker)} more than one price on ${joinWords(cases, 5)}. The latest is kept.`,
        { assets: [ticker], rows: [...repeated.keys()] },
      );
    });
  return [...open, ...twice];
}

import { InputError } from "@riskbudget/core";
import YahooFinance from "yahoo-finance2";
import { refusal, type Transport, unusableReply } from "./transport.ts";

/** The times from `start` up to but not including `end`, in milliseconds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Bar {
  readonly time: number;
  /** Adjusted for splits and dividends. */
  readonly close: number;
}

/** What the service says of one ticker. */
export interface Chart {
  readonly timeZone: string;
  readonly currency?: string;
  /** The regular hours that are in progress, or else the last or the next ones. */
  readonly session?: Span;
  readonly lastTrade?: number;
  /** The bars that have a price, oldest first. The last may be a live quote, stamped with the last trade's time. */
  readonly bars: readonly Bar[];
}

/** The library turns seconds into dates only as far as a reply fits its schema. */
type Stamp = Date | number | null;

/** The parts of a reply that are used. They are checked here, so that a change to the others breaks nothing. */
interface Reply {
  readonly meta?: {
    readonly exchangeTimezoneName?: string;
    readonly currency?: string | null;
    readonly dataGranularity?: string;
    readonly regularMarketTime?: Stamp;
    readonly currentTradingPeriod?: { readonly regular?: { readonly start?: Stamp; readonly end?: Stamp } };
  };
  readonly quotes: readonly { readonly date: Date; readonly adjclose?: number | null }[];
}

export const DAY = 86_400_000;
const EARLIEST = Date.UTC(1900, 0, 1);

function timeOf(stamp: Stamp | undefined): number | undefined {
  return (stamp instanceof Date ? stamp.getTime() : 1000 * Number(stamp)) || undefined;
}

function chartOf({ meta, quotes }: Reply): Chart {
  if (!meta?.exchangeTimezoneName) throw new Error("the reply names no time zone");
  if (meta.dataGranularity && meta.dataGranularity !== "1d")
    throw new Error(`the reply has bars of ${meta.dataGranularity}, not of a day`);
  const start = timeOf(meta.currentTradingPeriod?.regular?.start);
  const end = timeOf(meta.currentTradingPeriod?.regular?.end);
  return {
    // This throws for a zone that Node does not know.
    timeZone: new Intl.DateTimeFormat("en-US", { timeZone: meta.exchangeTimezoneName }).resolvedOptions()
      .timeZone,
    currency: meta.currency?.trim() || undefined,
    session: start && end ? { start, end } : undefined,
    lastTrade: timeOf(meta.regularMarketTime),
    bars: quotes
      .flatMap(({ date, adjclose }) => {
        if (Number.isNaN(date.getTime())) throw new Error("a bar has no time");
        return typeof adjclose === "number" ? [{ time: date.getTime(), close: adjclose }] : [];
      })
      .sort((a, b) => a.time - b.time),
  };
}

/** One ticker's daily bars, for at least the dates in `range`. */
export async function fetchChart(
  ticker: string,
  range: Span,
  now: number,
  transport: Transport,
): Promise<Chart> {
  // Below Node 22 the constructor logs a warning, and then works as usual: see docs/installing.md.
  const quiet = (): void => undefined;
  const yahoo = new YahooFinance({
    versionCheck: false,
    logger: { info: quiet, warn: quiet, error: quiet, debug: quiet, dir: quiet },
  });
  // A day more on each side covers every time zone.
  const query = {
    period1: new Date(Math.max(range.start, EARLIEST) - DAY),
    period2: new Date(Math.min(range.end, now) + DAY),
    interval: "1d",
    includePrePost: false,
  } as const;
  try {
    const reply = await yahoo.chart(ticker, query, {
      validateResult: false,
      fetch: (url, init) => transport.fetch(ticker, url, init),
    });
    return chartOf(reply as Reply);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Error && /^No data found/.test(error.message)) throw refusal(ticker, 404);
    throw unusableReply(ticker, error);
  }
}

import { InputError, quote } from "@riskbudget/core";
import YahooFinance from "yahoo-finance2";

/** Adjusted closes by the exchange's own calendar date. */
export type Closes = ReadonlyMap<string, number>;

export interface Service {
  readonly fetch: typeof fetch;
  /** The milliseconds to wait before each further try, after a rate limit or a server's fault. */
  readonly retryDelays: readonly number[];
}

/** The parts of a reply that are used. They are checked here, so that a change to the others breaks nothing. */
interface Chart {
  readonly meta?: { readonly exchangeTimezoneName?: string };
  readonly quotes: readonly { readonly date: Date; readonly adjclose?: number | null }[];
}

const DAY = 86_400_000;
const TIMEOUT = 30_000;
const EARLIEST = Date.UTC(1900, 0, 1);

function refusal(ticker: string, status: number): InputError {
  if (status === 404) {
    return new InputError(
      "unknown-ticker",
      `Yahoo Finance does not know the ticker ${quote(ticker)}. Check its spelling, and its exchange's suffix, as in 7203.T.`,
    );
  }
  if (status === 429) {
    return new InputError(
      "rate-limited",
      `Yahoo Finance refused ${quote(ticker)} because of its rate limit. Wait some minutes and try again.`,
    );
  }
  const advice = status === 400 ? "It may have no prices for these dates." : "Try again later.";
  return new InputError(
    "download-failed",
    `Yahoo Finance answered HTTP ${status} for ${quote(ticker)}. ${advice}`,
  );
}

/** A transport that tries again where that may help, and turns a refusal into an error that names the ticker. */
function patientFetch(ticker: string, service: Service): typeof fetch {
  return async (url, init) => {
    for (let attempt = 0; ; attempt++) {
      const response = await service.fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
      if (response.ok) return response;
      await response.body?.cancel();
      const passing = response.status === 429 || response.status >= 500;
      if (!passing || attempt >= service.retryDelays.length) throw refusal(ticker, response.status);
      await new Promise((resolve) => setTimeout(resolve, service.retryDelays[attempt]));
    }
  };
}

/** Sydney opens on the day before in UTC, so dates are taken in the exchange's zone. */
function closesOf({ meta, quotes }: Chart, start: number, end: number): Closes {
  const timeZone = meta?.exchangeTimezoneName;
  if (!timeZone) throw new Error("the reply names no time zone");
  const calendar = new Intl.DateTimeFormat("en-US", {
    timeZone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  const closes = new Map<string, number>();
  for (const { date, adjclose } of quotes) {
    const parts = Object.fromEntries(calendar.formatToParts(date).map(({ type, value }) => [type, value]));
    const day = `${parts.year}-${parts.month}-${parts.day}`;
    // A day in progress can come twice. The later quote is the newer.
    if (typeof adjclose === "number" && Date.parse(day) >= start && Date.parse(day) < end)
      closes.set(day, adjclose);
  }
  return closes;
}

/** One ticker's adjusted closes on the dates from `start` up to but not including `end`. */
export async function fetchCloses(
  ticker: string,
  { start, end }: { start: number; end: number },
  service: Service,
): Promise<Closes> {
  const quiet = (): void => undefined;
  const yahoo = new YahooFinance({
    versionCheck: false,
    logger: { info: quiet, warn: quiet, error: quiet, debug: quiet, dir: quiet },
  });
  // A day more on each side covers every time zone.
  const query = {
    period1: new Date(Math.max(start, EARLIEST) - DAY),
    period2: new Date(Math.min(end, Date.now()) + DAY),
    interval: "1d",
    includePrePost: false,
  } as const;
  let closes: Closes;
  try {
    const chart = await yahoo.chart(ticker, query, {
      validateResult: false,
      fetch: patientFetch(ticker, service),
    });
    closes = closesOf(chart as Chart, start, end);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    if (/^No data found/.test(cause)) throw refusal(ticker, 404);
    throw new InputError(
      "download-failed",
      `No usable reply came from Yahoo Finance for ${quote(ticker)}: ${quote(cause)}. Check the connection, or try again later.`,
      { cause: error },
    );
  }
  if (closes.size > 0) return closes;
  throw new InputError(
    "no-rows",
    `Yahoo Finance has no adjusted closes of ${quote(ticker)} for these dates. Widen --from and --to, or leave it out.`,
  );
}

import { InputError, quote } from "@riskbudget/core";
import YahooFinance from "yahoo-finance2";
import { type Chart, DAY, type Prices, pricesOf } from "./bars.ts";
import { patientFetch, refusal, type Service } from "./transport.ts";

const EARLIEST = Date.UTC(1900, 0, 1);

/** One ticker's adjusted closes on the dates from `start` up to but not including `end`. */
export async function fetchPrices(
  ticker: string,
  { start, end }: { start: number; end: number },
  service: Service,
): Promise<Prices> {
  const now = (service.now ?? Date.now)();
  // The library logs that it wants Node 22, and then carries on. The manual says what we support.
  const quiet = (): void => undefined;
  const yahoo = new YahooFinance({
    versionCheck: false,
    logger: { info: quiet, warn: quiet, error: quiet, debug: quiet, dir: quiet },
  });
  // A day more on each side covers every time zone.
  const query = {
    period1: new Date(Math.max(start, EARLIEST) - DAY),
    period2: new Date(Math.min(end, now) + DAY),
    interval: "1d",
    includePrePost: false,
  } as const;
  let prices: Prices;
  try {
    const chart = await yahoo.chart(ticker, query, {
      validateResult: false,
      fetch: patientFetch(ticker, service),
    });
    prices = pricesOf(chart as Chart, { start, end }, now);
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
  if (prices.closes.size > 0) return prices;
  const open = prices.unfinished ? `, since the market is still open on ${prices.unfinished}` : "";
  throw new InputError(
    "no-rows",
    `Yahoo Finance has no adjusted closes of ${quote(ticker)} for these dates${open}. Widen --from and --to, or leave it out.`,
  );
}

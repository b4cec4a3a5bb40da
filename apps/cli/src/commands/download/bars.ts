/** The library turns these into dates only where a reply passes its own checks. Otherwise they stay Unix seconds. */
type Stamp = Date | number;

/** The parts of a reply that are used. They are checked here, so that a change to the others breaks nothing. */
export interface Chart {
  readonly meta?: {
    readonly exchangeTimezoneName?: string;
    readonly currency?: string | null;
    /** That of the last trade. */
    readonly regularMarketTime?: Stamp;
    readonly currentTradingPeriod?: { readonly regular?: { readonly end?: Stamp } };
  };
  readonly quotes: readonly { readonly date: Date; readonly adjclose?: number | null }[];
}

/** One ticker's prices. */
export interface Prices {
  /** Adjusted closes by the exchange's own calendar date. */
  readonly closes: ReadonlyMap<string, number>;
  readonly currency?: string;
  /** The date of a bar that was left out because its market is still open. */
  readonly unfinished?: string;
  /** Past dates with two bars that disagree. The later one is kept. */
  readonly repeated: readonly string[];
}

export const DAY = 86_400_000;
const HOUR = 3_600_000;

const timeOf = (stamp: Stamp | undefined): number =>
  typeof stamp === "number" ? 1000 * stamp : Number(stamp);
const dateOf = (clock: number): string => new Date(clock).toISOString().slice(0, 10);

/** What an exchange's clocks show at a time, as if that were UTC. The reply's own offset is only today's. */
function clockIn(timeZone: string): (time: number) => number {
  const fields = {
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  } as const;
  const format = new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...fields });
  return (time) => {
    const { year, month, day, hour, minute, second } = Object.fromEntries(
      format.formatToParts(time).map(({ type, value }) => [type, Number(value)]),
    );
    return Date.UTC(year, month - 1, day, hour, minute, second);
  };
}

/**
 * A daily bar that should stand at midnight can be stamped exactly 22:00 or 23:00 of the day before, where the service
 * has the wrong offset for daylight saving. The last quote may instead be a trade that was really made then.
 */
function barDate(clock: number, mayBeTrade: boolean): string {
  const beforeMidnight = (DAY - (clock % DAY)) % DAY;
  const isEarly = !mayBeTrade && (beforeMidnight === HOUR || beforeMidnight === 2 * HOUR);
  return dateOf(isEarly ? clock + beforeMidnight : clock);
}

/** The closes from `start` up to but not including `end`. Sydney opens on the day before in UTC, so dates are local. */
export function pricesOf(
  { meta, quotes }: Chart,
  { start, end }: { start: number; end: number },
  now: number,
): Prices {
  if (!meta?.exchangeTimezoneName) throw new Error("the reply names no time zone");
  const clockAt = clockIn(meta.exchangeTimezoneName);
  const close = timeOf(meta.currentTradingPeriod?.regular?.end);
  // A market that trades around the clock may close at midnight, which belongs to the day that it ends.
  const openDay = now < close ? dateOf(clockAt(close - 1000)) : undefined;
  const closes = new Map<string, number>();
  const repeated: string[] = [];
  let unfinished: string | undefined;
  for (const [k, { date, adjclose }] of quotes.entries()) {
    const [time, isLast] = [date.getTime(), k === quotes.length - 1];
    const day = barDate(clockAt(time), isLast && time === timeOf(meta.regularMarketTime));
    if (typeof adjclose !== "number" || Date.parse(day) < start || Date.parse(day) >= end) continue;
    if (openDay !== undefined && day >= openDay) unfinished = day;
    else {
      // The last day often comes twice, as a bar and as the last trade.
      if (!isLast && (closes.get(day) ?? adjclose) !== adjclose) repeated.push(day);
      closes.set(day, adjclose);
    }
  }
  return { closes, currency: meta.currency || undefined, unfinished, repeated };
}

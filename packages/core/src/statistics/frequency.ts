/** In milliseconds. @internal */
export const DAY = 86_400_000;
/** The mean calendar year, in milliseconds. @internal */
export const YEAR: number = 365.25 * DAY;

/** How often the rows of a history come. */
export interface Frequency {
  /** Judged by the median step between rows. */
  readonly name: "intraday" | "daily" | "weekly" | "monthly" | "quarterly" | "yearly" | "irregular";
  /**
   * Rows a year: 252 for trading days, 365 where weekends count, and bars a day times those days within a day. A history
   * or an inspection has the true count, where its dates show that to be over 2% away.
   */
  readonly perYear: number;
}

/** The name, the usual step's bounds in days, and the rows a year. */
const FREQUENCIES = [
  ["weekly", 6, 8, 52],
  ["monthly", 27, 33, 12],
  ["quarterly", 88, 94, 4],
  ["yearly", 360, 370, 1],
] as const;

/** The median distance between neighbours among two or more ordered times; the lower of two middle ones. @internal */
export function medianStep(times: Float64Array): number {
  const steps = times.subarray(1).map((time, i) => time - times[i]);
  return steps.sort()[(steps.length - 1) >> 1];
}

/** The rows in a year at the mean pace of two or more ordered times, nights and gaps included. @internal */
export function meanRowsPerYear(times: Float64Array): number {
  return ((times.length - 1) * 365.25 * DAY) / (times[times.length - 1] - times[0]);
}

/** The number of rows on each calendar day that has any. */
function rowsByDay(times: Float64Array): number[] {
  const counts: number[] = [];
  for (let i = 0; i < times.length; i++) {
    if (i > 0 && Math.floor(times[i] / DAY) === Math.floor(times[i - 1] / DAY)) counts[counts.length - 1]++;
    else counts.push(1);
  }
  return counts;
}

/** The rows of a usual day. The first and the last may be cut short, so they count only if there is no other. */
export function barsPerDay(times: Float64Array): number {
  const counts = rowsByDay(times);
  const whole = (counts.length > 2 ? counts.slice(1, -1) : counts).sort((a, b) => a - b);
  return whole[whole.length >> 1];
}

/** Bars a day × trading days. Less than a week may hold no weekend, so then only trading round the clock gives 365. */
function intradayYear(times: Float64Array, step: number): number {
  const bars = barsPerDay(times);
  const days = Math.floor(times[times.length - 1] / DAY) - Math.floor(times[0] / DAY) + 1;
  const everyDay = rowsByDay(times).length > 0.9 * days && (days >= 7 || bars * step >= DAY);
  return bars * (everyDay ? 365 : 252);
}

/** How often ordered times come, with the nominal count of a year. Undefined for fewer than two. @internal */
export function frequencyOf(times: Float64Array): Frequency | undefined {
  if (times.length < 2) return undefined;
  const step = medianStep(times);
  const days = step / DAY;
  if (days < 1) return { name: "intraday", perYear: intradayYear(times, step) };
  if (days === 1) {
    // 1 January 1970 was a Thursday.
    const weekend = times.filter((time) => [2, 3].includes(((Math.floor(time / DAY) % 7) + 7) % 7));
    return { name: "daily", perYear: weekend.length > times.length / 4 ? 365 : 252 };
  }
  const known = FREQUENCIES.find(([, least, most]) => days >= least && days <= most);
  return known
    ? { name: known[0], perYear: known[3] }
    : { name: "irregular", perYear: meanRowsPerYear(times) };
}

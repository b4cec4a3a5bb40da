const DAY = 86_400_000;

/** How often the rows of a history come. */
export interface Frequency {
  /** Judged by the median step between rows. */
  readonly name: "intraday" | "daily" | "weekly" | "monthly" | "quarterly" | "yearly" | "irregular";
  /** Rows a year: 252 for trading days, and 365 where weekends count. */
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

/** How often ordered times come. Undefined for fewer than two. @internal */
export function frequencyOf(times: Float64Array): Frequency | undefined {
  if (times.length < 2) return undefined;
  const days = medianStep(times) / DAY;
  const observed = ((times.length - 1) * 365.25 * DAY) / (times[times.length - 1] - times[0]);
  if (days < 1) return { name: "intraday", perYear: observed };
  if (days === 1) {
    // 1 January 1970 was a Thursday.
    const weekend = times.filter((time) => [2, 3].includes(((Math.floor(time / DAY) % 7) + 7) % 7));
    return { name: "daily", perYear: weekend.length > times.length / 4 ? 365 : 252 };
  }
  const known = FREQUENCIES.find(([, least, most]) => days >= least && days <= most);
  return known ? { name: known[0], perYear: known[3] } : { name: "irregular", perYear: observed };
}

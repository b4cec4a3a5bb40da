import { Random } from "@riskbudget/numerics";

/** A strategy's weights as a row per date. */
export function weightRows({ assets, dates, strategies }, strategy = 0) {
  const { weights } = strategies[strategy];
  return dates.map((_, t) => Array.from(weights.subarray(t * assets.length, (t + 1) * assets.length)));
}

/** The dates at whose close a strategy traded. */
export function tradeDates({ startDate, dates, strategies }, strategy = 0) {
  return [startDate, ...dates].filter((_, t) => strategies[strategy].turnover[t] > 0);
}

/** Day 0 of a `calendarHistory` is a Monday. */
export const isWeekday = (day) => day % 7 < 5;

/** Prices from 4 January 2021, for each asset on the days that its calendar picks. */
export function calendarHistory(days, calendars) {
  const random = new Random(1);
  const assets = Object.keys(calendars);
  const prices = assets.map(() => 100);
  const rows = Array.from({ length: days }, (_, day) => ({
    date: new Date(Date.UTC(2021, 0, 4 + day)).toISOString().slice(0, 10),
    row: assets.map((asset, i) => {
      prices[i] *= 0.98 + 0.04 * random.uniform();
      return calendars[asset](day) ? prices[i] : Number.NaN;
    }),
  })).filter(({ row }) => row.some(Number.isFinite));
  return { assets, dates: rows.map(({ date }) => date), values: rows.map(({ row }) => row) };
}

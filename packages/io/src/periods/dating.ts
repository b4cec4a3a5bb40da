import { medianStep } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import type { Series, Timeline } from "../table/series.ts";
import { daysFromStart, daysToClose, PERIODS, type Period } from "./period.ts";

/** When a series has values. Series without gaps that share a timeline share one. */
export interface Dating extends Pick<Timeline, "times" | "rows" | "unit"> {
  /** The usual days between two values. Undefined where there are too few to tell. */
  readonly step: number | undefined;
  /** Set if it has a value a week, a month, a quarter or a year. */
  readonly period: Period | undefined;
  /** Such as "daily" or "14-day". */
  readonly frequency: string;
  /** Where in its period a value is dated. One dated by the start is taken to stand for the whole period. */
  readonly position: "start" | "inside" | "end";
  /** The usual days from a value's date to the close of its period. */
  readonly lag: number;
}

export type TimeRange = { readonly start: number; readonly end: number };

/** A weekend and holidays keep a month's first or last trading day within so many days of its edge. */
export const EDGE_DAYS = 4;
/** A series with gaps needs so many values to show a frequency other than that of its file. */
const ENOUGH = 3;

/** The rows of a dated series on which it has a value, in time order. */
function valuedRows({ numbers }: Series, timeline: Timeline): Pick<Timeline, "times" | "rows"> {
  if (numbers.count === numbers.values.length) return timeline;
  const times = new Float64Array(timeline.times.length);
  const rows = new Int32Array(times.length);
  let count = 0;
  for (let i = 0; i < times.length; i++) {
    if (Number.isNaN(numbers.values.at(timeline.rows[i]))) continue;
    times[count] = timeline.times[i];
    rows[count++] = timeline.rows[i];
  }
  return { times: times.subarray(0, count), rows: rows.subarray(0, count) };
}

/** The index of the last time that is at most `time`, or −1. */
export function lastUpTo(times: Float64Array | Int32Array, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const median = (values: Float64Array): number => values.sort()[values.length >> 1];

const periodOfStep = (step: number): Period | undefined =>
  Object.values(PERIODS).find(({ steps }) => step >= steps[0] && step <= steps[1]);

/** The median step in days, unless the steps are so uneven that it is no frequency. */
function steadyStep(times: Float64Array): number | undefined {
  // Most series are daily, which a count shows without sorting.
  let days = 0;
  for (let i = 1; i < times.length; i++) if (times[i] - times[i - 1] === DAY) days++;
  if (2 * days >= times.length) return 1;
  const step = medianStep(times);
  if ((step >= DAY && step <= EDGE_DAYS * DAY) || periodOfStep(step / DAY)) return step / DAY;
  let steady = 0;
  for (let i = 1; i < times.length; i++) if (Math.abs(times[i] - times[i - 1] - step) <= step / 4) steady++;
  return times.length > ENOUGH && steady >= (2 / 3) * (times.length - 1) ? step / DAY : undefined;
}

function frequencyName(step: number | undefined, unit: Timeline["unit"]): string {
  if (step === undefined) return unit === "time" ? "intraday" : "irregular";
  if (step < 1) return `${Number((step * 1440).toPrecision(4))}-minute`;
  return step <= EDGE_DAYS ? "daily" : `${Math.round(step)}-day`;
}

function habitsOf(series: Series, timeline: Timeline, range: TimeRange): Omit<Dating, "times" | "rows"> {
  // A few gaps do not change the usual step over all rows.
  const isDense = series.numbers.count > 0.9 * timeline.times.length;
  const isUnbounded = !Number.isFinite(range.start) && !Number.isFinite(range.end);
  const { times } = isDense && isUnbounded ? timeline : valuedRows(series, timeline);
  const { unit } = timeline;
  const within = times.subarray(lastUpTo(times, range.start - 1) + 1, lastUpTo(times, range.end - 1) + 1);
  const judged = [within, times].find(({ length }) => length >= ENOUGH) ?? timeline.times;
  const byUnit = unit === "month" ? 30 : unit === "year" ? 365 : undefined;
  const step = (judged.length > 1 ? (steadyStep(judged) ?? steadyStep(timeline.times)) : undefined) ?? byUnit;
  const period = step === undefined ? undefined : periodOfStep(step);
  const dating = { unit, step, period, frequency: period?.name ?? frequencyName(step, unit) };
  if (!period) return { ...dating, position: "end", lag: 0 };
  const edge = period.name === "weekly" ? 0 : EDGE_DAYS;
  if (byUnit || median(judged.map((time) => daysFromStart(period, time))) <= edge)
    return { ...dating, position: "start", lag: 0 };
  const lag = median(judged.map((time) => daysToClose(period, time)));
  return { ...dating, position: lag <= edge ? "end" : "inside", lag };
}

/** The rows are kept only once they are asked for, since for a large table they outweigh its values. */
function datingOf(series: Series, timeline: Timeline, range: TimeRange): Dating {
  let valued: Pick<Timeline, "times" | "rows"> | undefined;
  return {
    ...habitsOf(series, timeline, range),
    get times() {
      valued ??= valuedRows(series, timeline);
      return valued.times;
    },
    get rows() {
      valued ??= valuedRows(series, timeline);
      return valued.rows;
    },
  };
}

/** The dating of each series, judged by its values in `range`. Undefined unless all have dates. */
export function datingsOf(series: readonly Series[], range: TimeRange): Dating[] | undefined {
  const known = new Map<Timeline | Series, Dating>();
  const datings: Dating[] = [];
  for (const one of series) {
    if (!one.timeline) return undefined;
    const key = one.numbers.count === one.numbers.values.length ? one.timeline : one;
    const dating = known.get(key) ?? datingOf(one, one.timeline, range);
    known.set(key, dating);
    datings.push(dating);
  }
  return datings;
}

/**
 * The number of the series' own period for each of its values. A date that a weekend or a time zone has pushed over the
 * edge, as when a month's end is dated on the Monday after, is put back.
 */
export function ownPeriods({ times, position }: Dating, period: Period): Int32Array {
  const numbers = Int32Array.from(times, (time) => period.numberOf(time));
  const edge = period.name === "weekly" ? 1 : EDGE_DAYS;
  for (let i = 1; i < times.length; i++) {
    const step = numbers[i] - numbers[i - 1];
    if (position === "end" && step > 1 && daysFromStart(period, times[i]) < edge) numbers[i]--;
    const isLastDay = period.numberOf(times[i] + DAY) > numbers[i];
    // A last row may be the day's quote, added to the period that is under way.
    if (position === "start" && step === 0 && isLastDay && i < times.length - 1) numbers[i]++;
  }
  return numbers;
}

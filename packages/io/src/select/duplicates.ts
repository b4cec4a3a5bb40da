import { type Diagnostic, inputError, listNames, mention, phrase, warning } from "@riskbudget/core";
import { DAY, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { PeriodSummary } from "../periods/align.ts";
import { lastUpTo, type TimeRange } from "../periods/dating.ts";
import { PERIODS } from "../periods/period.ts";
import type { Duplicate, Series } from "../table/series.ts";
import { plural } from "../words.ts";

/** A diagnostic lists at most so many dates. */
const MOST_DATES = 20;

interface Found {
  readonly series: Series;
  readonly duplicates: readonly Duplicate[];
}

/** The time of a series' last value at or before `time`, or `time` if it has none. */
function lastValued({ timeline, numbers }: Series, time: number): number {
  if (!timeline) return time;
  let at = lastUpTo(timeline.times, time);
  while (at >= 0 && Number.isNaN(numbers.values.at(timeline.rows[at]))) at--;
  return at < 0 ? time : timeline.times[at];
}

/** The times from which a series' values reach the rows at `times`. A carried or resampled one may be older than its row. */
export function spanInUse(
  series: Series,
  times: Float64Array,
  periods: PeriodSummary | undefined,
  options: ReadOptions,
): TimeRange {
  const [first, last] = [times[0], times[times.length - 1]];
  if (!periods)
    return { start: options.missing === "carry" ? lastValued(series, first) : first, end: last + 1 };
  const { startOf, numberOf } = PERIODS[periods.frequency];
  return {
    start: holdsPrices(options) ? lastValued(series, first + DAY - 1) : startOf(numberOf(first)),
    end: startOf(numberOf(last) + 1),
  };
}

const dateOf = ({ timeline }: Series, time: number): string => formatDate(time, timeline?.unit ?? "day");

function opening(series: Series, { time, places }: Duplicate): string {
  const { later, earlier } = places();
  return `${later}: the date ${dateOf(series, time)} appears twice, also on ${earlier}`;
}

function summary(code: string, found: readonly Found[], outcome: string, option?: string): Diagnostic[] {
  if (found.length === 0) return [];
  const [{ series, duplicates }] = found;
  const times = new Set<number>();
  for (const one of found) for (const { time } of one.duplicates) times.add(time);
  const more = times.size > 1 ? ` The same goes for ${plural(times.size - 1, "more date")}.` : "";
  return [
    warning(code, `${opening(series, duplicates[0])}, ${outcome}.${more}`, {
      option,
      assets: found.map((one) => one.series.name),
      rows: Array.from(Float64Array.from(times).sort().subarray(0, MOST_DATES), (time) =>
        dateOf(series, time),
      ),
    }),
  ];
}

function refuse([{ series, duplicates }, ...others]: readonly Found[]): never {
  const [first] = duplicates;
  const alike = others.filter((other) => other.duplicates.some(({ time }) => time === first.time));
  const names = [series.name, ...alike.map((other) => other.series.name)];
  throw inputError(
    "duplicate-date",
    phrase`${opening(series, first)}, with another value for ${listNames(names, 3)}. Keep one row per date${series.long ? " and asset" : ""}, or ${mention("duplicates", "last", "give")}.`,
    { assets: series.long ? [series.name] : undefined, rows: [dateOf(series, first.time)] },
  );
}

/** Warns of the dates in use that a series has twice, and refuses them if their values differ and no option settles it. */
export function checkDuplicates(
  all: readonly Series[],
  spanOf: (series: Series) => TimeRange,
  options: ReadOptions,
): Diagnostic[] {
  const find = (conflicting: boolean): Found[] =>
    all.flatMap((series) => {
      if (!series.duplicates?.length) return [];
      const { start, end } = spanOf(series);
      const duplicates = series.duplicates.filter(
        ({ time, conflict }) => conflict === conflicting && time >= start && time < end,
      );
      return duplicates.length > 0 ? [{ series, duplicates }] : [];
    });
  const conflicts = find(true);
  if (conflicts.length > 0 && options.duplicates !== "last") refuse(conflicts);
  // A row that was corrected for one asset repeats the others, which needs no second warning.
  const settled = new Set(conflicts.flatMap(({ duplicates }) => duplicates.map(({ time }) => time)));
  const repeats = find(false).filter(({ duplicates }) => duplicates.some(({ time }) => !settled.has(time)));
  return [
    ...summary(
      "duplicate-replaced",
      conflicts,
      "with other values, of which the last are taken",
      "duplicates",
    ),
    ...summary("duplicate-rows", repeats, "with the same values, and counts once"),
  ];
}

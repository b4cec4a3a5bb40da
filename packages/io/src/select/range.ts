import { inputError, mention, phrase, quote } from "@riskbudget/core";
import { DAY, dayStart, formatDate } from "../cells/calendar.ts";
import type { ReadOptions } from "../options.ts";
import type { Joined } from "./join.ts";

/** The span of time that "2020", "2020-01", "2020-01-31" or "2020-01-31T16:00" covers; `end` lies outside it. */
function periodOf(text: string, option: "from" | "to"): { start: number; end: number } {
  const match = /^(\d{4})(?:-?(\d\d)(?:-?(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?)?)?$/.exec(
    text.trim(),
  );
  const [, year, month, day, hour, minute, second] = match ?? [];
  const first = dayStart(Number(year), Number(month ?? 1), Number(day ?? 1));
  if (Number.isNaN(first)) {
    throw inputError(
      "invalid-date",
      phrase`${mention(option)} takes a date such as 2020-01-31, 2020-01 or 2020, not ${quote(text)}.`,
    );
  }
  if (hour === undefined)
    return { start: first, end: day ? first + DAY : Date.UTC(Number(year), Number(month ?? 12), 1) };
  const start = first + 1000 * (3600 * Number(hour) + 60 * Number(minute) + Number(second ?? 0));
  return { start, end: start + (second ? 1000 : 60_000) };
}

/** The times from `start` up to but not including `end` that `from` and `to` admit. */
export function dateRange({ from, to }: Pick<ReadOptions, "from" | "to">): { start: number; end: number } {
  const start = from === undefined ? Number.NEGATIVE_INFINITY : periodOf(from, "from").start;
  const end = to === undefined ? Number.POSITIVE_INFINITY : periodOf(to, "to").end;
  if (start >= end)
    throw inputError(
      "invalid-date",
      phrase`${mention("from", from)} lies after ${mention("to", to)}. Swap them.`,
    );
  return { start, end };
}

/** The joined rows from `first` up to but not including `end` that lie between the dates asked for. */
export function rowRange(
  { count, times, unit, tracks }: Joined,
  options: ReadOptions,
): { first: number; end: number } {
  if (options.from === undefined && options.to === undefined) return { first: 0, end: count };
  if (!times) {
    throw inputError(
      "no-dates",
      phrase`${mention("from")} and ${mention("to")} need dates, but ${quote(tracks[0].series.file.name)} has none. ${mention("window", undefined, "Use")} instead.`,
    );
  }
  const range = dateRange(options);
  const first = times.findIndex((time) => time >= range.start);
  const end = times.findLastIndex((time) => time < range.end) + 1;
  if (first >= 0 && first < end) return { first, end };
  throw inputError(
    "no-rows",
    phrase`No row lies between ${mention("from")} and ${mention("to")}: the data run from ${formatDate(times[0], unit)} to ${formatDate(times[count - 1], unit)}.`,
  );
}

import { inputError, mention, phrase, quote } from "@riskbudget/core";
import type { DateUnit } from "../cells/calendar.ts";
import { SIX_DIGIT_ADVICE } from "../columns/date-column.ts";
import { isDateHeading } from "../layout/vocabulary.ts";
import { checkShape } from "../limits.ts";
import type { Series, Timeline } from "../table/series.ts";

/** A series on the joined rows. */
export interface Track {
  readonly series: Series;
  /** The series' own row for each joined row, or -1. Undefined where they are the same. */
  readonly rows: Int32Array | undefined;
}

export interface Joined {
  readonly count: number;
  /** Every time at which some series has a row, in order. Undefined without dates. */
  readonly times: Float64Array | undefined;
  readonly unit: DateUnit;
  readonly tracks: readonly Track[];
}

export const ownRow = ({ rows }: Track, row: number): number => (rows ? rows[row] : row);

export function valueAt(track: Track, row: number): number {
  const own = ownRow(track, row);
  return own < 0 ? Number.NaN : track.series.numbers.values.at(own);
}

function sameTimes(one: Float64Array, other: Float64Array): boolean {
  if (one.length !== other.length) return false;
  for (let row = 0; row < one.length; row++) if (one[row] !== other[row]) return false;
  return true;
}

function union(given: readonly Timeline[]): Float64Array {
  // In a long table most assets have the same dates, which need no sorting.
  const timelines = given.filter(({ times }, i) => i === 0 || !sameTimes(times, given[i - 1].times));
  if (timelines.length === 1) return timelines[0].times;
  const all = new Float64Array(timelines.reduce((sum, { times }) => sum + times.length, 0));
  let at = 0;
  for (const { times } of timelines) {
    all.set(times, at);
    at += times.length;
  }
  return all.sort().filter((time, i) => i === 0 || time !== all[i - 1]);
}

function align(timeline: Timeline, times: Float64Array): Int32Array {
  if (timeline.times.length === times.length) return timeline.rows;
  const rows = new Int32Array(times.length).fill(-1);
  for (let row = 0, own = 0; row < times.length; row++)
    if (timeline.times[own] === times[row]) rows[row] = timeline.rows[own++];
  return rows;
}

const UNITS: readonly DateUnit[] = ["time", "day", "month", "year"];

/** Joins series on their dates, which must be equally fine unless `anyUnit`. Without dates they must come from one table. */
export function join(series: readonly Series[], { anyUnit = false }: { anyUnit?: boolean } = {}): Joined {
  const undated = series.find(({ timeline }) => !timeline);
  if (undated) {
    if (series.some(({ file }) => file !== undated.file)) {
      const unread = undated.file.columns.find(
        ({ heading, use }) => use === "unused" && isDateHeading(heading),
      );
      const why = unread
        ? phrase` Its column ${quote(unread.heading)} is not read as dates. ${SIX_DIGIT_ADVICE}`
        : "";
      throw inputError(
        "no-dates",
        phrase`${quote(undated.file.name)} has no dates, so it cannot be joined with other files. Add a date column, or put all assets in one file.${why}`,
      );
    }
    const tracks = series.map((one) => ({ series: one, rows: undefined }));
    return { count: undated.numbers.values.length, times: undefined, unit: "day", tracks };
  }
  const timelines = [...new Set(series.flatMap(({ timeline }) => timeline ?? []))];
  const unit = UNITS.find((finest) => timelines.some((timeline) => timeline.unit === finest)) ?? "day";
  const other = !anyUnit && series.find(({ timeline }) => timeline?.unit !== timelines[0].unit);
  if (other) {
    throw inputError(
      "mixed-frequencies",
      phrase`${quote(series[0].name)} is dated by the ${timelines[0].unit} and ${quote(other.name)} by the ${String(other.timeline?.unit)}, so they cannot be joined. Date them alike, or ${mention("frequency", undefined, "give")} to join them by period.`,
      { assets: [series[0].name, other.name] },
    );
  }
  const times = union(timelines);
  checkShape("The joined table", times.length, series.length);
  const aligned = new Map<Timeline | undefined, Int32Array>(
    timelines.map((timeline) => [timeline, align(timeline, times)]),
  );
  return {
    count: times.length,
    times,
    unit,
    tracks: series.map((one) => ({ series: one, rows: aligned.get(one.timeline) })),
  };
}

import { DAY, floorToDay } from "../cells/calendar.ts";
import type { Column } from "../columns/column.ts";
import type { SettledDates } from "../columns/date-column.ts";
import { flawError, type Timeline } from "./series.ts";

/** Where a row of the table stands in its file. */
export interface Places {
  /** The file, line and date column. */
  of(row: number): string;
  /** Such as "line 30". */
  line(row: number): string;
}

function sortedRows(times: Float64Array): Int32Array {
  const rows = new Int32Array(times.length);
  let sorted = true;
  for (let row = 0; row < rows.length; row++) {
    rows[row] = row;
    sorted &&= row === 0 || times[row - 1] <= times[row];
  }
  return sorted ? rows : rows.sort((a, b) => times[a] - times[b] || a - b);
}

/** Keeps one of the rows that share a time: the latest by the clock, and of equals the last in the file. */
function withoutRepeats(
  sorted: Int32Array,
  times: Float64Array,
  writtenTime: (row: number) => number,
): Pick<Timeline, "rows" | "repeats"> {
  const repeats: { time: number; rows: number[] }[] = [];
  let count = 0;
  for (let i = 0, end = 1; i < sorted.length; i = end++) {
    const time = times[sorted[i]];
    while (end < sorted.length && times[sorted[end]] === time) end++;
    let last = sorted[i];
    if (end - i > 1) {
      const rows = Array.from(sorted.subarray(i, end)).sort((a, b) => writtenTime(a) - writtenTime(b));
      repeats.push({ time, rows });
      last = rows[rows.length - 1];
    }
    sorted[count++] = last;
  }
  return { rows: sorted.subarray(0, count), repeats };
}

/** Whether the time of day matters: a good share of the rows differ from an earlier one only in that. */
function isIntraday(written: Float64Array): boolean {
  if (written.every((time) => time % DAY === 0)) return false;
  const sorted = written.toSorted();
  let [within, distinct] = [0, 1];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] === sorted[i - 1]) continue;
    distinct++;
    if (floorToDay(sorted[i]) === floorToDay(sorted[i - 1])) within++;
  }
  return within > distinct / 4;
}

/**
 * Puts rows in time order. Daily data keeps the calendar date as written, so that exchanges in different zones
 * join; intraday data goes by the instant. `members` are the rows of a long table that belong to one asset.
 */
export function buildTimeline(dates: SettledDates, places: Places, members?: Column): Timeline {
  const tableRow = (row: number): number => (members ? members.at(row) : row);
  const own = new Float64Array((members ?? dates.times).length);
  for (let row = 0; row < own.length; row++) own[row] = dates.times.at(tableRow(row));
  const unit = isIntraday(own) ? "time" : dates.format.unit;
  for (let row = 0; row < own.length; row++) {
    own[row] = unit === "time" ? own[row] - (dates.offsets?.at(tableRow(row)) ?? 0) : floorToDay(own[row]);
  }
  const { rows, repeats } = withoutRepeats(sortedRows(own), own, (row) =>
    unit === "time" ? 0 : dates.times.at(tableRow(row)),
  );
  const times = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) times[i] = own[rows[i]];
  const [fault, doubt] = [dates.flaw, dates.doubt].map(
    (flaw) => flaw && flawError(places.of(flaw.row), flaw),
  );
  return { times, rows, unit, repeats, fault, doubt };
}

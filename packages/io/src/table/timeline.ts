import { inputError } from "@riskbudget/core";
import { DAY, floorToDay, formatDate } from "../cells/calendar.ts";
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

interface RowFilter {
  /** The table's rows that belong to one asset. */
  readonly members?: Column;
  /** That asset's name. */
  readonly asset?: string;
  /** Whether a row holds no values. */
  isVacant?(row: number): boolean;
}

/** Leaves out a row without values, such as the notice of a dividend, where another row has its date. */
function withoutNotices(
  rows: Int32Array,
  times: Float64Array,
  isVacant: (row: number) => boolean,
): Int32Array {
  const yields = (row: number, other: number | undefined): boolean =>
    other !== undefined && times[row] === times[other] && isVacant(row) && !isVacant(other);
  return rows.filter((row, i) => !yields(row, rows[i - 1]) && !yields(row, rows[i + 1]));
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

function firstRepeat(rows: Int32Array, times: Float64Array): number {
  for (let i = 1; i < rows.length; i++) if (times[rows[i]] === times[rows[i - 1]]) return i;
  return -1;
}

/** Whether the time of day matters: a good share of the rows differ from an earlier one only in that. */
function isIntraday(written: Float64Array): boolean {
  if (written.every((time) => time % DAY === 0)) return false;
  const sorted = written.toSorted();
  let within = 0;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] !== sorted[i - 1] && floorToDay(sorted[i]) === floorToDay(sorted[i - 1])) within++;
  return within > written.length / 4;
}

/**
 * Puts rows in time order. Daily data keeps the calendar date as written, so that exchanges in different zones
 * join; intraday data goes by the instant.
 */
export function buildTimeline(
  dates: SettledDates,
  places: Places,
  { members, asset, isVacant }: RowFilter,
): Timeline {
  const tableRow = (row: number): number => (members ? members.at(row) : row);
  const own = new Float64Array((members ?? dates.times).length);
  for (let row = 0; row < own.length; row++) own[row] = dates.times.at(tableRow(row));
  const unit = isIntraday(own) ? "time" : dates.format.unit;
  for (let row = 0; row < own.length; row++) {
    own[row] = unit === "time" ? own[row] - (dates.offsets?.at(tableRow(row)) ?? 0) : floorToDay(own[row]);
  }
  let rows = sortedRows(own);
  let twice = firstRepeat(rows, own);
  if (twice > 0 && isVacant) {
    rows = withoutNotices(rows, own, isVacant);
    twice = firstRepeat(rows, own);
  }
  const times = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) times[i] = own[rows[i]];
  const { flaw, doubt } = dates;
  let fault = flaw && flawError(places.of(flaw.row), flaw);
  if (twice > 0) {
    const [first, second] = [tableRow(rows[twice - 1]), tableRow(rows[twice])];
    const date = formatDate(times[twice], unit);
    fault ??= inputError(
      "duplicate-date",
      `${places.of(second)}: the date ${date} appears twice, also on ${places.line(first)}. Keep one row per date${members ? " and asset" : ""}.`,
      { assets: asset === undefined ? undefined : [asset], rows: [date] },
    );
  }
  return { times, rows, unit, fault, doubt: doubt && flawError(places.of(doubt.row), doubt) };
}

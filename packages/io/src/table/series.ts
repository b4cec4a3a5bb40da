import { type Diagnostic, type InputError, inputError, phrase, type Subject } from "@riskbudget/core";
import { type DateUnit, formatDate } from "../cells/calendar.ts";
import type { Coded } from "../columns/missing-codes.ts";
import { type Flaw, NumberColumn } from "../columns/number-column.ts";

/** When a series' rows stand, in time order. The columns of a wide table share one. */
export interface Timeline {
  readonly times: Float64Array;
  /** The series' row for each time. */
  readonly rows: Int32Array;
  readonly unit: DateUnit;
  /** For each time with several rows, those rows from first to last. `rows` holds the last. */
  readonly repeats?: readonly { readonly time: number; readonly rows: readonly number[] }[];
  /** Set if the dates cannot be used. */
  readonly fault?: InputError;
  /** Set if the dates can be read in two ways that give the same order. */
  readonly doubt?: InputError;
}

/** A date for which a series has more than one row. The last value stands, until the date is known to be used. */
export interface Duplicate {
  readonly time: number;
  /** Whether the values differ. */
  readonly conflict: boolean;
  /** The file, line and column of the date that stands, and the line of an earlier one. */
  places(): { later: string; earlier: string };
}

/** One asset's numbers, in the order of its file. */
export interface Series {
  readonly name: string;
  readonly file: FileSummary;
  /** The heading of the column that was taken, where the asset has several. */
  readonly field?: string;
  readonly numbers: NumberColumn;
  readonly timeline?: Timeline;
  readonly duplicates?: readonly Duplicate[];
  /** Set if numbers such as -99 were taken as missing. */
  readonly coded?: Coded;
  /** Set in a long table, whose series have timelines of their own from one column of dates. */
  readonly long?: boolean;
  /** Set if the series cannot be used. It is raised only if the series is chosen. */
  readonly fault?: InputError;
  /** Set if it is no asset unless it is asked for, such as a column of text. */
  readonly leftOut?: string;
  /** The file, line and column of a row, or of the heading. */
  place(row?: number): string;
}

/** What was understood of one file. */
export interface FileSummary {
  /** That of its source. */
  readonly name: string;
  /** Such as "text with semicolons" or "Parquet". */
  readonly format: string;
  /** Such as "wide" or "long". */
  readonly layout: string;
  /** The rows of data. */
  readonly rows: number;
  /** Such as "day/month/year". Absent if the file has no dates. */
  readonly dateFormat?: string;
  /** The mark that its numbers were read with. */
  readonly decimal: "point" | "comma";
  /** The headings of the columns, each with its use: "date", "asset", "symbol", "value" or "unused". */
  readonly columns: readonly { readonly heading: string; readonly use: string }[];
}

export interface Table {
  readonly summary: FileSummary;
  readonly series: readonly Series[];
  /** Whether its series carry symbols from the file's rows or its header, rather than just a column's heading. */
  readonly symbols: boolean;
  /** Set if it is a sheet of a workbook. */
  readonly inWorkbook?: boolean;
  /** Set if its encoding is a guess: the encodings that fit better. */
  readonly likelyEncodings?: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** The series with other values in the same unit. NaN is a blank. */
export function withValues(series: Series, values: Iterable<number>): Series {
  const numbers = new NumberColumn({});
  for (const value of values) numbers.push(Number.isNaN(value) ? "" : value);
  numbers.percent = series.numbers.percent;
  return { ...series, numbers };
}

export const flawError = (where: string, { code, cause }: Flaw, subject?: Subject): InputError =>
  inputError(code, phrase`${where}: ${cause}`, subject);

/** One of a series' own rows, as the `rows` of a diagnostic. Undefined if its date cannot be told. */
export function rowsNamed(timeline: Timeline | undefined, row: number): string[] | undefined {
  if (!timeline) return [`row ${row + 1}`];
  const at = timeline.fault ? -1 : timeline.rows.indexOf(row);
  return at < 0 ? undefined : [formatDate(timeline.times[at], timeline.unit)];
}

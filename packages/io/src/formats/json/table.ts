import { DAY } from "../../cells/calendar.ts";
import { toCell } from "../../cells/cell.ts";
import { isDateText } from "../../cells/date.ts";
import { isNumber } from "../../cells/number.ts";
import { fieldOf, isDateHeading } from "../../layout/vocabulary.ts";
import { checkCells } from "../../limits.ts";

export type Fields = Readonly<Record<string, unknown>>;
export type Rows = readonly (readonly unknown[])[];

export interface JsonTable {
  /** Undefined for bare rows. */
  readonly names?: readonly unknown[];
  readonly rows: Rows;
  /** The keys that lead to it. */
  readonly path: readonly string[];
  /** Set if a last quote from within a day was left out. */
  readonly unfinished?: boolean;
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
export const isListOf = <Item>(value: unknown, test: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.length > 0 && value.every(test);
export const isColumn = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);
export const isNumeric = (value: unknown): boolean => isNumber(toCell(value));

/** A date as text, as 20240131, or as Unix time. */
export const isDateKey = (key: unknown): boolean =>
  isScalar(key) &&
  (isDateText(String(key)) || /^(-?\d{9,}(\.0+)?|(19|20)\d\d(0\d|1[0-2])[0-3]\d)$/.test(String(key)));

export const isDated = ({ names, rows }: JsonTable): boolean =>
  rows
    .slice(0, 2)
    .some((row) => row.some((value, i) => isDateKey(value) && (i === 0 || typeof value === "string"))) ||
  (names?.some((name) => isDateHeading(String(name))) ?? false);

/** Among a file's tables, dated ones go first, and then long ones. */
export const rank = (table: JsonTable): number => (isDated(table) ? 2 ** 32 : 0) + table.rows.length;

export const transpose = (rows: Rows): Rows => rows[0].map((_, column) => rows.map((row) => row[column]));

/** The table with a new first column. */
export const withColumn = (table: JsonTable, name: string, valueAt: (row: number) => unknown): JsonTable => ({
  ...table,
  names: table.names && [name, ...table.names],
  rows: table.rows.map((row, i) => [valueAt(i), ...row]),
});

/** Tables below one another. A column that one of them lacks is empty there. */
export function stacked(file: string, tables: readonly JsonTable[]): JsonTable {
  if (!tables[0].names) return { rows: tables.flatMap(({ rows }) => rows), path: [] };
  const names = [...new Set(tables.flatMap((table) => table.names ?? []))];
  checkCells(file, names.length * tables.reduce((sum, { rows }) => sum + rows.length, 0));
  const rows = tables.flatMap((table) => {
    const own = new Map(table.names?.map((name, i) => [name, i]));
    return table.rows.map((row) => names.map((name) => row[own.get(name) ?? -1]));
  });
  return { names, rows, path: [] };
}

/** CoinGecko ends a list of midnights with the price at the moment of asking, which closes no day. */
function endsInLiveQuote({ rows }: JsonTable): boolean {
  const [before, last] = rows.slice(-2).map(([time]) => Number(time));
  const midnights = rows.slice(0, -1).every(([time]) => typeof time === "number" && time % DAY === 0);
  return rows.length > 2 && midnights && last > before && last < before + DAY;
}

/** Lists of [date, value] side by side. A date that one repeats gets a row of its own, to be judged as in any file. */
export function joined(file: string, names: readonly string[], series: readonly JsonTable[]): JsonTable {
  const rows: unknown[][] = [];
  const byDate = new Map<unknown, unknown[]>();
  const live = series.map(endsInLiveQuote);
  for (const [i, { rows: pairs }] of series.entries()) {
    for (const [date, value] of live[i] ? pairs.slice(0, -1) : pairs) {
      let row = byDate.get(date);
      if (!row || row[i + 1] !== undefined) {
        row = [date, ...names.map(() => undefined)];
        if (rows.push(row) % 256 === 0) checkCells(file, rows.length * row.length);
        if (!byDate.has(date)) byDate.set(date, row);
      }
      row[i + 1] = value;
    }
  }
  // CoinGecko's "prices", "market_caps" and "total_volumes" are one asset's fields.
  const headings = names.map((name) =>
    /^[a-z_]+s$/.test(name) && fieldOf(name.slice(0, -1)) ? name.slice(0, -1) : name,
  );
  return { names: ["date", ...headings], rows, path: [], unfinished: live.includes(true) };
}

const LETTERS: Fields = { t: "time", o: "open", h: "high", l: "low", c: "close", v: "volume" };

/** Polygon, Alpaca and Finnhub give a bar's fields by their first letters. */
export function spelledOut(names: readonly string[]): readonly string[] {
  if (!["o", "h", "l", "c"].every((letter) => names.includes(letter))) return names;
  return names.map((name) => (Object.hasOwn(LETTERS, name) ? String(LETTERS[name]) : name));
}

import { unguarded } from "../write/csv.ts";

/** A cell as a format delivers it. Only typed formats give numbers; they give dates as ISO text. */
export type Cell = string | number;

export const textOf = (cell: Cell | undefined): string =>
  typeof cell === "string" ? cell.trim() : String(cell ?? "");

/** A cell as an asset's name. An accent has one spelling in it, whichever system wrote the file. */
export const nameOf = (cell: Cell | undefined): string => unguarded(textOf(cell)).normalize();

export const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined || (typeof cell === "string" && cell.trim() === "");

export const filledLength = (cells: readonly Cell[]): number =>
  cells.findLastIndex((cell) => !isBlank(cell)) + 1;

const MISSING =
  /^(?:|null|none|missing|\\n|na|n\/a|n\.a\.?|nd|[+-]?nan|nat|<na>|\.{1,2}|-{2,}|#n\/a.*|#nv|#n\/d|#na)$/i;

export const isMissing = (cell: Cell | undefined): boolean => MISSING.test(textOf(cell));

/** A lone dash. Accountants write it for zero, so only among prices does it surely mean "no value". */
export const isDash = (text: string): boolean => /^[-–—−]$/.test(text);

/** A value of a typed format as a cell. */
export function toCell(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  if (typeof value === "bigint") return Number(value);
  if (!(value instanceof Date)) return typeof value === "object" ? "(nested)" : String(value);
  return Number.isNaN(value.getTime())
    ? "(invalid date)"
    : value.toISOString().replace(/(T00:00:00\.000)?Z$/, "");
}

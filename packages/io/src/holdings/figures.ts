import type { Cell } from "../cells/cell.ts";
import { COMMA, NO_MARK, NumberReader, POINT, provenMark } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import type { Column, Table } from "./tables.ts";

/** A cell that should hold a number. */
export interface Figure {
  readonly cell: Cell;
  /** NaN if the cell has no number, or one such as 1,234 that nothing settles. */
  readonly value: number;
  /** A percent or currency sign, or "". */
  readonly unit: string;
}

export const NO_FIGURE: Figure = { cell: "", value: Number.NaN, unit: "" };

/** The decimal mark that the cells of some columns agree on, if they show any. */
function markOf({ rows }: Table, columns: readonly Column[]): number {
  const marks = new Set<number>();
  for (const { cells } of rows) for (const { index } of columns) marks.add(provenMark(cells[index] ?? ""));
  marks.delete(NO_MARK);
  return marks.size === 1 ? [...marks][0] : NO_MARK;
}

/**
 * Reads a column's numbers. Its own cells settle the decimal mark, or else the table's other numbers do, since some
 * brokers use both marks in one file. `given` and `usual` serve where neither does: the user's mark, and the format's.
 */
export function figuresOf(
  table: Table,
  column: Column | undefined,
  given: number,
  usual: number,
): (row: Row) => Figure {
  if (!column) return () => NO_FIGURE;
  const numeric = table.columns.filter(({ role = "" }) => /weight|value|quantity|price/.test(role));
  const mark = markOf(table, [column]) || markOf(table, numeric) || given;
  const reader = new NumberReader();
  return ({ cells }) => {
    const cell = cells[column.index] ?? "";
    if (typeof cell === "number") return { cell, value: cell, unit: "" };
    // Some funds write a tiny weight as "<0.01%".
    if (!reader.read(cell.replace(/^\s*<\s*0[.,]0*1/, "0"))) return { ...NO_FIGURE, cell };
    const { value, unit } = reader;
    if (!reader.doubtful) return { cell, value, unit };
    const byUnit = unit === "%" ? reader.mark : /^[$£]$/.test(unit) ? POINT : NO_MARK;
    const decimal = mark || byUnit || (reader.mark === COMMA ? NO_MARK : usual);
    if (decimal === NO_MARK) return { ...NO_FIGURE, cell };
    return { cell, unit, value: decimal === reader.mark ? value : Math.round(1000 * value) };
  };
}

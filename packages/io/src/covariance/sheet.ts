import { type Diagnostic, InputError, inputError, mention, phrase, printable, show } from "@riskbudget/core";
import { type Cell, filledLength, isBlank } from "../cells/cell.ts";
import { NO_MARK, POINT } from "../cells/number.ts";
import { NumberColumn } from "../columns/number-column.ts";
import { allRows, type Grid, place } from "../formats/grid.ts";
import type { NumberArray } from "../formats/numpy/npy.ts";
import { openFile } from "../formats/open.ts";
import { checkBytes, checkCells, MAX_WORKBOOK_BYTES } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { chunksOf, measured, type Source } from "../source.ts";
import { flawError } from "../table/series.ts";

export interface SheetRow {
  readonly line: number;
  /** Without the blanks at its end. */
  readonly cells: readonly Cell[];
}

/** A whole file as cells, without its empty rows. */
export interface Sheet extends Pick<Grid, "title" | "lineWord" | "named" | "decimalPoint"> {
  readonly rows: readonly SheetRow[];
  /** How many empty columns were cut from the left. */
  readonly margin: number;
  readonly warnings: readonly Diagnostic[];
}

export async function readSheet(source: Source, options: ReadOptions): Promise<Sheet> {
  if (typeof source?.name !== "string")
    throw new InputError(
      "invalid-source",
      `A source is an object with a name and contents, not ${show(source)}.`,
    );
  const title = printable(source.name);
  const chunks = measured(chunksOf(source), (bytes) => checkBytes(title, bytes, MAX_WORKBOOK_BYTES));
  const opened = await openFile(title, chunks, { ...options, encoding: source.encoding });
  if (options.sheet !== undefined && !("inWorkbook" in opened && opened.inWorkbook))
    throw inputError(
      "unknown-sheet",
      phrase`${mention("sheet")} chooses a sheet of an .xlsx workbook, but ${title} is not one.`,
    );
  if (!("batches" in opened)) return fromArray(title, opened);
  const filled = (await allRows(opened, checkCells)).filter(({ cells }) => filledLength(cells) > 0);
  const margin = filled.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => !isBlank(cell)),
      ),
    Number.POSITIVE_INFINITY,
  );
  const rows = filled.map(({ line, cells }) => ({ line, cells: cells.slice(margin, filledLength(cells)) }));
  const { lineWord, named, decimalPoint, warnings = [] } = opened;
  return { title: opened.title, lineWord, named, decimalPoint, warnings, rows, margin };
}

async function fromArray(title: string, array: NumberArray): Promise<Sheet> {
  checkCells(title, array.rows * array.columns);
  const rows = Array.from({ length: array.rows }, (_, row) => ({ line: row + 1, cells: [] as number[] }));
  const filled = new Int32Array(array.columns);
  await array.read((column, value) => {
    rows[filled[column]++].cells[column] = value;
  });
  return { title, lineWord: "row", rows, margin: 0, warnings: [] };
}

export function placeIn(sheet: Sheet, { line }: SheetRow, column?: number, name?: string): string {
  return place(sheet, line, column === undefined ? undefined : column + sheet.margin, name);
}

/** Cells as numbers with one decimal mark and one unit, and NaN where one is missing. */
export function numbersIn(
  { decimalPoint }: Sheet,
  cells: Iterable<Cell | undefined>,
  placeOf: (index: number) => string,
  { decimal }: ReadOptions,
): Float64Array {
  const numbers = new NumberColumn({ input: "returns", decimal });
  for (const cell of cells) numbers.push(cell ?? "");
  numbers.settle(decimalPoint ? POINT : NO_MARK);
  const { flaw, values, percent } = numbers;
  if (flaw) throw flawError(placeOf(flaw.row), flaw);
  return new Float64Array(values.length).map((_, index) => values.at(index) / (percent ? 100 : 1));
}

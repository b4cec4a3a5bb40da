import { type Diagnostic, InputError, quote } from "@riskbudget/core";
import type { Cell } from "../cells/cell.ts";
import { checkListCells } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { FileDecoder } from "./encoding/decoder.ts";

export interface OpenOptions extends ReadOptions {
  /** Gives a workbook's cells in percent format as text, such as "45%". */
  readonly percentSigns?: boolean;
}

export interface Row {
  /** Its number in the file, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** Set, once empty rows have been left out, on a row that follows one. */
  readonly afterBlank?: boolean;
}

/** Lines that each end in "\n", not yet split. Quotes, if any, only wrap cells that would not need them. */
export interface PlainLines {
  readonly text: string;
  readonly delimiter: string;
  readonly firstLine: number;
}

/** A file as rows of cells, before anything is known of its layout. */
export interface Grid {
  /** The file, and its sheet if it has sheets, as it stands in messages. */
  readonly title: string;
  readonly format: string;
  /** What `Row.line` counts. */
  readonly lineWord: "line" | "row" | "record";
  /** Set where the format has named columns, which then make the first row. */
  readonly named?: boolean;
  /** Set where the format implies a decimal point, unless the numbers show otherwise. */
  readonly decimalPoint?: boolean;
  /** Set if the option `sheet` applies to its file. */
  readonly inWorkbook?: boolean;
  /** Of a text file. It knows whether the encoding is in doubt. */
  readonly decoder?: FileDecoder;
  readonly warnings?: readonly Diagnostic[];
  readonly batches: AsyncIterable<readonly Row[] | PlainLines>;
}

/** A place as it opens a message: `prices.csv, line 31, column 3 ("BETA")`. `column` counts from 0. */
export function place(
  grid: Pick<Grid, "title" | "lineWord">,
  line?: number,
  column?: number,
  name = "",
): string {
  const parts = [grid.title];
  if (line) parts.push(`${grid.lineWord} ${line}`);
  if (column !== undefined) parts.push(`column ${column + 1}${name ? ` (${quote(name)})` : ""}`);
  return parts.join(", ");
}

export const QUOTE = 34;

/** The text of one cell of plain lines. */
export const cellAt = (text: string, start: number, end: number): string =>
  text.charCodeAt(start) === QUOTE ? text.slice(start + 1, end - 1) : text.slice(start, end);

export function endOfCell(text: string, start: number, end: number, stop: number): number {
  let at = start;
  while (at < end && text.charCodeAt(at) !== stop) at++;
  return at;
}

export function splitLine({ text, delimiter }: PlainLines, start: number, end: number, line: number): Row {
  const stop = delimiter.charCodeAt(0);
  const cells: string[] = [];
  for (let at = start; at <= end; ) {
    const cellEnd = endOfCell(text, at, end, stop);
    cells.push(cellAt(text, at, cellEnd));
    at = cellEnd + 1;
  }
  return { line, cells };
}

/** Every row of a small file. `check` may refuse the number of cells so far. */
export async function allRows(
  { title, batches }: Grid,
  check: (file: string, cells: number) => void = checkListCells,
): Promise<Row[]> {
  const parts: (readonly Row[])[] = [];
  let cells = 0;
  for await (const batch of batches) {
    if ("text" in batch) {
      const lines = batch.text.slice(0, -1).split("\n");
      parts.push(lines.map((text, i) => splitLine({ ...batch, text }, 0, text.length, batch.firstLine + i)));
    } else parts.push(batch);
    for (const row of parts[parts.length - 1]) cells += row.cells.length + 4;
    check(title, cells);
  }
  return parts.flat();
}

/** Rows that are all at hand, as batches. `cellsOf` makes each only when it is needed. */
export async function* inBatches<Item>(
  items: readonly Item[],
  firstLine: number,
  cellsOf: (item: Item) => readonly Cell[],
): AsyncIterable<Row[]> {
  const size = 256;
  for (let at = 0; at < items.length; at += size) {
    yield items.slice(at, at + size).map((item, i) => ({ line: firstLine + at + i, cells: cellsOf(item) }));
  }
}

/** A library's failure on a damaged file, as bad input. */
export function damaged(file: string, format: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = quote(error instanceof Error ? error.message : String(error));
  return new InputError(
    "damaged-file",
    `${file} cannot be read as ${format}: ${cause}. It may be damaged or cut short; save or download it again.`,
    { cause: error },
  );
}

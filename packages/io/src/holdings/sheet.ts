import { type InputError, inputError, isInputError } from "@riskbudget/core";
import { allRows, type Grid } from "../formats/grid.ts";
import { openFile } from "../formats/open.ts";
import { readText } from "../read-text.ts";
import { chunksOf, type Source } from "../source.ts";
import type { HoldingsOptions } from "./options.ts";
import { partsOf } from "./parts.ts";
import { statementTables } from "./statement.ts";
import { findTables, type Table } from "./tables.ts";

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  readonly grid: Grid;
  readonly tables: readonly Table[];
}

/** Each sheet that is tried costs a reading of the whole workbook. */
const MOST_SHEETS = 12;

/** Bad input as a value, since another way to read the file may yet succeed. */
export const orFault = <Value>(reading: Promise<Value>): Promise<Value | InputError> =>
  reading.catch((error: unknown) => (isInputError(error) ? error : Promise.reject(error)));

async function sheetOf(
  file: Source,
  options: HoldingsOptions,
  { sheet, delimiter }: { sheet?: string; delimiter?: string },
): Promise<Sheet> {
  const declared = delimiter && { name: file.name, contents: `sep=${delimiter}\n${await readText(file)}` };
  const source: Source = declared || file;
  const grid = await openFile(file.name, chunksOf(source), {
    sheet,
    encoding: source.encoding,
    percentSigns: true,
  });
  if (!("batches" in grid)) throw inputError("no-table", `${file.name} has no names.`);
  const read = await allRows(grid);
  const rows = declared ? read.slice(1).map(({ line, cells }) => ({ line: line - 1, cells })) : read;
  return { grid, tables: statementTables(rows) ?? findTables(rows, options) };
}

/**
 * The sheet that was asked for, or else the first that has tickers and amounts. In text, the dates and account numbers
 * of a title can outweigh a short table, and make spaces seem to be the delimiter; so the others are tried first.
 */
export async function holdingsSheet(file: Source, options: HoldingsOptions): Promise<Sheet> {
  const first = await sheetOf(file, options, { sheet: options.holdingsSheet });
  const hasHoldings = ({ grid, tables }: Sheet): boolean =>
    partsOf(tables, { grid, options }).some(
      ({ layout }) => !grid.inWorkbook || layout.ticker.role !== "name",
    );
  const { format, inWorkbook, lineWord } = first.grid;
  if (options.holdingsSheet !== undefined || (!format.endsWith("spaces") && hasHoldings(first))) return first;
  const others = inWorkbook
    ? Array.from({ length: MOST_SHEETS }, (_, i) => ({ sheet: String(i + 1) }))
    : Array.from(lineWord === "line" ? "\t;," : "", (delimiter) => ({ delimiter }));
  for (const other of others) {
    const sheet = await orFault(sheetOf(file, options, other));
    if (!isInputError(sheet) && hasHoldings(sheet)) return sheet;
    if (isInputError(sheet) && inWorkbook) break;
  }
  return first;
}

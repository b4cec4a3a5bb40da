import { assetNames } from "@riskbudget/core";
import { NumberColumn } from "../columns/number-column.ts";
import { place } from "../formats/grid.ts";
import type { NumberArray } from "../formats/numpy/npy.ts";
import { checkValues } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type FileSummary, flawError, rowsNamed, type Series, type Table } from "./series.ts";

export async function readArray(
  name: string,
  title: string,
  array: NumberArray,
  options: ReadOptions,
): Promise<Table> {
  checkValues(title, array.rows * array.columns, !options.assets);
  const columns = Array.from({ length: array.columns }, () => new NumberColumn(options));
  await array.read((column, value) => columns[column].push(value));
  return arrayTable(name, title, array, columns);
}

/** A bare array has no names and no dates, so every column is an asset. */
export function arrayTable(
  name: string,
  title: string,
  array: Pick<NumberArray, "format" | "rows" | "warnings" | "inWorkbook">,
  columns: readonly NumberColumn[],
): Table {
  const names = assetNames(undefined, columns.length);
  const summary: FileSummary = {
    name,
    format: array.format,
    layout: "wide, without a header",
    rows: array.rows,
    decimal: "point",
    columns: names.map(() => ({ heading: "", use: "asset" })),
  };
  const series = columns.map((numbers, column): Series => {
    const where = (row = -1): string => place({ title, lineWord: "row" }, row + 1, column, names[column]);
    const { flaw } = numbers;
    return {
      name: names[column],
      file: summary,
      numbers,
      fault:
        flaw &&
        flawError(where(flaw.row), flaw, { assets: [names[column]], rows: rowsNamed(undefined, flaw.row) }),
      place: where,
    };
  });
  return { summary, series, symbols: false, inWorkbook: array.inWorkbook, warnings: array.warnings ?? [] };
}

import { assetNames } from "@riskbudget/core";
import { NumberColumn } from "../columns/number-column.ts";
import { place } from "../formats/grid.ts";
import type { NumberArray } from "../formats/npy.ts";
import type { ReadOptions } from "../options.ts";
import { type FileSummary, flawError, type Series, type Table } from "./series.ts";

/** A bare array has no names and no dates, so every column is an asset. */
export async function readArray(
  name: string,
  title: string,
  array: NumberArray,
  options: ReadOptions,
): Promise<Table> {
  const names = assetNames(undefined, array.columns);
  const columns = names.map(() => new NumberColumn(options));
  await array.read((column, value) => columns[column].push(value));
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
      fault: flaw && flawError(where(flaw.row), flaw),
      place: where,
    };
  });
  return { summary, series, symbols: false, warnings: [] };
}

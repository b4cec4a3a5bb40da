import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { show } from "../messages/text.ts";
import { rowLabel } from "./checks.ts";

/** A row per scenario and a column per asset: nested arrays, or one row-major `Float64Array`. */
export type Rows = readonly ArrayLike<number>[] | Float64Array;

/** Fills `values`, row-major, with the `rows` scenarios from `firstRow` on. It must not keep `values`. */
export type RowWriter = (values: Float64Array, firstRow: number, rows: number) => void;

/** The shape of users' rows, and a writer that copies them. A cell that is no number goes to `refuse`. */
export function readRows(
  rows: Rows,
  assetCount: number | undefined,
  refuse: (row: number, column: number, value: unknown) => never,
): { count: number; width: number; write: RowWriter } {
  if (rows instanceof Float64Array) return readFlatRows(rows, assetCount);
  if (!Array.isArray(rows)) {
    throw new InputError(
      "invalid-rows",
      `Scenarios are an array of rows or a Float64Array, not ${show(rows)}.`,
    );
  }
  const width = rows.length === 0 ? (assetCount ?? 1) : rows[0]?.length;
  for (let row = 0; row < rows.length; row++) {
    const cells: unknown = rows[row];
    if (!Array.isArray(cells) && !ArrayBuffer.isView(cells)) {
      throw inputError(
        "invalid-rows",
        `Row ${row + 1} is ${show(cells)}. Each row is an array with a number per asset.`,
        { rows: [rowLabel(row, undefined)] },
      );
    }
    if (rows[row].length !== width) {
      throw inputError(
        "ragged-rows",
        `Row ${row + 1} has ${rows[row].length} values, but row 1 has ${width}. Every row needs one per asset.`,
        { rows: [rowLabel(row, undefined)] },
      );
    }
  }
  const write: RowWriter = (values, firstRow, count) => {
    for (let row = 0; row < count; row++) {
      const cells = rows[firstRow + row];
      for (let column = 0; column < width; column++) {
        const value = cells[column];
        // A typed array would take null for 0 and "1" for 1.
        if (typeof value !== "number") refuse(firstRow + row, column, value);
        values[row * width + column] = value;
      }
    }
  };
  return { count: rows.length, width, write };
}

function readFlatRows(rows: Float64Array, width: number | undefined): ReturnType<typeof readRows> {
  if (!width) {
    throw inputError("invalid-assets", "A flat Float64Array needs `assets`, which tells how long a row is.", {
      option: "assets",
    });
  }
  if (rows.length % width !== 0) {
    throw new InputError("ragged-rows", `${rows.length} values do not make whole rows of ${width} assets.`);
  }
  const write: RowWriter = (values, firstRow, count) =>
    values.set(rows.subarray(firstRow * width, (firstRow + count) * width));
  return { count: rows.length / width, width, write };
}

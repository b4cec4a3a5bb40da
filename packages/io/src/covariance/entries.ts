import { inputError, quote } from "@riskbudget/core";
import { type Cell, isDash } from "../cells/cell.ts";
import type { ReadOptions } from "../options.ts";
import { numbersIn, type Sheet } from "./sheet.ts";
import type { Square } from "./square.ts";

/** Single precision, or a last digit rounded two ways, leaves the triangles this far apart as a correlation. */
const ROUNDING = 2e-6;

/** The row-major covariance of the chosen assets. An empty cell takes the value across the diagonal. */
export function covarianceOf(
  sheet: Sheet,
  square: Square,
  chosen: readonly number[],
  options: ReadOptions,
): Float64Array {
  const size = chosen.length;
  const placeOf = (i: number, j: number): string => square.place(chosen[i], chosen[j]);
  const values = numbersIn(
    sheet,
    cellsOf(square, chosen),
    (k) => placeOf(Math.floor(k / size), k % size),
    options,
  );
  const refuse = (i: number, j: number, complaint: string): never => {
    const assets = [...new Set([i, j])].map((k) => square.names[chosen[k]]);
    const entry = `${i === j ? "variance" : "covariance"} of ${assets.map((name) => quote(name)).join(" and ")}`;
    throw inputError("invalid-covariance", `${placeOf(i, j)}: the ${entry} ${complaint}`, { assets });
  };
  for (let i = 0; i < size; i++) {
    const variance = values[i * size + i];
    if (Number.isNaN(variance)) refuse(i, i, "is missing. Give a number.");
    if (variance < 0) refuse(i, i, `is ${variance}, but a variance is never negative.`);
    for (let j = 0; j < i; j++) {
      const lower = values[i * size + j];
      const upper = values[j * size + i];
      if (Number.isNaN(lower) && Number.isNaN(upper))
        refuse(i, j, "is missing. Give a number, or 0 for none.");
      if (Math.abs(lower - upper) > ROUNDING * Math.sqrt(variance) * Math.sqrt(values[j * size + j]))
        refuse(
          i,
          j,
          `is ${lower}, but at ${placeOf(j, i)} it is ${upper}. Make the matrix symmetric, or leave one triangle empty.`,
        );
      const value = Number.isNaN(lower) ? upper : Number.isNaN(upper) ? lower : (lower + upper) / 2;
      values[i * size + j] = values[j * size + i] = value;
    }
  }
  return values;
}

function* cellsOf(square: Square, chosen: readonly number[]): Iterable<Cell | undefined> {
  for (const row of chosen) {
    for (const column of chosen) {
      const cell = square.cell(row, column);
      // Printed tables fill the empty triangle with dashes.
      yield typeof cell === "string" && isDash(cell.trim()) ? "" : cell;
    }
  }
}

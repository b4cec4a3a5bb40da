import type { LpRow } from "@riskbudget/core";

/** A matrix's rows and columns: line j has the entries from `starts[j]` up to `starts[j + 1]`. */
export interface SparseLines {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** With n columns, line j < n is column j and line n + i is row i. Indices are numbered in the same way. */
export function sparseLines(columnCount: number, rows: readonly LpRow[]): SparseLines {
  const lineCount = columnCount + rows.length;
  const starts = new Int32Array(lineCount + 1);
  for (let i = 0; i < rows.length; i++) {
    const { variables } = rows[i];
    starts[columnCount + i + 1] = variables.length;
    for (let entry = 0; entry < variables.length; entry++) starts[variables[entry] + 1]++;
  }
  for (let line = 0; line < lineCount; line++) starts[line + 1] += starts[line];
  const indices = new Int32Array(starts[lineCount]);
  const values = new Float64Array(starts[lineCount]);
  const next = starts.slice();
  for (let row = columnCount; row < lineCount; row++) {
    const { variables, coefficients } = rows[row - columnCount];
    for (let entry = 0; entry < variables.length; entry++) {
      const column = variables[entry];
      indices[next[row]] = column;
      indices[next[column]] = row;
      values[next[row]++] = values[next[column]++] = coefficients[entry];
    }
  }
  return { starts, indices, values };
}

export function dotLine(
  { starts, indices, values }: SparseLines,
  line: number,
  vector: Float64Array,
): number {
  let total = 0;
  for (let entry = starts[line], end = starts[line + 1]; entry < end; entry++)
    total += values[entry] * vector[indices[entry]];
  return total;
}

export function lineLength({ starts }: SparseLines, line: number): number {
  return starts[line + 1] - starts[line];
}

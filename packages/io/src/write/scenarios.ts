import { InputError, type Scenarios } from "@riskbudget/core";
import { type CsvCell, formatCsv } from "./csv.ts";

const PIECE_CELLS = 8192;
const NPY_ALIGNMENT = 64;

/** The simple returns, row-major, some rows at a time. */
function* returnPieces(scenarios: Scenarios): Iterable<[firstRow: number, returns: Float64Array]> {
  const width = scenarios.assets.length;
  const step = Math.ceil(PIECE_CELLS / width);
  for (let row = 0; row < scenarios.count; row += step) {
    yield [row, scenarios.readReturns(row, new Float64Array(Math.min(step, scenarios.count - row) * width))];
  }
}

/**
 * Scenarios as CSV, in pieces for a stream: simple returns with every digit, so that they read back exactly as
 * returns. Labels come first, and unequal probabilities last, in a column named "probability".
 */
export function* scenariosToCsv(scenarios: Scenarios): Iterable<string> {
  const { assets, labels, probabilities } = scenarios;
  const width = assets.length;
  yield formatCsv([[...(labels ? [""] : []), ...assets, ...(probabilities ? ["probability"] : [])]]);
  for (const [firstRow, returns] of returnPieces(scenarios)) {
    const rows = Array.from({ length: returns.length / width }, (_, i) => {
      const cells: CsvCell[] = Array.from(returns.subarray(i * width, (i + 1) * width));
      if (labels) cells.unshift(labels[firstRow + i]);
      if (probabilities) cells.push(probabilities[firstRow + i]);
      return cells;
    });
    yield formatCsv(rows);
  }
}

/** Scenarios as a NumPy array of float64 simple returns, in pieces for a stream. The format holds no names. */
export function* scenariosToNpy(scenarios: Scenarios): Iterable<Uint8Array> {
  if (scenarios.probabilities) {
    throw new InputError(
      "invalid-option",
      "A .npy file cannot hold the scenarios' probabilities. Write them as CSV.",
    );
  }
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': (${scenarios.count}, ${scenarios.assets.length}), }`;
  const length = Math.ceil((description.length + 11) / NPY_ALIGNMENT) * NPY_ALIGNMENT - 10;
  const header = `\x93NUMPY\x01\x00${String.fromCharCode(length, 0)}${description.padEnd(length - 1)}\n`;
  yield Uint8Array.from(header, (character) => character.charCodeAt(0));
  for (const [, returns] of returnPieces(scenarios)) {
    const view = new DataView(returns.buffer);
    for (let i = 0; i < returns.length; i++) view.setFloat64(8 * i, returns[i], true);
    yield new Uint8Array(returns.buffer);
  }
}

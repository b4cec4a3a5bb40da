import type { RowStore } from "@riskbudget/numerics";
import { inputError } from "../messages/diagnostics.ts";
import type { InputError } from "../messages/errors.ts";
import { printable, quote, show } from "../messages/text.ts";

const SEARCH_CELLS = 2 ** 16;

interface Names {
  readonly count: number;
  readonly assets: readonly string[];
  readonly labels: readonly string[] | undefined;
}

/** As in "row 3 (2020-01-31)", for the row at position 2. @internal */
export function rowName(row: number, labels: readonly string[] | undefined): string {
  return labels?.[row] === undefined
    ? `row ${row + 1}`
    : `row ${row + 1} (${printable(String(labels[row]))})`;
}

/** A row as a diagnostic's `rows` gives it: by its label, or else as in "row 3". */
export function rowLabel(row: number, labels: readonly string[] | undefined): string {
  return String(labels?.[row] ?? `row ${row + 1}`);
}

export function notFinite(
  row: number,
  labels: readonly string[] | undefined,
  asset: string,
  value: unknown,
): InputError {
  return inputError(
    "not-finite",
    `The value in ${rowName(row, labels)} for ${quote(asset)} is ${show(value)}. Give a finite number, or leave the row out.`,
    { assets: [asset], rows: [rowLabel(row, labels)] },
  );
}

/** A NaN or an infinity shows in the variances, so clean data needs no further pass. */
export function checkFinite(
  store: RowStore,
  variances: Float64Array,
  { count, assets, labels }: Names,
): void {
  const faulty = variances.findIndex((variance) => !Number.isFinite(variance));
  if (faulty < 0) return;
  const width = assets.length;
  const step = Math.ceil(SEARCH_CELLS / width);
  const buffer = new Float64Array(step * width);
  for (let first = 0; first < count; first += step) {
    const values = buffer.subarray(0, (count - first) * width);
    store.readRows(first, values);
    for (let at = 0; at < values.length; at++) {
      if (Number.isFinite(values[at])) continue;
      const row = first + Math.floor(at / width);
      throw notFinite(row, labels, assets[at % width], Math.abs(values[at]));
    }
  }
  throw inputError(
    "not-finite",
    `The values of ${quote(assets[faulty])} are too large to square. Scale them down.`,
    { assets: [assets[faulty]] },
  );
}

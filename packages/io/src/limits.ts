import { checkCost, InputError } from "@riskbudget/core";
import { counted } from "./words.ts";

const MEBIBYTE = 2 ** 20;

// Every limit is stated in docs/input.md.

/** A file that is streamed (CSV or .npy), after unpacking. */
export const MAX_STREAMED_BYTES: number = 32_768 * MEBIBYTE;
export const MAX_JSON_BYTES: number = 256 * MEBIBYTE;
/** A workbook counts unpacked. */
export const MAX_WORKBOOK_BYTES: number = 500 * MEBIBYTE;
/** A zip archive counts packed, since it is held so. */
export const MAX_ZIP_BYTES: number = 1000 * MEBIBYTE;
export const MAX_PARQUET_BYTES: number = 2000 * MEBIBYTE;
export const MAX_LINE_BYTES: number = 16 * MEBIBYTE;
/** Empty lines and notes in a row. */
export const MAX_IDLE_LINES = 2_000_000;

const MAX_COLUMNS = 100_000;
const MAX_ROWS = 100_000_000;
const MAX_VALUES = 1_000_000_000;
/** The cells of a sheet or of JSON records, empty ones included. They take far more memory than numbers. */
const MAX_CELLS = 50_000_000;
/** With its share of its row, at most. */
const BYTES_PER_CELL = 32;
/** The cells of a file that lists assets. */
const MAX_LIST_CELLS = 10_000_000;
/** Real tables pack by less than 30 to 1. Beyond a size that does no harm, this ratio marks a bomb. */
const MAX_PACKING_RATIO = 250;
const HARMLESS_BYTES = 16 * MEBIBYTE;

export const mebibytes = (bytes: number): string => `${counted(bytes / MEBIBYTE)} MiB`;

export function tooLarge(
  file: string,
  what: string,
  advice = "Split it, or leave out what is not needed.",
): InputError {
  return new InputError("too-large", `${file} ${what}, which is the limit. ${advice}`);
}

export function checkShape(file: string, rows: number, columns: number): void {
  if (columns > MAX_COLUMNS) throw tooLarge(file, `has more than ${counted(MAX_COLUMNS)} columns`);
  if (rows > MAX_ROWS) throw tooLarge(file, `has more than ${counted(MAX_ROWS)} rows`);
  if (rows * columns > MAX_VALUES) throw tooLarge(file, `has more than ${counted(MAX_VALUES)} values`);
}

/** Refuses values that would not fit in memory: once in their columns, and once more as scenarios if all are used. */
export function checkValues(file: string, values: number, allUsed: boolean): void {
  const advice = "Split it, or save it as .npy, which solve can leave on disk.";
  checkCost(
    { bytes: (allUsed ? 16 : 10) * values },
    { what: `${file}, with ${counted(values)} values or more,`, advice },
  );
}

export function checkCells(file: string, cells: number): void {
  if (cells > MAX_CELLS) {
    throw tooLarge(file, `spans more than ${counted(MAX_CELLS)} cells`, "Save the table as CSV.");
  }
  checkCost({ heapBytes: BYTES_PER_CELL * cells }, { what: file, advice: "Save the table as CSV." });
}

export function checkListCells(file: string, cells: number): void {
  if (cells > MAX_LIST_CELLS) throw tooLarge(file, `has more than ${counted(MAX_LIST_CELLS)} cells`);
}

export function checkMembers(file: string, members: number): void {
  if (members > MAX_COLUMNS) throw tooLarge(file, `holds more than ${counted(MAX_COLUMNS)} files`);
}

/** Compares a file's size with all that is unpacked from it, so that packing twice hides no bomb. */
export class Packing {
  /** The bytes of the file that have been read. */
  packed = 0;
  #unpacked = 0;
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  unpack(bytes: number): void {
    this.#unpacked += bytes;
    if (this.#unpacked <= Math.max(HARMLESS_BYTES, MAX_PACKING_RATIO * this.packed)) return;
    const what = `unpacks to more than ${MAX_PACKING_RATIO} times its size`;
    throw tooLarge(this.#file, what, "If it is sound, give it unpacked, as CSV.");
  }
}

export function checkBytes(file: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  const advice = most < MAX_STREAMED_BYTES ? "Save the table as CSV, which may be far larger." : undefined;
  throw tooLarge(file, `holds more than ${mebibytes(most)}`, advice);
}

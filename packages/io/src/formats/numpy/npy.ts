import { InputError, quote } from "@riskbudget/core";
import { checkShape } from "../../limits.ts";
import { type Chunks, concatenate, peek, viewOf } from "../../source.ts";
import type { Grid } from "../grid.ts";
import { broken, holdsRecords, LONGEST_HEADER, type NpyHeader, readHeader } from "./header.ts";
import { readRecords } from "./records.ts";
import { type Getter, NUMBER_TYPES } from "./types.ts";

/** A NumPy array with a row per scenario. */
export interface NumberArray extends Pick<Grid, "warnings" | "inWorkbook"> {
  readonly format: string;
  readonly rows: number;
  readonly columns: number;
  /** Hands over every value. Those of one column come in the order of its rows. */
  read(take: (column: number, value: number) => void): Promise<void>;
}

/** How the values lie in a file, from the byte `start` on. */
export interface NpyLayout extends Omit<NumberArray, "read"> {
  readonly start: number;
  readonly byColumn: boolean;
  /** NumPy's name for the type, such as "<f8", and what it means. */
  readonly type: string;
  readonly size: number;
  readonly littleEndian: boolean;
  readonly get: Getter;
}

export function describeNpy(file: string, { type, byColumn, shape, start }: NpyHeader): NpyLayout {
  const known = /^[<>|]/.test(type) ? NUMBER_TYPES.get(type.slice(1)) : undefined;
  if (!known) {
    throw new InputError(
      "unknown-format",
      `${file} holds values of the type ${quote(type)}. Save them as float64 or float32.`,
    );
  }
  const [rows, columns = 1] = shape;
  if (shape.length < 1 || shape.length > 2 || rows * columns === 0) {
    throw new InputError(
      "no-table",
      `${file} has the shape (${shape.join(", ")}). Give a row per scenario and a column per asset.`,
    );
  }
  const [name, get] = known;
  const [size, littleEndian] = [Number(type[2]), type[0] === "<"];
  return { format: `NumPy ${name}`, rows, columns, start, byColumn, type, size, littleEndian, get };
}

/** Refuses a file whose `bytes` after the header are not just its values. */
export function checkLength(file: string, { rows, columns, size }: NpyLayout, bytes: number): void {
  const total = rows * columns;
  if (bytes > total * size) throw broken(file, "more data follows its last value");
  if (bytes < total * size)
    throw broken(file, `it ends after ${Math.floor(bytes / size)} of its ${total} values`);
}

export async function readNpy(file: string, bytes: Chunks): Promise<NumberArray | Grid> {
  const [head, chunks] = await peek(bytes, LONGEST_HEADER);
  const header = readHeader(file, concatenate(head));
  if (holdsRecords(header)) return readRecords(file, header, chunks);
  const layout = describeNpy(file, header);
  const { format, rows, columns, start, byColumn, size, littleEndian, get } = layout;
  checkShape(file, rows, columns);
  const total = rows * columns;

  async function read(take: (column: number, value: number) => void): Promise<void> {
    let [index, skip] = [0, start];
    let rest: Uint8Array = new Uint8Array(0);
    for await (const chunk of chunks) {
      const data = concatenate([rest, chunk.subarray(skip)]);
      skip = Math.max(0, skip - chunk.length);
      const view = viewOf(data);
      let at = 0;
      for (; at + size <= data.length && index < total; at += size, index++) {
        take(byColumn ? Math.floor(index / rows) : index % columns, get(view, at, littleEndian));
      }
      rest = data.subarray(at);
      if (index === total) checkLength(file, layout, total * size + rest.length);
    }
    checkLength(file, layout, index * size);
  }
  return { format, rows, columns, read };
}

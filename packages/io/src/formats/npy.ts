import { InputError, quote } from "@riskbudget/core";
import { checkShape } from "../limits.ts";
import { type Chunks, concatenate, peek } from "../source.ts";

/** A NumPy array with a row per scenario. */
export interface NumberArray {
  readonly format: string;
  readonly rows: number;
  readonly columns: number;
  /** Hands over every value. Those of one column come in the order of its rows. */
  read(take: (column: number, value: number) => void): Promise<void>;
}

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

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

const TYPES: ReadonlyMap<string, [name: string, get: Getter]> = new Map([
  ["f8", ["float64", (view, at, little) => view.getFloat64(at, little)]],
  ["f4", ["float32", (view, at, little) => view.getFloat32(at, little)]],
  ["i8", ["int64", (view, at, little) => Number(view.getBigInt64(at, little))]],
  ["i4", ["int32", (view, at, little) => view.getInt32(at, little)]],
]);
export const LONGEST_HEADER = 65_536;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const broken = (file: string, why: string): InputError =>
  new InputError("damaged-file", `${file} cannot be read as .npy: ${why}. Save it again with numpy.save.`);

/** After the magic text come a version, the header's length, and the header: a Python dictionary. */
function readHeader(
  file: string,
  head: Uint8Array,
): { type: string; byColumn: boolean; shape: number[]; start: number } {
  if (head.length < 12) throw broken(file, "it ends within its header");
  const textStart = head[6] === 1 ? 10 : 12;
  const start =
    textStart + (head[6] === 1 ? viewOf(head).getUint16(8, true) : viewOf(head).getUint32(8, true));
  if (start > head.length) throw broken(file, "it ends within its header");
  const text = new TextDecoder().decode(head.subarray(textStart, start));
  const type = /['"]descr['"]:\s*(?:['"]([^'"]*)['"]|\[)/.exec(text);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]:\s*\(([\d,L ]*)\)/.exec(text);
  if (!type || !order || !shape) throw broken(file, "its header lacks the type, the order or the shape");
  const lengths = Array.from(shape[1].match(/\d+/g) ?? [], Number);
  return { type: type[1] ?? "records", byColumn: order[1] === "True", shape: lengths, start };
}

export function describeNpy(file: string, head: Uint8Array): NpyLayout {
  const { type, byColumn, shape, start } = readHeader(file, head);
  const known = /^[<>]/.test(type) ? TYPES.get(type.slice(1)) : undefined;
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

export async function readNpy(file: string, bytes: Chunks): Promise<NumberArray> {
  const [head, chunks] = await peek(bytes, LONGEST_HEADER);
  const layout = describeNpy(file, concatenate(head));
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

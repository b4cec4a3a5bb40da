import { InputError, quote } from "@riskbudget/core";
import { checkShape, MAX_LINE_BYTES } from "../../limits.ts";
import { type Chunks, concatenate, viewOf } from "../../source.ts";
import type { Grid, Row } from "../grid.ts";
import { broken, type NpyHeader } from "./header.ts";
import { type CellType, cellType } from "./types.ts";

interface Field {
  readonly name: string;
  readonly type: CellType;
  readonly offset: number;
}

const TEXT = String.raw`u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")`;
/** ('name', '<f8'). The name may come after a title, and the type before notes on it. */
const FIELD = new RegExp(
  String.raw`[[,]\s*\((?:\(${TEXT}, (${TEXT})\)|(${TEXT})),\s*(?:'([^']*)'|\('([^']*)', \{[^}]*\}\))\)`,
  "gy",
);

const unquoted = (text: string): string =>
  text
    .slice(text.startsWith("u") ? 2 : 1, -1)
    .replace(/\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/g, (_, byte, unit, plain) =>
      plain ? plain.replace(/[nrt]/, " ") : String.fromCharCode(Number.parseInt(byte ?? unit, 16)),
    );

function fieldsOf(file: string, list: string): { fields: Field[]; size: number } {
  const fields: Field[] = [];
  let [size, read] = [0, 0];
  for (const [whole, titled, plain, bare, noted] of list.matchAll(FIELD)) {
    const [name, code] = [unquoted(titled ?? plain), bare ?? noted];
    const type = cellType(code);
    if (!type) {
      throw new InputError(
        "unknown-format",
        `${file}: the field ${quote(name)} has the type ${quote(code)}. Save it as numbers, datetime64 or str.`,
      );
    }
    // Fields of the type V are padding.
    if (code[1] !== "V") fields.push({ name, type, offset: size });
    size += type.size;
    read += whole.length;
  }
  if (/^,?\s*\]$/.test(list.slice(read)) && size > 0 && size <= MAX_LINE_BYTES) return { fields, size };
  throw new InputError("unknown-format", `${file} holds nested records. Give each field one value.`);
}

/** A record array, whose fields are named columns. */
export function readRecords(file: string, { type, shape, start }: NpyHeader, chunks: Chunks): Grid {
  const { fields, size } = fieldsOf(file, type);
  const [count] = shape;
  if (shape.length === 0 || shape.slice(1).some((length) => length !== 1))
    throw new InputError(
      "no-table",
      `${file} has the shape (${shape.join(", ")}). Give one list of records.`,
    );
  checkShape(file, count, fields.length);

  async function* batches(): AsyncIterable<Row[]> {
    yield [{ line: 0, cells: fields.map(({ name }) => name) }];
    let [line, skip] = [0, start];
    let rest: Uint8Array = new Uint8Array(0);
    for await (const chunk of chunks) {
      const data = concatenate([rest, chunk.subarray(skip)]);
      skip = Math.max(0, skip - chunk.length);
      const view = viewOf(data);
      const rows: Row[] = [];
      let at = 0;
      for (; at + size <= data.length && line < count; at += size)
        rows.push({ line: ++line, cells: fields.map(({ type, offset }) => type.get(view, at + offset)) });
      rest = data.subarray(at);
      if (line === count && rest.length > 0) throw broken(file, "more data follows its last record");
      yield rows;
    }
    if (line < count) throw broken(file, `it ends after ${line} of its ${count} records`);
  }
  return {
    title: file,
    format: "NumPy records",
    lineWord: "row",
    named: true,
    decimalPoint: true,
    batches: batches(),
  };
}

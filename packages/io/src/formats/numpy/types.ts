import { DAY } from "../../cells/calendar.ts";
import { type Cell, toCell } from "../../cells/cell.ts";

export type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

/** NumPy's types of numbers, by their code without its byte order. */
export const NUMBER_TYPES: ReadonlyMap<string, [name: string, get: Getter]> = new Map([
  ["f8", ["float64", (view, at, little) => view.getFloat64(at, little)]],
  ["f4", ["float32", (view, at, little) => view.getFloat32(at, little)]],
  ["i8", ["int64", (view, at, little) => Number(view.getBigInt64(at, little))]],
  ["i4", ["int32", (view, at, little) => view.getInt32(at, little)]],
  ["i2", ["int16", (view, at, little) => view.getInt16(at, little)]],
  ["i1", ["int8", (view, at) => view.getInt8(at)]],
  ["u8", ["uint64", (view, at, little) => Number(view.getBigUint64(at, little))]],
  ["u4", ["uint32", (view, at, little) => view.getUint32(at, little)]],
  ["u2", ["uint16", (view, at, little) => view.getUint16(at, little)]],
  ["u1", ["uint8", (view, at) => view.getUint8(at)]],
]);

/** How to read a value as a cell. */
export interface CellType {
  readonly kind: "number" | "date" | "text";
  /** In bytes. */
  readonly size: number;
  get(view: DataView, at: number): Cell;
}

const NOT_A_TIME = -(2n ** 63n);
const MILLISECONDS: Readonly<Record<string, number>> = {
  W: 7 * DAY,
  D: DAY,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
};
const PER_MILLISECOND: Readonly<Record<string, bigint>> = { us: 1000n, ns: 1_000_000n };

/** A datetime64 counts its unit from 1970. */
function dateCell(count: bigint, unit: string): Cell {
  if (count === NOT_A_TIME) return "";
  const steps = Number(count / (PER_MILLISECOND[unit] ?? 1n));
  if (unit === "Y") return String(1970 + steps);
  if (unit === "M") return String(toCell(new Date(Date.UTC(1970, steps)))).slice(0, 7);
  return toCell(new Date(steps * (MILLISECONDS[unit] ?? 1)));
}

/** For a code such as "<f8", "<M8[ns]" or "<U5". Undefined for objects, which only Python can read, and odd types. */
export function cellType(code: string): CellType | undefined {
  const little = code[0] !== ">";
  const [, letter, digits, unit] = /^[<>|=]([a-zA-Z])(\d+)(?:\[([YMWDhms]|[mun]s)\])?$/.exec(code) ?? [];
  const size = Number(digits);
  const number = NUMBER_TYPES.get(letter + digits)?.[1];
  if (number) return { kind: "number", size, get: (view, at) => number(view, at, little) };
  if (letter === "M" && unit)
    return { kind: "date", size, get: (view, at) => dateCell(view.getBigInt64(at, little), unit) };
  if (letter === "b") return { kind: "text", size, get: (view, at) => String(view.getUint8(at) > 0) };
  if (letter === "V") return { kind: "text", size, get: () => "" };
  if (letter === "S") {
    const decoder = new TextDecoder();
    const get = (view: DataView, at: number): string =>
      decoder.decode(new Uint8Array(view.buffer, view.byteOffset + at, size)).split("\0", 1)[0];
    return { kind: "text", size, get };
  }
  if (letter !== "U") return undefined;
  const get = (view: DataView, at: number): string => {
    let text = "";
    for (let i = 0; i < size; i++) {
      const point = view.getUint32(at + 4 * i, little);
      if (point === 0) break;
      text += point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point);
    }
    return text;
  };
  return { kind: "text", size: 4 * size, get };
}

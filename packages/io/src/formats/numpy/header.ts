import { InputError } from "@riskbudget/core";
import { viewOf } from "../../source.ts";

/** Records with thousands of fields have long headers. */
export const LONGEST_HEADER: number = 2 ** 20;

export interface NpyHeader {
  /** NumPy's code for the type, such as "<f8", or for records the Python list of their fields. */
  readonly type: string;
  readonly byColumn: boolean;
  readonly shape: readonly number[];
  /** The byte at which the values start. */
  readonly start: number;
}

export const holdsRecords = ({ type }: NpyHeader): boolean => type.startsWith("[");

export const broken = (file: string, why: string): InputError =>
  new InputError("damaged-file", `${file} cannot be read as .npy: ${why}. Save it again with numpy.save.`);

/** After the magic text come a version, the header's length, and the header: a Python dictionary. */
export function readHeader(file: string, head: Uint8Array): NpyHeader {
  if (head.length < 12) throw broken(file, "it ends within its header");
  const version = head[6];
  const textStart = version === 1 ? 10 : 12;
  const start =
    textStart + (version === 1 ? viewOf(head).getUint16(8, true) : viewOf(head).getUint32(8, true));
  if (start > head.length) throw broken(file, "it ends within its header");
  const text = new TextDecoder(version < 3 ? "latin1" : "utf-8").decode(head.subarray(textStart, start));
  const type = /['"]descr['"]:\s*(?:['"]([^'"]*)['"]|(\[.*\]))/s.exec(text);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]:\s*\(([\d,L ]*)\)/.exec(text);
  if (!type || !order || !shape) throw broken(file, "its header lacks the type, the order or the shape");
  const lengths = Array.from(shape[1].match(/\d+/g) ?? [], Number);
  return { type: type[1] ?? type[2], byColumn: order[1] === "True", shape: lengths, start };
}

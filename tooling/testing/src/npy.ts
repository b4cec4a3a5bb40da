export interface NpyOptions {
  readonly type?: "<f8" | ">f8" | "<f4";
  readonly fortran?: boolean;
}

/** Row-major values as a .npy file, written without the product's own writer. */
export function npyBytes(
  values: Float64Array,
  columns: number,
  { type = "<f8", fortran }: NpyOptions = {},
): Buffer {
  const rows = values.length / columns;
  const header = `{'descr': '${type}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${rows}, ${columns}), }`;
  const size = Number(type[2]);
  const body = Buffer.alloc(size * values.length);
  const write = ({ "<f8": "writeDoubleLE", ">f8": "writeDoubleBE", "<f4": "writeFloatLE" } as const)[type];
  for (let at = 0; at < values.length; at++)
    body[write](values[at], size * (fortran ? (at % columns) * rows + Math.floor(at / columns) : at));
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, "latin1"), body]);
}

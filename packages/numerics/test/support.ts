import { createHash } from "node:crypto";
import { Matrix, Random } from "../src/index.ts";

export function randomMatrix(rows, columns, options = {}) {
  const random = new Random(1);
  const matrix = new Matrix(rows, columns, options);
  for (const { values } of matrix.blocks) for (let i = 0; i < values.length; i++) values[i] = random.normal();
  return matrix;
}

/** A digest of the bits that each method of a store gives. */
export function everyResult(store, rows, columns) {
  const random = new Random(2);
  const vector = new Float64Array(columns).map(() => random.normal());
  const weights = new Float64Array(rows).map(() => (random.uniform() < 0.4 ? 0 : random.uniform() / rows));
  const list = Int32Array.from(weights.keys()).filter((row) => weights[row] > 0);
  const digest = (values) => createHash("sha1").update(values).digest("hex");
  const filled = (length, fill) => {
    const out = new Float64Array(length);
    fill(out);
    return digest(out);
  };
  return {
    multiply: filled(rows, (out) => store.multiply(vector, out)),
    listed: filled(rows, (out) => store.multiplyListed(vector, list, out)),
    transposed: filled(columns, (out) => store.multiplyTransposed(weights, out)),
    lengths: filled(rows, (out) => store.rowLengths(vector, out)),
    read: filled((rows - 1) * columns, (out) => store.readRows(1, out)),
    copied: filled(list.length * columns, (out) =>
      store.copyRows(list, { row: (k) => out.subarray(k * columns) }),
    ),
    moments: [store.moments(), store.moments(weights)].flatMap(({ means, variances }) =>
      [means, variances].map(digest),
    ),
  };
}

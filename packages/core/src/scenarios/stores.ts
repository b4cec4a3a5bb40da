import { Matrix, type MatrixOptions, type RowStore } from "@riskbudget/numerics";
import { checkCost } from "../limits/limits.ts";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { show } from "../messages/text.ts";
import type { RowWriter } from "./rows.ts";

/** The size of a matrix of losses, and whether its numbers come as those or as returns. */
export interface StoreShape {
  readonly rows: number;
  readonly columns: number;
  readonly kind: "returns" | "losses";
}

/** Turns returns into losses, or back. Subtracting keeps a zero from turning into −0. */
export function negate(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = 0 - values[i];
}

/** Rows are copied in pieces of about this many numbers, which stay in the cache until they are negated. */
const COPIED_CELLS = 2 ** 14;

/** Losses in memory, written once. A user's writer gets whole blocks of zeros; one that `copies` sets every entry. */
export function storeInMemory(
  { rows, columns, kind }: StoreShape,
  write: RowWriter,
  options: MatrixOptions,
  copies: boolean,
): RowStore {
  checkThreads(options);
  if (typeof write !== "function")
    throw new InputError("invalid-rows", `Give a function that writes the rows, not ${show(write)}.`);
  checkCost(
    { bytes: 8 * rows * columns },
    { what: `${rows} rows of ${columns} assets`, advice: "Use fewer, or stream them from a .npy file." },
  );
  const matrix = new Matrix(rows, columns, { ...options, overwritten: copies });
  try {
    matrix.fill(write, copies ? Math.ceil(COPIED_CELLS / columns) : rows, kind === "returns");
    return matrix;
  } catch (error) {
    matrix.dispose();
    throw error;
  }
}

/** Another's store, which only its owner disposes of. */
export function borrowed(store: () => RowStore): RowStore {
  return {
    multiply: (...given) => store().multiply(...given),
    multiplyListed: (...given) => store().multiplyListed(...given),
    multiplyTransposed: (...given) => store().multiplyTransposed(...given),
    rowLengths: (...given) => store().rowLengths(...given),
    moments: (...given) => store().moments(...given),
    readRows: (...given) => store().readRows(...given),
    copyRows: (...given) => store().copyRows(...given),
    dispose() {},
  };
}

function checkThreads({ threads, engine }: MatrixOptions): void {
  if (threads === undefined) return;
  if (typeof threads?.start !== "function") {
    throw inputError(
      "invalid-option",
      `The option threads takes workerThreads(count) from @riskbudget/core/node, not ${show(threads)}.`,
      { option: "threads" },
    );
  }
  if (engine === "javascript") {
    throw inputError("invalid-option", "Threads run on WebAssembly. Leave out the engine or the threads.", {
      option: "threads",
    });
  }
}

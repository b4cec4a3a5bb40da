import { DEFINITE_BASE64 } from "./generated/definite.ts";
import { borrowKernels } from "./kernels/pool.ts";

/** A squared pivot below this share of its diagonal entry may be rounding error. */
const LEAST_PIVOT = 1e-13;
/** Below this size a WebAssembly memory costs more to set up than its kernel saves. */
const LEAST_TILED = 48;

interface DefiniteKernels {
  factorise(strips: number, least: number): number;
}

/**
 * Whether a symmetric row-major matrix is clearly positive definite: a Cholesky factorisation meets no small pivot. It is
 * far quicker than `semidefiniteFactor`, which can settle the doubtful cases.
 */
export function isClearlyDefinite(matrix: Float64Array, size: number): boolean {
  return (size < LEAST_TILED ? undefined : inTiles(matrix, size)) ?? rowByRow(matrix, size);
}

/**
 * The kernel takes the lower triangle in strips of four rows, each stored column by column up to the end of its diagonal
 * tile. Rows of the identity fill the last strip. Undefined where the runtime has no WebAssembly.
 */
function inTiles(matrix: Float64Array, size: number): boolean | undefined {
  const strips = Math.ceil(size / 4);
  const borrowed = borrowKernels<DefiniteKernels>(DEFINITE_BASE64, 8 * strips * (strips + 1) + 4);
  if (!borrowed) return undefined;
  const { values, kernels, release } = borrowed;
  for (let row = 0; row < 4 * strips; row++) {
    const strip = row >> 2;
    const start = 8 * strip * (strip + 1) + (row & 3);
    if (row < size) spread(matrix.subarray(row * size, row * size + row + 1), values, start);
    else values[start + 4 * row] = 1;
  }
  const definite = kernels.factorise(strips, LEAST_PIVOT) !== 0;
  release();
  return definite;
}

function spread(row: Float64Array, values: Float64Array, start: number): void {
  for (let j = 0; j < row.length; j++) values[start + 4 * j] = row[j];
}

/** The same sums in the same order, so both engines give the same verdict. The diagonal holds the pivots' inverses. */
function rowByRow(matrix: Float64Array, size: number): boolean {
  const factor = new Float64Array((size * (size + 1)) / 2);
  for (let i = 0, own = 0; i < size; own += ++i) {
    for (let j = 0, other = 0; j <= i; other += ++j) {
      let entry = matrix[i * size + j];
      for (let k = 0; k < j; k++) entry -= factor[own + k] * factor[other + k];
      if (j < i) factor[own + j] = entry * factor[other + j];
      else if (entry > LEAST_PIVOT * matrix[i * size + i] && entry > 0)
        factor[own + i] = 1 / Math.sqrt(entry);
      else return false;
    }
  }
  return true;
}

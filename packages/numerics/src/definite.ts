import { borrowTriangle, triangleRowAt } from "./kernels/tiles.ts";

/** A squared pivot below this share of its diagonal entry may be rounding error. */
const LEAST_PIVOT = 1e-13;
/** Below this size a WebAssembly memory costs more to set up than its kernel saves. */
const LEAST_TILED = 48;

/**
 * Whether a symmetric row-major matrix is clearly positive definite: a Cholesky factorisation meets no small pivot. It is
 * far quicker than `semidefiniteFactor`, which can settle the doubtful cases.
 */
export function isClearlyDefinite(matrix: Float64Array, size: number): boolean {
  return (size < LEAST_TILED ? undefined : inTiles(matrix, size)) ?? rowByRow(matrix, size);
}

/** Rows of the identity fill the last strip. Undefined where the runtime has no WebAssembly. */
function inTiles(matrix: Float64Array, size: number): boolean | undefined {
  const strips = Math.ceil(size / 4);
  const borrowed = borrowTriangle(strips, 4);
  if (!borrowed) return undefined;
  const { values, kernels, release } = borrowed;
  for (let row = 0; row < 4 * strips; row++) {
    const start = triangleRowAt(row);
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

import { borrowTriangle, triangleRowAt } from "./kernels/tiles.ts";

const PIECE_ROWS = 64;
/** Below this size the kernel saves less than arranging its numbers costs. */
const LEAST_TILED = 24;

/** Fills `values`, row-major, with whole rows from `firstRow` on, and `weights` with one for each. */
type WeightedRows = (firstRow: number, values: Float64Array, weights: Float64Array) => void;

/**
 * Σ weight·x·xᵀ over `count` rows x of length `size`, row-major. Both engines add the rows in order, for the same bits.
 * @internal
 */
export function sumOfOuterProducts(count: number, size: number, read: WeightedRows): Float64Array {
  const total = new Float64Array(size * size);
  const strips = Math.ceil(size / 4);
  const panel = 4 * strips * PIECE_ROWS;
  const left = triangleRowAt(4 * strips);
  const tiled = size < LEAST_TILED ? undefined : borrowTriangle(strips, 2 * panel);
  const piece = new Float64Array(PIECE_ROWS * size);
  const weights = new Float64Array(PIECE_ROWS);
  for (let first = 0; first < count; first += PIECE_ROWS) {
    const rows = Math.min(PIECE_ROWS, count - first);
    read(first, piece.subarray(0, rows * size), weights.subarray(0, rows));
    if (tiled) {
      arrange(piece, weights, rows, size, tiled.values.subarray(left), panel);
      tiled.kernels.subtractProduct(strips, left, left + panel, rows);
    } else addRows(piece, weights, rows, size, total);
  }
  for (let i = 0; i < size; i++) {
    const start = triangleRowAt(i);
    for (let j = 0; j <= i; j++) {
      const entry = tiled ? tiled.values[start + 4 * j] : total[i * size + j];
      total[i * size + j] = entry;
      total[j * size + i] = entry;
    }
  }
  tiled?.release();
  return total;
}

/** Writes the two factors in strips: −weight·x, and from `right` on, x. */
function arrange(
  piece: Float64Array,
  weights: Float64Array,
  rows: number,
  size: number,
  factors: Float64Array,
  right: number,
): void {
  for (let i = 0; i < size; i++) {
    const start = (i & ~3) * rows + (i & 3);
    for (let row = 0; row < rows; row++) {
      const value = piece[row * size + i];
      factors[start + 4 * row] = -weights[row] * value;
      factors[right + start + 4 * row] = value;
    }
  }
}

function addRows(
  piece: Float64Array,
  weights: Float64Array,
  rows: number,
  size: number,
  total: Float64Array,
): void {
  for (let row = 0, at = 0; row < rows; row++, at += size) {
    for (let i = 0; i < size; i++) {
      const weighted = weights[row] * piece[at + i];
      for (let j = 0; j <= i; j++) total[i * size + j] += weighted * piece[at + j];
    }
  }
}

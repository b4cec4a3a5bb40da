import { Matrix } from "./matrix.ts";

/** So many columns of the factor stay in the cache while they update the rest of the matrix. */
const PANEL = 64;

/**
 * Whether a symmetric row-major matrix is clearly positive definite: a Cholesky factorisation, panel by panel on the SIMD
 * kernels, meets no small pivot. It is far quicker than `semidefiniteFactor`, which can settle the doubtful cases.
 */
export function isClearlyDefinite(matrix: Float64Array, size: number): boolean {
  const remaining = matrix.slice();
  const width = Math.min(PANEL, size);
  const panel = new Matrix(size, width);
  const { values } = panel.blocks[0];
  const explained = new Float64Array(size);
  const reduce = (row: number): void => {
    panel.multiply(panel.row(row), explained, row + 1);
    for (let i = 0, at = row * size; i <= row; i++) remaining[at + i] -= explained[i];
  };
  let definite = true;
  // Going from the last row up leaves the rows still to do at the front of the panel.
  for (let end = size; end > 0 && definite; end -= width) {
    const start = Math.max(0, end - width);
    values.fill(0, 0, end * width);
    for (let row = end - 1; row >= start && definite; row--) {
      reduce(row);
      const pivot = remaining[row * size + row];
      definite = pivot > 1e-13 * matrix[row * size + row] && pivot > 0;
      const scale = 1 / Math.sqrt(pivot);
      for (let i = 0; i < row; i++) values[i * width + row - start] = scale * remaining[row * size + i];
    }
    for (let row = 0; row < start && definite; row++) reduce(row);
  }
  panel.dispose();
  return definite;
}

/**
 * A factor F with F·Fᵀ = `matrix` (row-major, size × size), or undefined if the matrix is not positive
 * semidefinite. Diagonal pivoting on the correlations makes it serve singular matrices of any scale; the columns
 * of F from `rank` on are zero, and F is triangular only up to the order of its rows.
 */
export function semidefiniteFactor(
  matrix: Float64Array,
  size: number,
): { factor: Float64Array; rank: number } | undefined {
  const scale = new Float64Array(size);
  const unexplained = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    if (!(matrix[i * size + i] >= 0)) return undefined;
    scale[i] = Math.sqrt(matrix[i * size + i]);
    unexplained[i] = scale[i] > 0 ? 1 : 0;
  }
  const factor = new Float64Array(size * size);
  const residual = (i: number, j: number, columns: number): number => {
    let value = matrix[i * size + j];
    for (let k = 0; k < columns; k++) value -= factor[i * size + k] * factor[j * size + k];
    return value;
  };
  const open = Array.from({ length: size }, (_, i) => i);
  let rank = 0;
  for (; rank < size; rank++) {
    const pivot = open.reduce((best, i) => (unexplained[i] > unexplained[best] ? i : best));
    if (!(unexplained[pivot] > 1e-13)) break;
    open.splice(open.indexOf(pivot), 1);
    const root = scale[pivot] * Math.sqrt(unexplained[pivot]);
    factor[pivot * size + rank] = root;
    for (const i of open) {
      const entry = residual(i, pivot, rank) / root;
      factor[i * size + rank] = entry;
      if (scale[i] > 0) unexplained[i] -= (entry / scale[i]) ** 2;
    }
  }
  for (const i of open) {
    for (const j of open)
      if (!(Math.abs(residual(i, j, rank)) <= 1e-8 * scale[i] * scale[j])) return undefined;
  }
  return { factor, rank };
}

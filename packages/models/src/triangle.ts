// Symmetric and lower triangular matrices, packed row after row: (0,0), (1,0), (1,1), (2,0), …

export function packedLength(size: number): number {
  return (size * (size + 1)) >> 1;
}

/** The position of an entry of a symmetric matrix. */
export function packedAt(i: number, j: number): number {
  return i > j ? packedLength(i) + j : packedLength(j) + i;
}

/** The rows of a symmetric matrix. */
export function unpacked(matrix: Float64Array, size: number): number[][] {
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => matrix[packedAt(i, j)]),
  );
}

/**
 * Writes the Cholesky factor of `matrix`. A variable of whose variance those before it leave no more than the share
 * `negligible` unexplained gets a column of zeros, so a singular matrix has a factor too.
 */
export function cholesky(
  matrix: Float64Array,
  size: number,
  negligible: number,
  factor: Float64Array = new Float64Array(matrix.length),
): Float64Array {
  for (let i = 0, row = 0; i < size; row += ++i) {
    for (let j = 0, other = 0; j <= i; other += ++j) {
      let rest = matrix[row + j];
      for (let k = 0; k < j; k++) rest -= factor[row + k] * factor[other + k];
      if (j < i) factor[row + j] = factor[other + j] > 0 ? rest / factor[other + j] : 0;
      else factor[row + i] = rest > negligible * matrix[row + i] ? Math.sqrt(rest) : 0;
    }
  }
  return factor;
}

/** The diagonal of a packed matrix. */
export function diagonalOf(matrix: Float64Array, size: number): number[] {
  return Array.from({ length: size }, (_, i) => matrix[packedAt(i, i)]);
}

/** out = factor·vector. */
export function multiplyLower(factor: Float64Array, vector: Float64Array, out: Float64Array): void {
  for (let i = 0, at = 0; i < out.length; i++) {
    let total = 0;
    for (let j = 0; j <= i; j++) total += factor[at++] * vector[j];
    out[i] = total;
  }
}

/** Replaces `vector` by factor⁻¹·vector, with 0 for a zero column, and returns its squared length. */
export function solveLower(factor: Float64Array, vector: Float64Array): number {
  let squares = 0;
  for (let i = 0, at = 0; i < vector.length; i++, at++) {
    let rest = vector[i];
    for (let j = 0; j < i; j++) rest -= factor[at++] * vector[j];
    vector[i] = factor[at] > 0 ? rest / factor[at] : 0;
    squares += vector[i] * vector[i];
  }
  return squares;
}

/** matrix += weight·vector·vectorᵀ. */
export function addOuterProduct(matrix: Float64Array, weight: number, vector: Float64Array): void {
  for (let i = 0, at = 0; i < vector.length; i++) {
    const multiple = weight * vector[i];
    for (let j = 0; j <= i; j++) matrix[at++] += multiple * vector[j];
  }
}

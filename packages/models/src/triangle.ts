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

/** out = factor·vector. Rows go in fours, which share each load and overlap their additions without reordering them. */
export function multiplyLower(factor: Float64Array, vector: Float64Array, out: Float64Array): void {
  let i = 0;
  for (; i + 4 <= out.length; i += 4) {
    const first = packedLength(i);
    const second = first + i + 1;
    const third = second + i + 2;
    const fourth = third + i + 3;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0; j <= i; j++) {
      const entry = vector[j];
      a += factor[first + j] * entry;
      b += factor[second + j] * entry;
      c += factor[third + j] * entry;
      d += factor[fourth + j] * entry;
    }
    out[i] = a;
    out[i + 1] = b + factor[third - 1] * vector[i + 1];
    out[i + 2] = c + factor[fourth - 2] * vector[i + 1] + factor[fourth - 1] * vector[i + 2];
    for (let j = i + 1; j < i + 4; j++) d += factor[fourth + j] * vector[j];
    out[i + 3] = d;
  }
  for (let at = packedLength(i); i < out.length; i++) {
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

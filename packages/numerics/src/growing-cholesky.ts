/** The Cholesky factor L of a positive definite matrix that gains and loses rows, at O(size²) for each. */
export class GrowingCholesky {
  /** The number of rows so far. */
  size = 0;
  /** Row i of L starts at i(i + 1)/2. */
  #factor = new Float64Array(512);
  #cosines = new Float64Array(32);
  #sines = new Float64Array(32);

  /**
   * Adds a last row and column: `column` holds its entries against the rows so far. The squared pivot is kept at
   * `leastPivot` or more, so that a dependent row makes the matrix nearly singular rather than invalid.
   */
  append(column: Float64Array, diagonal: number, leastPivot: number): void {
    const { size } = this;
    const start = (size * (size + 1)) >> 1;
    if (start + size + 1 > this.#factor.length) {
      const larger = new Float64Array(2 * this.#factor.length);
      larger.set(this.#factor);
      this.#factor = larger;
    }
    const factor = this.#factor;
    let pivot = diagonal;
    for (let i = 0, row = 0; i < size; row += ++i) {
      const entry = (column[i] - partialDot(factor, row, factor, start, i)) / factor[row + i];
      factor[start + i] = entry;
      pivot -= entry * entry;
    }
    factor[start + size] = Math.sqrt(Math.max(pivot, leastPivot));
    this.size++;
  }

  /** Removes a row and its column. Later rows move up, and Givens rotations make them triangular again. */
  remove(index: number): void {
    if (this.#cosines.length < this.size) {
      this.#cosines = new Float64Array(2 * this.size);
      this.#sines = new Float64Array(2 * this.size);
    }
    const factor = this.#factor;
    const cosines = this.#cosines;
    const sines = this.#sines;
    for (let i = index + 1; i < this.size; i++) {
      const from = (i * (i + 1)) >> 1;
      const to = from - i;
      factor.copyWithin(to, from, from + index);
      let carried = factor[from + index];
      for (let j = index; j < i - 1; j++) {
        const next = factor[from + j + 1];
        factor[to + j] = cosines[j] * carried + sines[j] * next;
        carried = cosines[j] * next - sines[j] * carried;
      }
      const last = factor[from + i];
      const length = Math.sqrt(carried * carried + last * last);
      cosines[i - 1] = carried / length;
      sines[i - 1] = last / length;
      factor[to + i - 1] = length;
    }
    this.size--;
  }

  /** Overwrites the first `size` entries of `vector` with (L·Lᵀ)⁻¹·vector. */
  solve(vector: Float64Array): void {
    const factor = this.#factor;
    // After a pivot only the last entry is not zero, and the first half costs nothing.
    let first = 0;
    while (first < this.size && vector[first] === 0) first++;
    for (let i = first, row = (i * (i + 1)) >> 1; i < this.size; row += ++i) {
      const from = first & ~1;
      vector[i] = (vector[i] - partialDot(factor, row + from, vector, from, i - from)) / factor[row + i];
    }
    // Four rows share each load and store of the vector.
    for (let i = this.size - 1; i >= 0; i -= 4) {
      const end = Math.max(0, i - 3);
      for (let k = i; k >= end; k--) {
        const row = (k * (k + 1)) >> 1;
        vector[k] /= factor[row + k];
        for (let j = end; j < k; j++) vector[j] -= vector[k] * factor[row + j];
      }
      if (end === 0) break;
      const a = (i * (i + 1)) >> 1;
      const b = a - i;
      const c = b - i + 1;
      const d = c - i + 2;
      const atA = vector[i];
      const atB = vector[i - 1];
      const atC = vector[i - 2];
      const atD = vector[end];
      for (let j = 0; j < end; j++)
        vector[j] =
          vector[j] - atA * factor[a + j] - atB * factor[b + j] - atC * factor[c + j] - atD * factor[d + j];
    }
  }
}

function partialDot(
  left: Float64Array,
  leftAt: number,
  right: Float64Array,
  rightAt: number,
  count: number,
): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < count; i += 2) {
    even += left[leftAt + i] * right[rightAt + i];
    odd += left[leftAt + i + 1] * right[rightAt + i + 1];
  }
  return i < count ? even + odd + left[leftAt + i] * right[rightAt + i] : even + odd;
}

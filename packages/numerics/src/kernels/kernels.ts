/** The products over a row-major matrix. Matrices and vectors are named by their position in one heap. */
export interface Kernels {
  /** out = X·vector. Equal rows give bit-equal results. */
  multiply(matrix: number, rows: number, columns: number, vector: number, out: number): void;
  /** Replaces each of the `count` row numbers in `list` by that row's product with the vector. */
  multiplyListed(matrix: number, count: number, columns: number, vector: number, list: number): void;
  /** outⱼ = √Σᵢ (Xⱼᵢ·factorsᵢ)² */
  rowLengths(matrix: number, rows: number, columns: number, factors: number, out: number): void;
  /** Subtracts each value from zero, which keeps a zero from turning into −0. */
  negate(values: number, count: number): void;
  /** out += Xᵀ·weights. Rows of weight zero are not read. */
  addRows(matrix: number, rows: number, columns: number, weights: number, out: number): void;
  /** outᵢ += Σⱼ weightsⱼ (Xⱼᵢ − centreᵢ)². Every row is read. */
  addSquares(
    matrix: number,
    rows: number,
    columns: number,
    weights: number,
    centre: number,
    out: number,
  ): void;
}

/** Zeroed memory with the kernels that work on it. */
export interface Heap {
  readonly engine: Engine;
  readonly values: Float64Array;
  readonly kernels: Kernels;
  /** Offers the memory for reuse. The garbage collector frees a heap that is never released. */
  release(): void;
}

/** Both engines add in the same order, so they give the same bits. */
export type Engine = "webassembly" | "javascript";

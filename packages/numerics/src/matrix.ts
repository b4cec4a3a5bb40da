import { javaScriptHeap } from "./kernels/javascript.ts";
import type { Engine, Heap } from "./kernels/kernels.ts";
import { webAssemblyHeap } from "./kernels/webassembly.ts";

/** One WebAssembly memory stops at 4 GiB, so a matrix is a list of blocks of at most 1 GiB. */
const BLOCK_CELLS = 2 ** 27;
/** Below this size a WebAssembly memory costs more to set up than its kernels save. */
const SMALL_CELLS = 2048;
/** Vectors with an entry per row pass through the heap in pieces that stay in the cache. */
const PIECE_ROWS = 4096;

export interface MatrixOptions {
  /** By default WebAssembly, where the runtime has it and the matrix is not tiny. */
  readonly engine?: Engine;
  /** The most rows in one block of memory. */
  readonly blockRows?: number;
}

/** Consecutive rows of a matrix, row-major. `values` is the storage itself, valid until `dispose`. */
export interface RowBlock {
  readonly firstRow: number;
  readonly rows: number;
  readonly values: Float64Array;
}

interface Block extends RowBlock {
  readonly heap: Heap;
}

/** A dense row-major matrix, initially zero, whose products run on SIMD kernels. */
export class Matrix {
  readonly rows: number;
  readonly columns: number;
  #blocks: Block[] | undefined = [];
  readonly #blockRows: number;
  // Each heap holds, in order: a result per column, a vector per column, a piece per row, and its rows.
  readonly #vectorAt: number;
  readonly #pieceAt: number;
  readonly #rowsAt: number;

  constructor(rows: number, columns: number, options: MatrixOptions = {}) {
    this.rows = rows;
    this.columns = columns;
    this.#blockRows = options.blockRows ?? Math.max(1, Math.floor(BLOCK_CELLS / columns));
    this.#vectorAt = aligned(columns);
    this.#pieceAt = 2 * this.#vectorAt;
    this.#rowsAt = this.#pieceAt + aligned(Math.min(rows, PIECE_ROWS));
    const engine = options.engine ?? (rows * columns < SMALL_CELLS ? "javascript" : "webassembly");
    for (let firstRow = 0; firstRow < rows; firstRow += this.#blockRows) {
      const count = Math.min(this.#blockRows, rows - firstRow);
      const length = this.#rowsAt + count * columns;
      const heap = (engine === "webassembly" && webAssemblyHeap(length)) || javaScriptHeap(length);
      this.#live().push({ firstRow, rows: count, values: heap.values.subarray(this.#rowsAt), heap });
    }
  }

  /** The engine in use, which is JavaScript where WebAssembly could not be had. */
  get engine(): Engine {
    return this.#live().every(({ heap }) => heap.engine === "webassembly") ? "webassembly" : "javascript";
  }

  get blocks(): readonly RowBlock[] {
    return this.#live();
  }

  /** A view of one row, to read or write. */
  row(index: number): Float64Array {
    const block = this.#live()[Math.floor(index / this.#blockRows)];
    const start = (index - block.firstRow) * this.columns;
    return block.values.subarray(start, start + this.columns);
  }

  /** out = X·vector, over the first `rows` rows. */
  multiply(vector: Float64Array, out: Float64Array, rows: number = this.rows): void {
    this.#mapRows("multiply", vector, out, rows);
  }

  /** Sets only the entries of X·vector whose rows are in `list`, which rises. They equal those of `multiply`. */
  multiplyListed(vector: Float64Array, list: Int32Array, out: Float64Array): void {
    const pieceAt = this.#pieceAt;
    let next = 0;
    for (const { heap, firstRow, rows } of this.#live()) {
      const { values } = heap;
      values.set(vector, this.#vectorAt);
      while (next < list.length && list[next] < firstRow + rows) {
        const from = next;
        const end = Math.min(list.length, from + PIECE_ROWS);
        for (; next < end && list[next] < firstRow + rows; next++)
          values[pieceAt + next - from] = list[next] - firstRow;
        heap.kernels.multiplyListed(this.#rowsAt, next - from, this.columns, this.#vectorAt, pieceAt);
        for (let k = from; k < next; k++) out[list[k]] = values[pieceAt + k - from];
      }
    }
  }

  /** The Euclidean length of each row, with column i multiplied by factorsᵢ. */
  rowLengths(factors: Float64Array, out: Float64Array): void {
    this.#mapRows("rowLengths", factors, out, this.rows);
  }

  /** out = Xᵀ·weights, over the first `rows` rows. Rows of weight zero cost almost nothing. */
  multiplyTransposed(weights: Float64Array, out: Float64Array, rows: number = this.rows): void {
    this.#sumRows(weights, undefined, out, rows);
  }

  /** outᵢ = Σⱼ weightsⱼ (Xⱼᵢ − centreᵢ)². It is not finite if any entry of column i is not. */
  sumSquares(weights: Float64Array, centre: Float64Array, out: Float64Array): void {
    this.#sumRows(weights, centre, out, this.rows);
  }

  /** Gives the memory up now, rather than at some later garbage collection. */
  dispose(): void {
    for (const { heap } of this.#blocks ?? []) heap.release();
    this.#blocks = undefined;
  }

  #mapRows(kernel: "multiply" | "rowLengths", vector: Float64Array, out: Float64Array, rows: number): void {
    const { columns } = this;
    for (const { heap, firstRow, rows: blockRows } of this.#live()) {
      heap.values.set(vector, this.#vectorAt);
      const end = Math.min(blockRows, rows - firstRow);
      for (let row = 0; row < end; row += PIECE_ROWS) {
        const count = Math.min(PIECE_ROWS, end - row);
        heap.kernels[kernel](this.#rowsAt + row * columns, count, columns, this.#vectorAt, this.#pieceAt);
        out.set(heap.values.subarray(this.#pieceAt, this.#pieceAt + count), firstRow + row);
      }
    }
  }

  #sumRows(weights: Float64Array, centre: Float64Array | undefined, out: Float64Array, rows: number): void {
    const { columns } = this;
    out.fill(0);
    for (const { heap, firstRow, rows: blockRows } of this.#live()) {
      if (centre) heap.values.set(centre, this.#vectorAt);
      const end = Math.min(blockRows, rows - firstRow);
      for (let row = 0; row < end; row += PIECE_ROWS) {
        const count = Math.min(PIECE_ROWS, end - row);
        const at = this.#rowsAt + row * columns;
        // Summing piece by piece also keeps the rounding error of a million rows near that of a few thousand.
        heap.values.fill(0, 0, columns);
        heap.values.set(weights.subarray(firstRow + row, firstRow + row + count), this.#pieceAt);
        if (centre) heap.kernels.addSquares(at, count, columns, this.#pieceAt, this.#vectorAt, 0);
        else heap.kernels.addRows(at, count, columns, this.#pieceAt, 0);
        for (let i = 0; i < columns; i++) out[i] += heap.values[i];
      }
    }
  }

  #live(): Block[] {
    if (!this.#blocks) throw new Error("This matrix has been disposed of.");
    return this.#blocks;
  }
}

/** Rounds up to a whole cache line of doubles. */
function aligned(length: number): number {
  return Math.ceil(length / 8) * 8;
}

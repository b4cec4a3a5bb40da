import { javaScriptHeap } from "./kernels/javascript.ts";
import type { Engine } from "./kernels/kernels.ts";
import { webAssemblyHeap } from "./kernels/webassembly.ts";
import { Block, Layout } from "./storage/block.ts";
import { type ColumnMoments, pieceRows, type RowStore, type RowTarget } from "./storage/row-store.ts";
import { RunningMoments } from "./storage/running-moments.ts";
import type { Threads, WorkerPool } from "./storage/worker-pool.ts";

/** One WebAssembly memory stops at 4 GiB, so a matrix is a list of blocks of at most 1 GiB. */
const BLOCK_CELLS = 2 ** 27;
/** Below this size a WebAssembly memory costs more to set up than its kernels save. */
const SMALL_CELLS = 2048;
/** Threads meet after so many pieces each, and wait there for the slowest. */
const LANES_PER_THREAD = 32;

/** Where a matrix is kept, and what works on it. */
export interface MatrixOptions {
  /** By default WebAssembly, where the runtime has it and the matrix is not tiny. */
  readonly engine?: Engine;
  /** The most rows in one block of memory. */
  readonly blockRows?: number;
  /** Splits the products over threads, as `workerThreads` from the `/node` export gives them. It changes no result. */
  readonly threads?: Threads;
  /** Set if every entry will be written before it is read, so that reused memory need not be cleared. @internal */
  readonly overwritten?: boolean;
}

/** Consecutive rows of a matrix, row-major. `values` is the storage itself, valid until `dispose`. */
export interface RowBlock {
  /** The position of its first row in the matrix. */
  readonly firstRow: number;
  /** The number of its rows. */
  readonly rows: number;
  /** Their entries. */
  readonly values: Float64Array;
}

/** A dense row-major matrix in memory, initially zero, whose products run on SIMD kernels. */
export class Matrix implements RowStore {
  /** Its height. */
  readonly rows: number;
  /** Its width. */
  readonly columns: number;
  #blocks: Block[] | undefined;
  #pool: WorkerPool | undefined;
  readonly #blockRows: number;

  constructor(rows: number, columns: number, options: MatrixOptions = {}) {
    this.rows = rows;
    this.columns = columns;
    const piece = pieceRows(columns);
    // Blocks hold whole pieces, so that they do not show in the order of the sums.
    this.#blockRows = options.blockRows ?? piece * Math.max(1, Math.floor(BLOCK_CELLS / (piece * columns)));
    const counts: number[] = [];
    for (let row = 0; row < rows; row += this.#blockRows) counts.push(Math.min(this.#blockRows, rows - row));
    const { threads, engine = rows * columns < SMALL_CELLS ? "javascript" : "webassembly" } = options;
    const shared = threads && engine === "webassembly" ? this.#sharedBlocks(counts, threads) : undefined;
    this.#blocks = shared ?? this.#ownBlocks(counts, engine, !options.overwritten);
  }

  /** The engine in use, which is JavaScript where WebAssembly could not be had. */
  get engine(): Engine {
    return this.#live().every(({ heap }) => heap.engine === "webassembly") ? "webassembly" : "javascript";
  }

  /** Its storage, in the order of the rows. */
  get blocks(): readonly RowBlock[] {
    return this.#live();
  }

  /** A view of one row, to read or write. */
  row(index: number): Float64Array {
    const block = this.#live()[Math.floor(index / this.#blockRows)];
    const start = (index - block.firstRow) * this.columns;
    return block.values.subarray(start, start + this.columns);
  }

  /**
   * Has `write` fill the rows in order, at most `most` at a time, and negates them if asked, while they are in the cache.
   * @internal
   */
  fill(
    write: (values: Float64Array, firstRow: number, rows: number) => void,
    most: number,
    negated: boolean,
  ): void {
    const { columns } = this;
    for (const block of this.#live()) {
      for (let done = 0; done < block.rows; done += most) {
        const count = Math.min(most, block.rows - done);
        write(block.values.subarray(done * columns, (done + count) * columns), block.firstRow + done, count);
        if (negated) block.negate(block.firstRow + done, count);
      }
    }
  }

  /** out = X·vector, over the first `rows` rows. */
  multiply(vector: Float64Array, out: Float64Array, rows: number = this.rows): void {
    for (const block of this.#live()) block.mapRows("multiply", vector, out, rows);
  }

  multiplyListed(vector: Float64Array, list: Int32Array, out: Float64Array): void {
    for (const block of this.#live()) block.multiplyListed(vector, list, out);
  }

  /** out = Xᵀ·weights, over the first `rows` rows. Rows of weight zero cost almost nothing. */
  multiplyTransposed(weights: Float64Array, out: Float64Array, rows: number = this.rows): void {
    out.fill(0);
    for (const block of this.#live()) block.addRows(weights, out, rows);
  }

  rowLengths(factors: Float64Array, out: Float64Array, rows: number = this.rows): void {
    for (const block of this.#live()) block.mapRows("rowLengths", factors, out, rows);
  }

  moments(probabilities?: Float64Array): ColumnMoments {
    const moments = new RunningMoments(this.columns);
    this.addMoments(probabilities ?? 1 / this.rows, moments, this.rows);
    return moments;
  }

  /**
   * Adds the first `rows` rows to the moments of a larger whole, each with its own weight or all with the same.
   * @internal
   */
  addMoments(weights: Float64Array | number, moments: RunningMoments, rows: number): void {
    for (const block of this.#live()) block.addMoments(weights, moments, rows);
  }

  readRows(firstRow: number, out: Float64Array): void {
    for (const block of this.#live()) {
      const { values } = block;
      const offset = (firstRow - block.firstRow) * this.columns;
      const end = Math.min(out.length, values.length - offset);
      for (let i = Math.max(0, -offset); i < end; i++) out[i] = values[offset + i];
    }
  }

  copyRows(list: Int32Array, target: RowTarget): void {
    for (let k = 0; k < list.length; k++) target.row(k).set(this.row(list[k]));
  }

  dispose(): void {
    this.#pool?.close();
    for (const { heap } of this.#blocks ?? []) heap.release();
    this.#pool = undefined;
    this.#blocks = undefined;
  }

  #ownBlocks(counts: readonly number[], engine: Engine, zeroed: boolean): Block[] {
    const layout = new Layout(this.columns, Math.min(this.rows, pieceRows(this.columns)), 0);
    return counts.map((count, index) => {
      const length = layout.rowAt(count);
      const heap = (engine === "webassembly" && webAssemblyHeap(length, zeroed)) || javaScriptHeap(length);
      return new Block(index * this.#blockRows, count, layout, heap);
    });
  }

  /** Undefined where there is nothing to split, or no shared memory to be had. */
  #sharedBlocks(counts: readonly number[], threads: Threads): Block[] | undefined {
    const piece = pieceRows(this.columns);
    const pieces = Math.ceil((counts[0] ?? 0) / piece);
    const workers = Math.min(threads.count, pieces) - 1;
    if (workers < 1) return undefined;
    const layout = new Layout(this.columns, piece, Math.min(pieces, LANES_PER_THREAD * threads.count));
    const lengths = counts.map((count) => layout.rowAt(count));
    const pool = threads.start(lengths, workers, layout.poolLanes);
    this.#pool = pool;
    return pool?.blocks.map(
      ({ heap, deferred }, index) =>
        new Block(index * this.#blockRows, counts[index], layout, heap, { pool, deferred }),
    );
  }

  #live(): Block[] {
    if (!this.#blocks) throw new Error("This matrix has been disposed of.");
    return this.#blocks;
  }
}

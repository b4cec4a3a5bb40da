import type { Heap, Kernels } from "../kernels/kernels.ts";
import { sum } from "../vector.ts";
import type { RunningMoments } from "./running-moments.ts";
import type { WorkerPool } from "./worker-pool.ts";

/**
 * Where things lie in a heap: a vector with an entry per column, some lanes, and then the rows. A lane is the scratch
 * of one piece: an entry per row, then sums, centres and squares per column. The first is the calling thread's own.
 */
export class Layout {
  readonly columns: number;
  readonly pieceRows: number;
  /** The lanes after the first, and so the pieces that a pool can work on at once. */
  readonly poolLanes: number;
  readonly sums: number;
  readonly centres: number;
  readonly squares: number;
  readonly #width: number;

  constructor(columns: number, pieceRows: number, poolLanes: number) {
    this.columns = columns;
    this.pieceRows = pieceRows;
    this.poolLanes = poolLanes;
    this.#width = aligned(columns);
    this.sums = aligned(pieceRows);
    this.centres = this.sums + this.#width;
    this.squares = this.centres + this.#width;
  }

  laneAt(lane: number): number {
    return this.#width + lane * (this.squares + this.#width);
  }

  rowAt(row: number): number {
    return this.laneAt(1 + this.poolLanes) + row * this.columns;
  }
}

/** Rounds up to a whole cache line of doubles. */
function aligned(length: number): number {
  return Math.ceil(length / 8) * 8;
}

const VECTOR_AT = 0;

/** A step on the piece of `count` items from `first` on, whose lane starts at `lane`. It calls at most one kernel. */
type Step = (first: number, count: number, lane: number, kernels: Kernels) => void;

/** Consecutive rows in one heap, and the products over them. Vectors and lists are those of the whole matrix. */
export class Block {
  readonly firstRow: number;
  readonly rows: number;
  readonly values: Float64Array;
  readonly heap: Heap;
  readonly #layout: Layout;
  readonly #threads: { readonly pool: WorkerPool; readonly deferred: Kernels } | undefined;

  constructor(
    firstRow: number,
    rows: number,
    layout: Layout,
    heap: Heap,
    threads?: { pool: WorkerPool; deferred: Kernels },
  ) {
    this.firstRow = firstRow;
    this.rows = rows;
    this.values = heap.values.subarray(layout.rowAt(0));
    this.heap = heap;
    this.#layout = layout;
    this.#threads = threads;
  }

  /** Negates `count` rows from `firstRow` on, always on this thread: work that a failed pool left could not be redone. */
  negate(firstRow: number, count: number): void {
    this.heap.kernels.negate(this.#at(firstRow), count * this.#layout.columns);
  }

  /** Sets an entry of `out` for each row before `endRow`. */
  mapRows(kernel: "multiply" | "rowLengths", vector: Float64Array, out: Float64Array, endRow: number): void {
    const { values } = this.heap;
    const { columns } = this.#layout;
    values.set(vector, VECTOR_AT);
    this.#sweepRows(endRow, [
      (first, count, lane, kernels) => kernels[kernel](this.#at(first), count, columns, VECTOR_AT, lane),
      (first, count, lane) => out.set(values.subarray(lane, lane + count), first),
    ]);
  }

  multiplyListed(vector: Float64Array, list: Int32Array, out: Float64Array): void {
    const { firstRow } = this;
    const { values } = this.heap;
    values.set(vector, VECTOR_AT);
    this.#sweep(countBelow(list, firstRow), countBelow(list, firstRow + this.rows), [
      (first, count, lane, kernels) => {
        values.set(list.subarray(first, first + count), lane);
        if (firstRow > 0) for (let k = 0; k < count; k++) values[lane + k] -= firstRow;
        kernels.multiplyListed(this.#at(firstRow), count, this.#layout.columns, VECTOR_AT, lane);
      },
      (first, count, lane) => {
        for (let k = 0; k < count; k++) out[list[first + k]] = values[lane + k];
      },
    ]);
  }

  /** out += Xᵀ·weights, over the rows before `endRow`. */
  addRows(weights: Float64Array, out: Float64Array, endRow: number): void {
    const { values } = this.heap;
    const { columns, sums } = this.#layout;
    this.#sweepRows(endRow, [
      this.#sumStep(weights),
      (_first, _count, lane) => {
        for (let i = 0; i < columns; i++) out[i] += values[lane + sums + i];
      },
    ]);
  }

  /** Adds the rows before `endRow`, each with its own weight or all with the same. */
  addMoments(weights: Float64Array | number, moments: RunningMoments, endRow: number): void {
    const { values } = this.heap;
    const { columns, sums, centres, squares } = this.#layout;
    const massOf = (first: number, count: number): number =>
      typeof weights === "number" ? count * weights : sum(weights.subarray(first, first + count));
    const perColumn = (at: number): Float64Array => values.subarray(at, at + columns);
    this.#sweepRows(endRow, [
      this.#sumStep(weights),
      (first, count, lane, kernels) => {
        const mass = massOf(first, count);
        for (let i = 0; i < columns; i++)
          values[lane + centres + i] = mass > 0 ? values[lane + sums + i] / mass : 0;
        perColumn(lane + squares).fill(0);
        kernels.addSquares(this.#at(first), count, columns, lane, lane + centres, lane + squares);
      },
      (first, count, lane) =>
        moments.add(massOf(first, count), perColumn(lane + sums), perColumn(lane + squares)),
    ]);
  }

  /** Leaves a piece's weights and its weighted sums in its lane. */
  #sumStep(weights: Float64Array | number): Step {
    const { values } = this.heap;
    const { columns, sums } = this.#layout;
    return (first, count, lane, kernels) => {
      if (typeof weights === "number") values.fill(weights, lane, lane + count);
      else values.set(weights.subarray(first, first + count), lane);
      values.fill(0, lane + sums, lane + sums + columns);
      kernels.addRows(this.#at(first), count, columns, lane, lane + sums);
    };
  }

  #at(row: number): number {
    return this.#layout.rowAt(row - this.firstRow);
  }

  #sweepRows(endRow: number, steps: readonly Step[]): void {
    this.#sweep(this.firstRow, Math.min(endRow, this.firstRow + this.rows), steps);
  }

  /**
   * Takes each piece through the steps. The last step collects a piece's result, always on this thread and in the order
   * of the pieces, so threads cannot change a bit. If the pool fails, its work is redone here, in a lane that no
   * worker writes to.
   */
  #sweep(start: number, end: number, steps: readonly Step[]): void {
    const layout = this.#layout;
    const lane = layout.laneAt(0);
    for (let first = this.#sweepInPool(start, end, steps); first < end; first += layout.pieceRows) {
      const count = Math.min(layout.pieceRows, end - first);
      for (const step of steps) step(first, count, lane, this.heap.kernels);
    }
  }

  /** Returns how far it came. */
  #sweepInPool(start: number, end: number, steps: readonly Step[]): number {
    if (!this.#threads?.pool.working) return start;
    const { pool, deferred } = this.#threads;
    const layout = this.#layout;
    const { pieceRows, poolLanes } = layout;
    let done = start;
    while (end - done > pieceRows) {
      const stop = Math.min(end, done + poolLanes * pieceRows);
      for (const step of steps) {
        for (let first = done, lane = 1; first < stop; first += pieceRows, lane++)
          step(first, Math.min(pieceRows, stop - first), layout.laneAt(lane), deferred);
        if (!pool.finish()) return done;
      }
      done = stop;
    }
    return done;
  }
}

/** How many entries of a rising list are below `row`. */
function countBelow(list: Int32Array, row: number): number {
  let low = 0;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (list[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { Heap, Kernels } from "../kernels/kernels.ts";

/** The threads that work on one matrix, and the memory that they share. */
export interface WorkerPool {
  /** For each block, its heap, and kernels on it that only queue their calls until `finish`. */
  readonly blocks: readonly { readonly heap: Heap; readonly deferred: Kernels }[];
  /** False once it has failed or been closed. */
  readonly working: boolean;
  /**
   * Makes the queued calls, in any order. It returns false if a thread failed, which may then still write to the places
   * that those calls name.
   */
  finish(): boolean;
  close(): void;
}

/** A request for threads, as `workerThreads` makes it. Each matrix that is given it starts its own. */
export interface Threads {
  /** How many work on a product, the calling thread included. */
  readonly count: number;
  /**
   * Starts `workers` threads on new heaps of these lengths, for at most `calls` calls between two of `finish`.
   * @internal
   */
  start(lengths: readonly number[], workers: number, calls: number): WorkerPool | undefined;
}

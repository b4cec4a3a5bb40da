import { Worker } from "node:worker_threads";
import { SHARED_KERNELS_BASE64 } from "../generated/shared-kernels.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { compiledModule, DOUBLES_PER_PAGE } from "../kernels/module.ts";
import type { Threads, WorkerPool } from "../storage/worker-pool.ts";
import { instantiate, makeCalls, type SharedState, workerScript } from "./calls.ts";

const CALL_LENGTH = 8;
/**
 * A call takes about a millisecond, so a thread that holds one for two seconds has died. The wait is counted in
 * short steps, so that a process that was suspended does not take its threads for dead.
 */
const WAIT_MILLISECONDS = 50;
const MOST_WAITS = 40;

function close(open: Int32Array): void {
  Atomics.store(open, 0, -1);
  Atomics.notify(open, 0);
}

/** Ends the threads of a matrix that was dropped without `dispose`, since they hold its memory. */
const abandoned = new FinalizationRegistry(close);

function warn(what: string): void {
  process.emitWarning(`${what} The results are the same, but come more slowly.`, {
    code: "RISKBUDGET_THREADS",
  });
}

const sharedIntegers = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** Not a method, so that a thread's listener does not keep the pool from being collected. */
function startWorkers(shared: SharedState, count: number): void {
  const report = (error: unknown): void => warn(`A thread failed (${error}).`);
  try {
    for (let i = 0; i < count; i++) {
      // A flag such as --input-type, which is about the caller's script, would stop a thread from starting.
      // V8 would reserve 512 MB of addresses for its code, which ends the process under `ulimit -v`.
      new Worker(workerScript(), {
        eval: true,
        workerData: shared,
        execArgv: [],
        resourceLimits: { codeRangeSizeMb: 32 },
      })
        .on("error", report)
        .unref();
    }
  } catch (error) {
    report(error);
  }
}

/** The calling thread takes calls too, so workers that start late or never cost nothing but their share. */
class NodeWorkerPool implements WorkerPool {
  readonly blocks: WorkerPool["blocks"];
  readonly #shared: SharedState;
  readonly #kernels: ReturnType<typeof instantiate>;
  #queued = 0;

  constructor(module: WebAssembly.Module, lengths: readonly number[], workers: number, calls: number) {
    const memories = lengths.map((length) => {
      const pages = Math.ceil(length / DOUBLES_PER_PAGE);
      return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    });
    const table = sharedIntegers(calls * CALL_LENGTH);
    this.#shared = {
      module,
      memories,
      open: sharedIntegers(1),
      done: sharedIntegers(1),
      calls: Array.from({ length: calls }, (_, k) => table.subarray(k * CALL_LENGTH, (k + 1) * CALL_LENGTH)),
      names: WebAssembly.Module.exports(module).map(({ name }) => name as keyof Kernels),
    };
    this.#kernels = instantiate(this.#shared);
    this.blocks = memories.map(({ buffer }, index) => ({
      heap: {
        engine: "webassembly",
        values: new Float64Array(buffer, 0, lengths[index]),
        kernels: this.#kernels[index],
        release: () => {},
      },
      deferred: this.#deferredKernels(index),
    }));
    startWorkers(this.#shared, workers);
    abandoned.register(this, this.#shared.open);
  }

  get working(): boolean {
    return Atomics.load(this.#shared.open, 0) >= 0;
  }

  finish(): boolean {
    const { open, done } = this.#shared;
    const total = this.#queued;
    if (total === 0) return true;
    this.#queued = 0;
    Atomics.store(done, 0, 0);
    Atomics.store(open, 0, total);
    Atomics.notify(open, 0);
    makeCalls(this.#shared, this.#kernels);
    for (let waits = 0; waits < MOST_WAITS; ) {
      const made = Atomics.load(done, 0);
      if (made === total) return true;
      if (Atomics.wait(done, 0, made, WAIT_MILLISECONDS) === "timed-out") waits++;
    }
    this.close();
    warn("A thread stopped answering, so the work goes on in one.");
    return false;
  }

  close(): void {
    close(this.#shared.open);
  }

  #deferredKernels(memory: number): Kernels {
    const { names, calls } = this.#shared;
    const entries = names.map((name, kernel) => [
      name,
      (...positions: number[]) => calls[this.#queued++].set([memory, kernel, ...positions]),
    ]);
    return Object.fromEntries(entries);
  }
}

/** Node's worker threads, `count` of them with the caller's own. They never keep the process alive. */
export function workerThreads(count: number): Threads {
  return {
    count,
    start(lengths, workers, calls) {
      const compiled = compiledModule(SHARED_KERNELS_BASE64);
      try {
        if (compiled) return new NodeWorkerPool(compiled, lengths, workers, calls);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      warn("There is no shared WebAssembly memory to be had, so one thread does the work.");
      return undefined;
    },
  };
}

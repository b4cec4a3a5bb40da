import { Worker } from "node:worker_threads";
import { SHARED_KERNELS_BASE64 } from "../generated/shared-kernels.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { compiledModule, DOUBLES_PER_PAGE } from "../kernels/module.ts";
import type { Team, Threads } from "../storage/worker-pool.ts";
import { type Board, helperScript, instantiate, makeCalls } from "./calls.ts";

const CALL_LENGTH = 8;
/**
 * A call takes about a millisecond, so a thread that holds one for two seconds has died. The wait is counted in
 * short spells, so that a process that was suspended does not take its threads for dead.
 */
const SPELL_MILLISECONDS = 50;
const PATIENCE_SPELLS = 40;

function dismiss(open: Int32Array): void {
  Atomics.store(open, 0, -1);
  Atomics.notify(open, 0);
}

/** Ends the threads of a matrix that was dropped without `dispose`, since they hold its memory. */
const abandoned = new FinalizationRegistry(dismiss);

function warn(what: string): void {
  process.emitWarning(`${what} The results are the same, but come more slowly.`, {
    code: "RISKBUDGET_THREADS",
  });
}

const sharedIntegers = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** Stands outside the team, so that a thread's listener does not keep that from being collected. */
function startHelpers(board: Board, count: number): void {
  const report = (error: unknown): void => warn(`A thread failed (${error}).`);
  try {
    for (let i = 0; i < count; i++) {
      // A flag such as --input-type, which is about the caller's script, would stop a thread from starting.
      new Worker(helperScript(), { eval: true, workerData: board, execArgv: [] }).on("error", report).unref();
    }
  } catch (error) {
    report(error);
  }
}

/** The calling thread takes calls too, so helpers that start late or never cost nothing but their share. */
class WorkerTeam implements Team {
  readonly shares: Team["shares"];
  readonly #board: Board;
  readonly #kernels: ReturnType<typeof instantiate>;
  #noted = 0;

  constructor(module: WebAssembly.Module, lengths: readonly number[], helpers: number, calls: number) {
    const memories = lengths.map((length) => {
      const pages = Math.ceil(length / DOUBLES_PER_PAGE);
      return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    });
    const table = sharedIntegers(calls * CALL_LENGTH);
    this.#board = {
      module,
      memories,
      open: sharedIntegers(1),
      done: sharedIntegers(1),
      calls: Array.from({ length: calls }, (_, k) => table.subarray(k * CALL_LENGTH, (k + 1) * CALL_LENGTH)),
      names: WebAssembly.Module.exports(module).map(({ name }) => name as keyof Kernels),
    };
    this.#kernels = instantiate(this.#board);
    this.shares = memories.map(({ buffer }, index) => ({
      heap: {
        engine: "webassembly",
        values: new Float64Array(buffer, 0, lengths[index]),
        kernels: this.#kernels[index],
        release: () => {},
      },
      deferred: this.#deferredKernels(index),
    }));
    startHelpers(this.#board, helpers);
    abandoned.register(this, this.#board.open);
  }

  get working(): boolean {
    return Atomics.load(this.#board.open, 0) >= 0;
  }

  finish(): boolean {
    const { open, done } = this.#board;
    const total = this.#noted;
    if (total === 0) return true;
    this.#noted = 0;
    Atomics.store(done, 0, 0);
    Atomics.store(open, 0, total);
    Atomics.notify(open, 0);
    makeCalls(this.#board, this.#kernels);
    for (let spells = 0; spells < PATIENCE_SPELLS; ) {
      const made = Atomics.load(done, 0);
      if (made === total) return true;
      if (Atomics.wait(done, 0, made, SPELL_MILLISECONDS) === "timed-out") spells++;
    }
    this.dismiss();
    warn("A thread stopped answering, so the work goes on in one.");
    return false;
  }

  dismiss(): void {
    dismiss(this.#board.open);
  }

  #deferredKernels(memory: number): Kernels {
    const { names, calls } = this.#board;
    const entries = names.map((name, kernel) => [
      name,
      (...positions: number[]) => calls[this.#noted++].set([memory, kernel, ...positions]),
    ]);
    return Object.fromEntries(entries);
  }
}

/** Node's worker threads, `count` of them with the caller's own. They never keep the process alive. */
export function workerThreads(count: number): Threads {
  return {
    count,
    start(lengths, helpers, calls) {
      const compiled = compiledModule(SHARED_KERNELS_BASE64);
      try {
        if (compiled) return new WorkerTeam(compiled, lengths, helpers, calls);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      warn("There is no shared WebAssembly memory to be had, so one thread does the work.");
      return undefined;
    },
  };
}

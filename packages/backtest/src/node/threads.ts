import { availableParallelism } from "node:os";
import { checkOptions, type OptionTable } from "@riskbudget/core";
import { Tinypool } from "tinypool";
import type { Executor } from "../tasks/executor.ts";

/** What `threads` takes. */
export interface ThreadOptions {
  /** The most threads to use. The default is one for each core. */
  readonly workers?: number;
}

const OPTIONS: OptionTable<ThreadOptions> = {
  workers: { type: "integer", label: "number of workers", min: 1 },
};

/** A thread that waits for a chained task is kept, since a new one would have to warm up again. */
const IDLE_MILLISECONDS = 600_000;

/** Runs tasks on a pool of threads, which lasts for one backtest. */
export function threads(options: ThreadOptions = {}): Executor {
  checkOptions(options, OPTIONS, "threads");
  const workers = options.workers ?? availableParallelism();
  return {
    async open(study) {
      const pool = new Tinypool({
        filename: new URL("./worker.js", import.meta.url).href,
        workerData: study,
        minThreads: 1,
        maxThreads: workers,
        idleTimeout: IDLE_MILLISECONDS,
        // A flag such as --input-type, which is about the caller's script, would stop a thread from starting.
        execArgv: [],
      });
      // A thread that cannot start is reported as an event, not through a task.
      const broken = new Promise<never>((_, reject) => pool.on("error", reject));
      broken.catch(() => undefined);
      return { run: (task) => Promise.race([pool.run(task), broken]), close: () => pool.destroy() };
    },
  };
}

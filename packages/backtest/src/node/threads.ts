import { availableParallelism } from "node:os";
import {
  asTooLarge,
  checkLimit,
  checkOptions,
  InputError,
  type OptionTable,
  threadsThatFit,
} from "@riskbudget/core";
import { checkStrategy, simulationOptions } from "@riskbudget/strategies";
import { Tinypool } from "tinypool";
import { strategyOf } from "../strategies/definition.ts";
import type { Study } from "../study/study.ts";
import type { Executor, Task, TaskResult } from "../tasks/executor.ts";
import type { Answer } from "./worker.ts";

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

/** V8 would reserve 512 MB of addresses for each thread's code, which ends the process under `ulimit -v`. */
const CODE_MEGABYTES = 64;

/** Roughly what one thread holds: the history in a few forms, and a simulation with the solver's vectors. */
function bytesPerThread(study: Study): number {
  try {
    const { history, strategies } = study;
    const counts = strategies.map((definition) => {
      const strategy = strategyOf(definition);
      const model = strategy && checkStrategy(strategy).model;
      return model && !model.part.exhaustive ? simulationOptions(model).scenarios : 0;
    });
    return 3 * history.values.byteLength + 8 * Math.max(0, ...counts) * (history.assets.length + 6);
  } catch {
    // The thread checks the study, and says what is wrong with it.
    return 0;
  }
}

/** Runs tasks on a pool of threads, which lasts for one backtest. */
export function threads(options: ThreadOptions = {}): Executor {
  checkOptions(options, OPTIONS, "threads");
  const workers = options.workers ?? availableParallelism();
  checkLimit("workers", options.workers ?? 1, {
    what: "The number of workers",
    advice: "Give at most one for each core.",
    option: "workers",
  });
  // Further threads would only take memory.
  const useful = Math.min(workers, Math.max(8, 2 * availableParallelism()));
  return {
    async open(study) {
      const pool = new Tinypool({
        filename: new URL("./worker.js", import.meta.url).href,
        workerData: study,
        minThreads: 1,
        maxThreads: threadsThatFit(useful, bytesPerThread(study)),
        resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
        idleTimeout: IDLE_MILLISECONDS,
        // A flag such as --input-type, which is about the caller's script, would stop a thread from starting.
        execArgv: [],
      });
      // A thread that cannot start is reported as an event, not through a task.
      const broken = new Promise<never>((_, reject) => pool.on("error", reject));
      broken.catch(() => undefined);
      const run = async (task: Task): Promise<TaskResult> => {
        const answer: Answer = await Promise.race([pool.run(task), broken]).catch((error: unknown) => {
          throw asTooLarge(error) ?? error;
        });
        if ("refusal" in answer) throw new InputError(answer.refusal.code, answer.refusal.message);
        return answer;
      };
      return { run, close: () => pool.destroy() };
    },
  };
}

import type { Execution, Executor, Task, TaskResult } from "./executor.ts";
import { taskRunner } from "./run-task.ts";

/** The longest that tasks keep the thread before timers, messages and a cancellation get their turn. */
const BUSY_MILLISECONDS = 50;

/** Runs tasks one after another on the calling thread. It is the default. */
export function inProcess(): Executor {
  return { open: async (study) => serially(taskRunner(study)) };
}

export function serially(run: (task: Task) => TaskResult): Execution {
  let queue: Promise<unknown> = Promise.resolve();
  let rested = performance.now();
  let closed = false;
  const takeTurn = async (task: Task): Promise<TaskResult> => {
    if (performance.now() - rested > BUSY_MILLISECONDS) {
      await new Promise((resume) => setTimeout(resume));
      rested = performance.now();
    }
    if (closed) throw new Error("The backtest has ended.");
    return run(task);
  };
  return {
    run(task) {
      const result = queue.then(() => takeTurn(task));
      queue = result;
      return result;
    },
    async close() {
      closed = true;
    },
  };
}

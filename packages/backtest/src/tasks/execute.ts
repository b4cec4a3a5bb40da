import { InputError, show } from "@riskbudget/core";
import type { BacktestOptions } from "../options.ts";
import { type Plan, rowsOf } from "../study/plan.ts";
import type { Execution, Position, TaskResult } from "./executor.ts";
import { serially } from "./in-process.ts";
import { type Functions, runTask, taskId } from "./run-task.ts";

type Controls = Pick<BacktestOptions, "executor" | "onProgress" | "signal">;

function checkControls({ executor, onProgress, signal }: Controls): void {
  const check = (name: string, given: unknown, method: unknown, wanted: string): void => {
    if (given !== undefined && typeof method !== "function")
      throw new InputError("invalid-option", `The option ${name} is ${wanted}, not ${show(given)}.`);
  };
  check("executor", executor, executor?.open, "an executor, such as threads()");
  check("onProgress", onProgress, onProgress, "a function");
  check("signal", signal, signal?.throwIfAborted, "an AbortSignal");
}

/** Runs every task of a plan. The results are by lane, and then in the order of the dates. */
export async function execute(plan: Plan, functions: Functions, controls: Controls): Promise<TaskResult[][]> {
  checkControls(controls);
  const { executor, signal } = controls;
  signal?.throwIfAborted();
  const local = serially((task) => runTask(plan, task, functions));
  const remote = await executor?.open(plan.study);
  let cancel = (): void => undefined;
  const cancelled = new Promise<never>((_, reject) => {
    cancel = () => reject(signal?.reason);
  });
  signal?.addEventListener("abort", cancel);
  let finished = false;
  try {
    signal?.throwIfAborted();
    const results = await Promise.race([cancelled, runLanes(plan, local, remote ?? local, controls)]);
    finished = true;
    return results;
  } finally {
    signal?.removeEventListener("abort", cancel);
    await local.close(finished);
    await remote?.close(finished);
  }
}

async function runLanes(
  plan: Plan,
  local: Execution,
  remote: Execution,
  controls: Controls,
): Promise<TaskResult[][]> {
  const progress = { done: 0, total: plan.rows.length * plan.study.strategies.length, restored: 0 };
  controls.onProgress?.({ ...progress });
  const run = async (lane: number, part: number, positions?: readonly Position[]): Promise<TaskResult> => {
    controls.signal?.throwIfAborted();
    const { strategies, local: isLocal } = plan.lanes[lane];
    const id = taskId(lane, part);
    const result = await (isLocal ? local : remote).run({ id, lane, part, ...(positions && { positions }) });
    const dates = rowsOf(plan, part).length;
    const fits =
      result?.id === id && strategies.every((_, k) => result.strategies?.[k]?.decisions?.length === dates);
    if (!fits) throw new Error(`The executor answered task ${id} with something other than its result.`);
    controls.signal?.throwIfAborted();
    progress.done += dates * strategies.length;
    if (result.restored) progress.restored += dates * strategies.length;
    controls.onProgress?.({ ...progress });
    return result;
  };
  const lanes: Promise<TaskResult>[][] = plan.lanes.map(() => []);
  // Cheap and dear lanes take turns, so that progress is even and the time left can be told from it.
  for (let part = 0; part < plan.parts; part++) {
    for (const [lane, tasks] of lanes.entries()) {
      const before = plan.lanes[lane].chained ? tasks.at(-1) : undefined;
      tasks.push(before ? before.then(({ positions }) => run(lane, part, positions)) : run(lane, part));
    }
  }
  return Promise.all(lanes.map((tasks) => Promise.all(tasks)));
}

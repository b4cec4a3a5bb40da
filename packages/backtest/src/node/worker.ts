import { workerData } from "node:worker_threads";
import { asTooLarge, type InputError } from "@riskbudget/core";
import { loadBackend } from "@riskbudget/strategies/backends";
import type { Definition } from "../strategies/definition.ts";
import type { Task, TaskResult } from "../tasks/executor.ts";
import { taskRunner } from "../tasks/run-task.ts";

// Tinypool puts its own data first.
const study = workerData[1];
// The study is checked only by `taskRunner`, so it may have any shape here.
const definitions: readonly (Definition | undefined)[] = Array.isArray(study?.strategies)
  ? study.strategies
  : [];
for (const definition of definitions)
  if (!definition?.local) await loadBackend(definition?.specification?.solver);

const runTask = taskRunner(study);

/** An error that is thrown here would reach the calling thread without its class and code. */
export type Answer = TaskResult | { readonly refusal: Pick<InputError, "code" | "message"> };

export default function run(task: Task): Answer {
  try {
    return runTask(task);
  } catch (error) {
    const tooLarge = asTooLarge(error);
    if (!tooLarge) throw error;
    return { refusal: { code: tooLarge.code, message: tooLarge.message } };
  }
}

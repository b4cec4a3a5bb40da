import { workerData } from "node:worker_threads";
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

const run: (task: Task) => TaskResult = taskRunner(study);

export default run;

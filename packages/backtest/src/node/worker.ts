import { workerData } from "node:worker_threads";
import type { Task, TaskResult } from "../tasks/executor.ts";
import { taskRunner } from "../tasks/run-task.ts";

// Tinypool puts its own data first.
const run: (task: Task) => TaskResult = taskRunner(workerData[1]);

export default run;

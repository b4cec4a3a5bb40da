import { fork } from "node:child_process";
import type { Limits } from "./contender.ts";
import type { Measurement } from "./measure-run.ts";
import type { Problem } from "./problem.ts";

export interface ChildTask {
  readonly contender: string;
  readonly problem: Problem;
  readonly limits: Limits;
}

export type ChildMessage = "solving" | "answered" | Measurement;

const CHILD = new URL("./child.js", import.meta.url);
/** For the work that is not on the clock: starting, formulating, and repeating a short solve. */
const UNTIMED_SECONDS = 120;

/** Runs a contender in a process of its own, which gives it its own peak memory and lets it time out or crash. */
export function runIsolated(task: ChildTask): Promise<Measurement> {
  const { seconds } = task.limits;
  const child = fork(CHILD, { serialization: "advanced", stdio: ["ignore", "ignore", "pipe", "ipc"] });
  let result: Measurement | undefined;
  let complaints = "";
  let deadline: NodeJS.Timeout | undefined;

  function allow(allowance: number, otherwise: Measurement): void {
    clearTimeout(deadline);
    deadline = setTimeout(() => {
      result ??= otherwise;
      child.kill("SIGKILL");
    }, 1000 * allowance);
  }

  allow(UNTIMED_SECONDS, { outcome: "failed", message: `not formulated within ${UNTIMED_SECONDS} s` });
  child.stderr?.on("data", (text) => {
    complaints += text;
  });
  child.on("message", (message: ChildMessage) => {
    // The grace lets a solver that watches the limit itself hand over its last weights.
    if (message === "solving")
      allow(1.1 * seconds + 0.2, { outcome: "timed-out", milliseconds: 1000 * seconds });
    else if (message === "answered")
      allow(UNTIMED_SECONDS, { outcome: "failed", message: "hung on a repeat" });
    else result = message;
  });
  child.send(task);
  return new Promise((resolve) => {
    child.on("error", (error) => {
      result ??= { outcome: "failed", message: error.message };
    });
    child.on("close", (code, signal) => {
      clearTimeout(deadline);
      const message = /^.*error.*$/im.exec(complaints)?.[0] ?? `ended with ${signal ?? code}`;
      resolve(result ?? { outcome: "failed", message });
    });
  });
}

// The process in which one contender solves one problem. `isolated.ts` starts it.
import { once } from "node:events";
import { loadContender } from "./contender.ts";
import type { ChildMessage, ChildTask } from "./isolated.ts";
import { measureRun, timed } from "./measure-run.ts";

function send(message: ChildMessage): Promise<unknown> {
  return new Promise((sent) => process.send?.(message, sent));
}

const [{ contender, problem, limits }] = (await once(process, "message")) as [ChildTask];
try {
  const { prepare, precompiled } = await loadContender(contender);
  const solve = await prepare(problem, limits);
  await send("solving");
  const first = timed(solve);
  await send("answered");
  await send(measureRun(problem, solve, first, !precompiled));
} catch (error) {
  await send({ outcome: "failed", message: error instanceof Error ? error.message : String(error) });
}
process.exit();

import type { Redis } from "ioredis";
import { countdown } from "./countdown.ts";

const FAREWELL_SECONDS = 10;

/** Whether some last commands went through. Commands wait for ever for a Redis that is away, but an exit must not. */
export function farewell(redis: Redis, commands: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = countdown(redis.status === "ready" ? FAREWELL_SECONDS : 0, () => resolve(false));
    commands
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(timer.cancel);
  });
}

import type { Redis } from "ioredis";

const FAREWELL_MILLISECONDS = 10_000;

/** Whether some last commands went through. Commands wait for ever for a Redis that is away, but an exit must not. */
export function farewell(redis: Redis, commands: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, redis.status === "ready" ? FAREWELL_MILLISECONDS : 0, false);
    commands
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}

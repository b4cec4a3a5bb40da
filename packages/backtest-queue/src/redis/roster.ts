import type { Redis } from "ioredis";
import { fieldsOf } from "../wire/json.ts";
import type { Run } from "./keys.ts";

/** How long an entry stands after it was last announced. */
const LEASE_MILLISECONDS = 10_000;

/** Leases go by Redis's clock, since the machines' own may disagree. */
const DROP_LAPSED = `
local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call("ZREMRANGEBYSCORE", KEYS[1], "-inf", now)`;

const ANNOUNCE = `${DROP_LAPSED}
redis.call("ZADD", KEYS[1], now + ARGV[2], ARGV[1])
redis.call("PEXPIRE", KEYS[1], ARGV[2])`;

const LIST = `${DROP_LAPSED}
return redis.call("ZRANGE", KEYS[1], 0, -1)`;

/** Who is alive now. Every version reads these entries, so their fields may be added to but never changed. */
export interface Roster<Entry> {
  announce(redis: Redis, entry: Entry): Promise<unknown>;
  withdraw(redis: Redis, entry: Entry): Promise<unknown>;
  list(redis: Redis): Promise<Entry[]>;
}

function roster<Entry>(key: string, isEntry: (fields: Record<string, unknown>) => boolean): Roster<Entry> {
  return {
    announce: (redis, entry) => redis.eval(ANNOUNCE, 1, key, JSON.stringify(entry), LEASE_MILLISECONDS),
    withdraw: (redis, entry) => redis.zrem(key, JSON.stringify(entry)),
    list: async (redis) =>
      ((await redis.eval(LIST, 1, key)) as string[]).map(fieldsOf).filter(isEntry) as Entry[],
  };
}

export interface RunEntry extends Run {
  readonly version: string;
}

export interface WorkerEntry {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly platform: string;
}

const isText = (value: unknown): boolean => typeof value === "string";

/** An id goes into key patterns, so it may hold nothing but hexadecimal digits. */
export const isId = (value: unknown): boolean => typeof value === "string" && /^[\da-f]+$/.test(value);

export const RUNS: Roster<RunEntry> = roster(
  "riskbudget:runs",
  ({ id, study, keepSeconds, version }) =>
    isId(id) && isId(study) && isText(version) && typeof keepSeconds === "number" && keepSeconds > 0,
);

export const WORKERS: Roster<WorkerEntry> = roster("riskbudget:workers", ({ id, name, version, platform }) =>
  [id, name, version, platform].every(isText),
);

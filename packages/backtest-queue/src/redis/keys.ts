import { QueueKeys } from "bullmq";
import type { Redis } from "ioredis";

/**
 * Each run has a BullMQ queue of its own, named by a random id, so all its keys can be removed or left to expire
 * together. The study's key points to that queue: a queue that no study points to is never used again.
 */
export const QUEUE_PREFIX = "riskbudget:run";
export const studyKey = (hash: string): string => `riskbudget:study:${hash}`;

export interface Run {
  readonly id: string;
  /** The hash of its study. */
  readonly study: string;
  /** How long its keys last once nobody renews them. */
  readonly keepSeconds: number;
}

export const KEEP_SECONDS = 86_400;

/** A queue's keys outlast the study that points to them, so that a run never resumes from half a queue. */
const lifetimeOf = (keepSeconds: number): number => Math.ceil(1100 * keepSeconds);

/** BullMQ finds dead workers by letting these expire. */
const SELF_EXPIRING = /:(lock|stalled-check)$/;

const EXPIRE_WHERE_UNSET = `
for _, key in ipairs(KEYS) do
  if redis.call("PTTL", key) == -1 then redis.call("PEXPIRE", key, ARGV[1]) end
end`;

const DELETE_IF_CURRENT = `if redis.call("HGET", KEYS[1], "run") == ARGV[1] then redis.call("UNLINK", KEYS[1]) end`;

/** Joins the run that has this study already, or starts one under the id given. */
const STORE_STUDY = `
redis.call("HSET", KEYS[1], "data", ARGV[1])
redis.call("HSETNX", KEYS[1], "run", ARGV[2])
redis.call("PEXPIRE", KEYS[1], ARGV[3])
return redis.call("HGET", KEYS[1], "run")`;

async function* keysOf(redis: Redis, id: string): AsyncIterable<string[]> {
  for await (const keys of redis.scanStream({ match: `${QUEUE_PREFIX}:${id}:*`, count: 1000 }))
    if (keys.length > 0) yield keys;
}

async function expireWhereUnset(redis: Redis, keys: readonly string[], keepSeconds: number): Promise<void> {
  await redis.eval(EXPIRE_WHERE_UNSET, keys.length, ...keys, lifetimeOf(keepSeconds));
}

/** Returns the id of the run that now has the study. */
export async function storeStudy(
  redis: Redis,
  { id, study, keepSeconds }: Run,
  data: Buffer,
): Promise<string> {
  return String(await redis.eval(STORE_STUDY, 1, studyKey(study), data, id, Math.ceil(1000 * keepSeconds)));
}

export async function isCurrent(redis: Redis, run: Run): Promise<boolean> {
  return (await redis.hget(studyKey(run.study), "run")) === run.id;
}

/** BullMQ makes keys with no expiry. This gives one to the queue's lists and sets, and to the jobs named. */
export function expireNewKeys(redis: Redis, run: Run, jobs: readonly string[] = []): Promise<void> {
  const names = new QueueKeys(QUEUE_PREFIX);
  const keys = [...Object.values(names.getKeys(run.id)), ...jobs.map((job) => names.toKey(run.id, job))];
  return expireWhereUnset(redis, keys, run.keepSeconds);
}

/** Covers the keys of any run whose processes were all killed before they could give an expiry. */
export async function expireStrayKeys(redis: Redis): Promise<void> {
  for await (const keys of keysOf(redis, "*")) await expireWhereUnset(redis, keys, KEEP_SECONDS);
}

export async function renewKeys(redis: Redis, run: Run): Promise<void> {
  for await (const keys of keysOf(redis, run.id)) {
    const lasting = keys.filter((key) => !SELF_EXPIRING.test(key));
    await Promise.all(lasting.map((key) => redis.pexpire(key, lifetimeOf(run.keepSeconds))));
  }
  await redis.pexpire(studyKey(run.study), Math.ceil(1000 * run.keepSeconds));
}

export async function removeKeys(redis: Redis, run: Run): Promise<void> {
  await redis.eval(DELETE_IF_CURRENT, 1, studyKey(run.study), run.id);
  for await (const keys of keysOf(redis, run.id)) await redis.unlink(keys);
}

import { randomBytes } from "node:crypto";
import { InputError } from "@riskbudget/core";
import { type Job, type JobsOptions, Queue } from "bullmq";
import type { Redis } from "ioredis";
import {
  expireNewKeys,
  expireStrayKeys,
  QUEUE_PREFIX,
  renewKeys,
  storeStudy,
  studyKey,
} from "../redis/keys.ts";
import { isId, type RunEntry } from "../redis/roster.ts";
import { VERSION } from "../version.ts";
import type { PackedStudy } from "../wire/study.ts";

const RETRIES: JobsOptions = { attempts: 3, backoff: { type: "exponential", delay: 500 } };

/** The most jobs in one request, so that a large study does not hold Redis up. */
export const BATCH = 200;

/** A run's BullMQ queue. A job's data is its encoded task, and its return value the packed result. */
export class Jobs {
  readonly run: RunEntry;
  readonly #redis: Redis;
  readonly #queue: Queue<string, unknown>;
  #restored: ReadonlySet<string> = new Set();

  private constructor(redis: Redis, run: RunEntry) {
    this.run = run;
    this.#redis = redis;
    // Nobody reads the events, and each would hold a second copy of a result.
    const streams = { events: { maxLen: 1 } };
    this.#queue = new Queue(run.id, { connection: redis, prefix: QUEUE_PREFIX, streams });
    // The connection reports its own faults, and a command's reach its caller.
    this.#queue.on("error", () => undefined);
  }

  /** Stores the study, and opens its queue. Tasks that failed in an earlier run get a fresh start. */
  static async open(redis: Redis, study: PackedStudy, keepSeconds: number): Promise<Jobs> {
    // Ids sort by age, and workers serve the oldest runs first.
    const fresh = Date.now().toString(16).padStart(12, "0") + randomBytes(6).toString("hex");
    const proposed = { id: fresh, study: study.hash, keepSeconds, version: VERSION };
    await expireStrayKeys(redis);
    const id = await storeStudy(redis, proposed, study.data);
    if (!isId(id))
      throw new InputError(
        "queue-damaged",
        `The key ${studyKey(study.hash)} in Redis is damaged. Delete it.`,
      );
    const jobs = new Jobs(redis, { ...proposed, id });
    await jobs.remove(await jobs.ids("failed"));
    jobs.#restored = new Set(await jobs.ids("completed"));
    await renewKeys(redis, jobs.run);
    return jobs;
  }

  /** Whether the job was finished before this run began. */
  isRestored(id: string): boolean {
    return this.#restored.has(id);
  }

  ids(state: "completed" | "failed"): Promise<string[]> {
    return this.#queue.getRanges([state], 0, -1);
  }

  get(id: string): Promise<Job<string, unknown> | undefined> {
    return this.#queue.getJob(id);
  }

  async remove(ids: readonly string[]): Promise<void> {
    await Promise.all(ids.map((id) => this.#queue.remove(id)));
  }

  /** Adds the tasks that the queue does not hold: new ones, and any that Redis has lost. */
  async ensure(tasks: ReadonlyMap<string, { readonly data: string }>): Promise<void> {
    const wanted = [...tasks];
    const held = new Set(
      await this.#queue.getRanges(["waiting", "active", "delayed", "completed", "failed"], 0, -1),
    );
    const missing = wanted.filter(([id]) => !held.has(id));
    for (let first = 0; first < missing.length; first += BATCH) {
      const batch = missing.slice(first, first + BATCH);
      const ids = batch.map(([id]) => id);
      // BullMQ passes over a job whose record is still there, even if no list holds it.
      await this.remove(ids);
      await this.#queue.addBulk(
        batch.map(([jobId, { data }]) => ({ name: "task", data, opts: { ...RETRIES, jobId } })),
      );
      await expireNewKeys(this.#redis, this.run, ids);
    }
  }

  close(): Promise<void> {
    return this.#queue.close();
  }
}

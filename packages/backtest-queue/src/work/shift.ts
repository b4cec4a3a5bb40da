import type { Execution, Task } from "@riskbudget/backtest";
import { threads } from "@riskbudget/backtest/node";
import { countOf } from "@riskbudget/core";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { type Notify, reasonOf } from "../notice.ts";
import { farewell } from "../redis/farewell.ts";
import { expireNewKeys, isCurrent, QUEUE_PREFIX, type Run, removeKeys, studyKey } from "../redis/keys.ts";
import { decode } from "../wire/json.ts";
import { packResult } from "../wire/result.ts";
import { unpackStudy } from "../wire/study.ts";
import type { Slots } from "./slots.ts";

/** A task is given up when it has lost its worker more often than this. */
const MOST_STALLS = 2;

/** What all the runs of one worker share. */
export interface Workplace {
  readonly redis: Redis;
  readonly name: string;
  readonly workers: number;
  readonly lockSeconds: number;
  readonly slots: Slots;
  readonly notify: Notify;
}

/** A worker's time on one run. Tasks run on threads, so the main one is always free to renew their locks. */
export class Shift {
  readonly run: Run;
  readonly #place: Workplace;
  readonly #worker: Worker<unknown, string>;
  readonly #busy = new Set<Promise<string>>();
  #execution: Promise<Execution> | undefined;
  #ending: Promise<void> | undefined;
  #done = 0;
  #hasLapsed = false;

  constructor(run: Run, place: Workplace) {
    const { redis, workers, lockSeconds, notify } = place;
    this.run = run;
    this.#place = place;
    this.#worker = new Worker(run.id, (job) => this.#track(this.#process(job)), {
      connection: redis,
      prefix: QUEUE_PREFIX,
      concurrency: workers,
      lockDuration: 1000 * lockSeconds,
      lockRenewTime: 250 * lockSeconds,
      stalledInterval: 500 * lockSeconds,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 1000,
    });
    this.#worker.on("completed", () => this.#done++);
    this.#worker.on("failed", (job, error) =>
      notify(`Run ${run.id}: job ${job?.id} failed ${error.message}.`),
    );
    this.#worker.on("error", (error) => {
      // BullMQ tells of a lapsed lock several times, and in its own terms.
      if (/^(could not renew|Missing) lock|^Lock mismatch/.test(error.message)) return this.#tellLapse();
      // The connection reports an outage once, where BullMQ would on every try.
      if (redis.status === "ready" && !this.#ending) notify(`Run ${run.id}: ${reasonOf(error)}.`);
    });
    notify(`Joined run ${run.id}.`);
  }

  /** Finishes the tasks in hand, and takes no more. */
  end(): Promise<void> {
    this.#ending ??= this.#end();
    return this.#ending;
  }

  async #end(): Promise<void> {
    const { redis, notify } = this.#place;
    await this.#worker.pause(true);
    while (this.#busy.size > 0) await Promise.allSettled(this.#busy);
    // Closing waits for the last results to be stored, which they cannot be while Redis is away.
    await farewell(redis, this.#worker.close(redis.status !== "ready"));
    await (await this.#execution?.catch(() => undefined))?.close(true);
    await farewell(redis, this.#tidy());
    notify(`Left run ${this.run.id} after ${countOf(this.#done, "task")}.`);
  }

  /** Merely looking at a queue makes some of its keys again, even after the run has removed them. */
  async #tidy(): Promise<void> {
    const { redis } = this.#place;
    await ((await isCurrent(redis, this.run)) ? expireNewKeys(redis, this.run) : removeKeys(redis, this.run));
  }

  #tellLapse(): void {
    if (!this.#hasLapsed && !this.#ending)
      this.#place.notify(
        `Run ${this.run.id}: a lock lapsed, as when a worker is suspended. Its task is done again.`,
      );
    this.#hasLapsed = true;
  }

  #track(work: Promise<string>): Promise<string> {
    this.#busy.add(work);
    return work.finally(() => this.#busy.delete(work));
  }

  async #process({ data }: Job<unknown, string>): Promise<string> {
    try {
      if (typeof data !== "string") throw new Error("The job is not a task.");
      this.#execution ??= this.#open();
      const execution = await this.#execution;
      // The thread checks the study and the task before it does any work.
      const result = await this.#place.slots(() => execution.run(decode(data) as Task));
      return packResult(result, this.run.study, data);
    } catch (error) {
      throw new Error(`on ${this.#place.name} (${reasonOf(error)})`);
    }
  }

  /** Fetches the study, once for all its tasks. */
  async #open(): Promise<Execution> {
    const { redis, workers } = this.#place;
    try {
      const data = await redis.hgetBuffer(studyKey(this.run.study), "data");
      return await threads({ workers }).open(unpackStudy(data, this.run.study));
    } catch (error) {
      this.#execution = undefined;
      throw error;
    }
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import type { Execution, Study, Task, TaskResult } from "@riskbudget/backtest";
import { InputError, printable } from "@riskbudget/core";
import type { Redis } from "ioredis";
import { type Notify, reasonOf } from "../notice.ts";
import { type Countdown, countdown } from "../redis/countdown.ts";
import { farewell } from "../redis/farewell.ts";
import { expireNewKeys, isCurrent, removeKeys, renewKeys } from "../redis/keys.ts";
import { RUNS, WORKERS, type WorkerEntry } from "../redis/roster.ts";
import { digest, encode } from "../wire/json.ts";
import { unpackResult } from "../wire/result.ts";
import type { PackedStudy } from "../wire/study.ts";
import { attendance } from "./attendance.ts";
import { BATCH, Jobs } from "./jobs.ts";

const POLL_MILLISECONDS = 40;
const HEARTBEAT_MILLISECONDS = 1000;
const RESUME = "Run it again to pick up the finished tasks.";

interface Settings {
  readonly label: string;
  readonly keepSeconds: number;
  readonly outageSeconds: number;
  readonly notify: Notify;
}

interface Pending {
  readonly task: Task;
  readonly data: string;
  resolve(result: TaskResult): void;
  reject(error: unknown): void;
}

/**
 * One run on a queue. It keeps comparing the tasks that it waits for with what Redis holds, rather than listen for
 * events, so nothing is missed while either is away, and a result is taken once however often its task ran.
 */
export class Submission implements Execution {
  readonly #redis: Redis;
  readonly #history: Study["history"];
  readonly #strategies: Study["strategies"];
  readonly #study: PackedStudy;
  readonly #settings: Settings;
  readonly #attend: (workers: readonly WorkerEntry[]) => void;
  /** By job id. */
  readonly #pending = new Map<string, Pending>();
  readonly #outage: Countdown;
  readonly #following: Promise<void>;
  #jobs: Jobs | undefined;
  #unsent = false;
  #closed = false;
  #failure: InputError | undefined;
  #lastHeartbeat = -Infinity;
  #lastRenewal = performance.now();

  constructor(redis: Redis, { history, strategies }: Study, study: PackedStudy, settings: Settings) {
    const { label, notify, outageSeconds } = settings;
    this.#redis = redis;
    this.#history = history;
    this.#strategies = strategies;
    this.#study = study;
    this.#settings = settings;
    this.#attend = attendance(label, notify);
    this.#outage = countdown(outageSeconds, () =>
      this.#fail(
        new InputError("no-queue", `Redis at ${label} has not answered for ${outageSeconds} s. ${RESUME}`),
      ),
    );
    this.#following = this.#follow().catch((error: unknown) => {
      const message = `Redis at ${label} refused the run (${reasonOf(error)}). ${RESUME}`;
      this.#fail(error instanceof InputError ? error : new InputError("queue-refused", message));
    });
  }

  run(task: Task): Promise<TaskResult> {
    if (this.#failure) return Promise.reject(this.#failure);
    const data = encode(task);
    this.#unsent = true;
    return new Promise((resolve, reject) => {
      // A task that starts from other holdings is another job.
      this.#pending.set(`${task.id}-${digest(data).slice(0, 8)}`, { task, data, resolve, reject });
    });
  }

  /** Tidying up is never worth the result: what cannot be removed now expires. */
  async close(finished: boolean): Promise<void> {
    this.#closed = true;
    this.#outage.cancel();
    const left = await farewell(this.#redis, this.#leave(finished));
    if (finished && !left)
      this.#settings.notify("The run's keys could not be removed from Redis. They will expire.");
    this.#redis.disconnect();
  }

  async #leave(finished: boolean): Promise<void> {
    await this.#following;
    if (!this.#jobs) return;
    const { run } = this.#jobs;
    await this.#jobs.close();
    await RUNS.withdraw(this.#redis, run);
    await (finished ? removeKeys(this.#redis, run) : expireNewKeys(this.#redis, run));
  }

  async #follow(): Promise<void> {
    while (!this.#closed && !this.#failure) {
      const jobs = await this.#currentJobs();
      const beating = performance.now() - this.#lastHeartbeat >= HEARTBEAT_MILLISECONDS;
      if (beating || this.#unsent) {
        this.#unsent = false;
        await jobs.ensure(this.#pending);
      }
      if (beating) await this.#heartbeat(jobs);
      const began = performance.now();
      const completed = await jobs.ids("completed");
      // The list grows with the study, so a long one is asked for less often.
      const pause = Math.min(
        HEARTBEAT_MILLISECONDS,
        Math.max(POLL_MILLISECONDS, 5 * (performance.now() - began)),
      );
      const ready = completed.filter((id) => this.#pending.has(id));
      await Promise.all(ready.slice(0, BATCH).map((id) => this.#collect(jobs, id)));
      this.#outage.restart();
      if (!this.#unsent && !this.#closed && ready.length <= BATCH) await sleep(pause);
    }
  }

  /** The study goes if Redis restarts empty, or if a twin of this run finishes first. What is left then starts anew. */
  async #currentJobs(): Promise<Jobs> {
    if (this.#jobs) {
      const { run } = this.#jobs;
      if (await isCurrent(this.#redis, run)) return this.#jobs;
      await this.#jobs.close();
      await RUNS.withdraw(this.#redis, run);
      await removeKeys(this.#redis, run);
    }
    this.#jobs = await Jobs.open(this.#redis, this.#study, this.#settings.keepSeconds);
    this.#lastHeartbeat = -Infinity;
    return this.#jobs;
  }

  async #heartbeat(jobs: Jobs): Promise<void> {
    const { run } = jobs;
    this.#lastHeartbeat = performance.now();
    await RUNS.announce(this.#redis, run);
    await expireNewKeys(this.#redis, run);
    if (performance.now() - this.#lastRenewal > (1000 * run.keepSeconds) / 100) {
      await renewKeys(this.#redis, run);
      this.#lastRenewal = performance.now();
    }
    this.#attend(await WORKERS.list(this.#redis));
    await this.#checkFailures(jobs);
  }

  async #checkFailures(jobs: Jobs): Promise<void> {
    for (const id of await jobs.ids("failed")) {
      const pending = this.#pending.get(id);
      const job = pending && (await jobs.get(id));
      if (!job || !(await isCurrent(this.#redis, jobs.run))) continue;
      const reason = job.failedReason?.includes("stalled more than")
        ? `its worker died or froze ${job.stalledCounter} times, perhaps for lack of memory`
        : `it failed ${job.attemptsMade} times, last ${printable(String(job.failedReason))}`;
      throw new InputError("task-failed", `Task ${pending.task.id} ended the run: ${reason}. ${RESUME}`);
    }
  }

  async #collect(jobs: Jobs, id: string): Promise<void> {
    const { task, data, resolve } = this.#pending.get(id) as Pending;
    const job = await jobs.get(id);
    // Once removed, it is added again at the next heartbeat.
    if (!job?.finishedOn) return jobs.remove([id]);
    const result = unpackResult(job.returnvalue, this.#study.hash, data, this.#history, this.#strategies);
    if (!result) {
      await jobs.remove([id]);
      throw new InputError(
        "queue-damaged",
        `The result of task ${task.id} in Redis is damaged, and has been removed. ${RESUME}`,
      );
    }
    this.#pending.delete(id);
    resolve(jobs.isRestored(id) ? { ...result, restored: true } : result);
  }

  #fail(error: InputError): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(this.#failure);
  }
}

import { randomUUID } from "node:crypto";
import { availableParallelism, hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { checkLimit, countOf, InputError, type OptionTable } from "@riskbudget/core";
import { notifier, reasonOf } from "../notice.ts";
import { checkQueueOptions } from "../options.ts";
import { addressOf } from "../redis/address.ts";
import { connect } from "../redis/connect.ts";
import { farewell } from "../redis/farewell.ts";
import { expireNewKeys, expireStrayKeys } from "../redis/keys.ts";
import { RUNS, type RunEntry, WORKERS, type WorkerEntry } from "../redis/roster.ts";
import { PLATFORM, VERSION } from "../version.ts";
import { Shift, type Workplace } from "./shift.ts";
import { slots } from "./slots.ts";

/** What `startWorker` takes. */
export interface QueueWorkerOptions {
  /** As for `queue`. */
  readonly url: string;
  /** The most tasks to run at once, each on a thread. The default is one for each core. */
  readonly workers?: number;
  /** How long this worker may be silent before its tasks are given to others. The default is 30. */
  readonly lockSeconds?: number;
  /** Told of each run that is joined, refused or left, and of each fault. */
  readonly onNotice?: (message: string) => void;
}

/** A running worker, as `startWorker` returns it. */
export interface QueueWorker {
  /** Finishes the tasks in hand, and disconnects. */
  close(): Promise<void>;
}

const OPTIONS: OptionTable<QueueWorkerOptions> = {
  url: true,
  workers: { type: "integer", label: "number of workers", min: 1 },
  lockSeconds: { type: "integer", label: "lock's time in seconds", min: 1 },
  onNotice: true,
};

const POLL_MILLISECONDS = 200;

/** Each run has threads and a copy of its prices, so later runs wait until there are fewer than this. */
const MOST_RUNS = 4;

/** Works on the backtests that are sent to a Redis, until it is closed. It rejects if Redis cannot be reached. */
export async function startWorker(options: QueueWorkerOptions): Promise<QueueWorker> {
  checkQueueOptions(options, OPTIONS, "startWorker");
  const address = addressOf(options.url);
  const workers = options.workers ?? availableParallelism();
  const lockSeconds = options.lockSeconds ?? 30;
  checkLimit("workers", options.workers ?? 1, {
    what: "The number of workers",
    advice: "Give at most one for each core.",
    option: "workers",
  });
  checkLimit("seconds", lockSeconds, {
    what: "The lock's time in seconds",
    advice: "A working worker renews its locks, so a long task needs no long one.",
    option: "lockSeconds",
  });
  const notify = notifier(options.onNotice);
  const name = `${hostname()}/${process.pid}`;
  const entry = { id: randomUUID(), name, version: VERSION, platform: PLATFORM };
  const redis = await connect(address, notify);
  try {
    await WORKERS.announce(redis, entry);
    await expireStrayKeys(redis);
  } catch (error) {
    redis.disconnect();
    throw new InputError(
      "queue-refused",
      `Redis at ${address.label} refused the worker (${reasonOf(error)}).`,
    );
  }
  notify(`Worker ${name} is ready at ${address.label}, with ${countOf(workers, "thread")}.`);
  return new Dispatcher(entry, { redis, name, workers, lockSeconds, notify, slots: slots(workers) });
}

/** Keeps a shift going for each live run. */
class Dispatcher implements QueueWorker {
  readonly #entry: WorkerEntry;
  readonly #place: Workplace;
  readonly #shifts = new Map<string, Shift>();
  readonly #watching: Promise<void>;
  #refused: ReadonlySet<string> = new Set();
  #closed = false;

  constructor(entry: WorkerEntry, place: Workplace) {
    this.#entry = entry;
    this.#place = place;
    this.#watching = this.#watch();
  }

  async close(): Promise<void> {
    const { redis } = this.#place;
    this.#closed = true;
    await Promise.all(Array.from(this.#shifts.values(), (shift) => shift.end()));
    await farewell(
      redis,
      this.#watching.then(() => WORKERS.withdraw(redis, this.#entry)),
    );
    redis.disconnect();
  }

  async #watch(): Promise<void> {
    let lastFault: string | undefined;
    while (!this.#closed) {
      const fault = await this.#look().then(() => undefined, reasonOf);
      if (fault && fault !== lastFault && !this.#closed)
        this.#place.notify(`Redis refused a command (${fault}). Trying again.`);
      lastFault = fault;
      await sleep(POLL_MILLISECONDS);
    }
  }

  async #look(): Promise<void> {
    const { redis } = this.#place;
    await WORKERS.announce(redis, this.#entry);
    const runs = await RUNS.list(redis);
    if (this.#closed) return;
    this.#refuse(runs.filter(({ version }) => version !== VERSION));
    const ours = runs.filter(({ version }) => version === VERSION).sort((a, b) => a.id.localeCompare(b.id));
    for (const [id, shift] of this.#shifts)
      if (!ours.some((run) => run.id === id)) shift.end().then(() => this.#shifts.delete(id));
    for (const run of ours) {
      if (!this.#shifts.has(run.id) && this.#shifts.size < MOST_RUNS)
        this.#shifts.set(run.id, new Shift(run, this.#place));
    }
    await Promise.all(Array.from(this.#shifts.values(), ({ run }) => expireNewKeys(redis, run)));
  }

  #refuse(runs: readonly RunEntry[]): void {
    for (const { id, version } of runs) {
      if (!this.#refused.has(id))
        this.#place.notify(`Refused run ${id}: it needs version ${version}, and this worker has ${VERSION}.`);
    }
    this.#refused = new Set(runs.map(({ id }) => id));
  }
}

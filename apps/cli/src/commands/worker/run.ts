import { notice } from "../../output/progress.ts";
import { loadQueue } from "../../queue/load.ts";
import { type QueueOption, queueUrl } from "../../queue/options.ts";

export interface WorkerCommandOptions extends QueueOption {
  readonly workers?: number;
  readonly lockSeconds?: number;
}

const SIGNALS = ["SIGINT", "SIGTERM"];

/** Settles on the first signal, and leaves the next to end the process. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

export async function runWorker(options: WorkerCommandOptions): Promise<void> {
  const { workers, lockSeconds } = options;
  const url = queueUrl(options);
  const { startWorker } = await loadQueue();
  const stopped = stopRequested();
  const worker = await startWorker({ url, workers, lockSeconds, onNotice: notice });
  await stopped;
  notice("Stopping after the tasks in hand.");
  await worker.close();
}

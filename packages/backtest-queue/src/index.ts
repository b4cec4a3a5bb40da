export { type QueueOptions, queue } from "./submit/queue.ts";
export { type QueueWorker, startWorker, type WorkerOptions } from "./work/worker.ts";

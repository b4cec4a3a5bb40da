import type { Threads } from "@riskbudget/numerics";
import { workerThreads as unchecked } from "@riskbudget/numerics/node";
import { checkCount } from "../input/options.ts";
import { inputError } from "../messages/diagnostics.ts";

/** Each thread takes some megabytes of its own, so a mistyped count could exhaust the machine. */
const MOST_THREADS = 256;

/**
 * For the option `threads` of `Scenarios`: splits the products over `count` threads, the caller's own included.
 * The results keep every bit, and the calls stay synchronous. The threads end with the scenarios.
 */
export function workerThreads(count: number): Threads {
  if (checkCount(count, "The number of threads") <= MOST_THREADS) return unchecked(count);
  throw inputError(
    "invalid-option",
    `${count} threads are more than the limit of ${MOST_THREADS}. Give at most one for each core.`,
    { option: "threads" },
  );
}

import type { Threads } from "@riskbudget/numerics";
import { workerThreads as unchecked } from "@riskbudget/numerics/node";
import { checkCount } from "../input/options.ts";
import { LIMITS, threadsThatFit } from "../limits/limits.ts";
import { inputError } from "../messages/diagnostics.ts";

/**
 * For the option `threads` of `Scenarios`: splits the products over `count` threads, the caller's own included.
 * The results keep every bit, and the calls stay synchronous. The threads end with the scenarios.
 */
export function workerThreads(count: number): Threads {
  if (checkCount(count, "The number of threads") <= LIMITS.threads) return unchecked(threadsThatFit(count));
  throw inputError(
    "invalid-option",
    `${count} threads are more than the limit of ${LIMITS.threads}. Give at most one for each core.`,
    { option: "threads" },
  );
}

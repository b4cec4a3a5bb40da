import { readFileSync } from "node:fs";
import { median, passOverMatrix, race } from "../timing.ts";
import type { Answer, Usage } from "./contender.ts";
import type { Problem } from "./problem.ts";

/** A solve in JavaScript is repeated for this long and this often, for the engine to optimise it. */
const WARM_UP = { milliseconds: 250, calls: 20 };
/** A longer solve is timed once, and a shorter one three times at least. */
const LONG_MILLISECONDS = 2000;

/** A run that had to be ended from outside has an outcome and a time, and no more. */
export interface Measurement extends Omit<Answer, "usage">, Partial<Usage> {
  /** The first call in a new process, before anything is compiled or cached. */
  readonly firstMilliseconds?: number;
  readonly passes?: number;
}

/** Linux's getrusage counts the memory of the parent at the fork, so its own record comes first. */
function peakMegabytes(): number {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

export interface TimedAnswer extends Omit<Answer, "usage">, Omit<Usage, "peakMegabytes"> {
  readonly peakMegabytes?: number;
}

export function timed(solve: () => Answer): TimedAnswer {
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const { usage, ...answer } = solve();
  const milliseconds = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuBefore);
  return { ...answer, milliseconds, cpuMilliseconds: (user + system) / 1000, ...usage };
}

function stillWarming(calls: number, elapsed: number): boolean {
  return elapsed < (calls < WARM_UP.calls ? LONG_MILLISECONDS : WARM_UP.milliseconds);
}

/** The peak memory is that up to the first answer; the times are the medians of the later half of the calls. */
export function measureRun(
  problem: Problem,
  solve: () => Answer,
  first: TimedAnswer,
  warmUp: boolean,
): Measurement {
  // A driver that was ended at the limit leaves no figures, and those of this process are not its own.
  if (!first.weights)
    return { outcome: first.outcome, message: first.message, milliseconds: first.milliseconds };
  const peak = first.peakMegabytes ?? peakMegabytes();
  const calls = [first];
  if (first.outcome === "solved" && first.milliseconds < LONG_MILLISECONDS) {
    const start = performance.now();
    while (calls.length < 3 || (warmUp && stillWarming(calls.length, performance.now() - start)))
      calls.push(timed(solve));
  }
  const warm = calls.slice(calls.length >> 1);
  const milliseconds = median(warm.map((call) => call.milliseconds));
  // About two million entries warm the product up, however small the matrix.
  const rounds = Math.max(5, Math.ceil(2e6 / problem.matrix.length));
  const [pass] = race([passOverMatrix(problem.matrix, problem.dimension)], rounds, rounds);
  return {
    ...first,
    milliseconds,
    cpuMilliseconds: median(warm.map((call) => call.cpuMilliseconds)),
    firstMilliseconds: first.milliseconds,
    passes: milliseconds / pass,
    peakMegabytes: peak,
  };
}

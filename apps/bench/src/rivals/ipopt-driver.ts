import { spawnSync } from "node:child_process";
import type { Answer, Limits, Usage } from "../grid/contender.ts";
import { driverPath } from "./ipopt-build.ts";
import type { ScaledProblem } from "./scaling.ts";

/** One of the models in `ipopt/models.hpp`. */
export interface IpoptModel {
  readonly kind: "linear" | "entropic" | "ranked" | "plain";
  /** In the order in which that model reads them. */
  readonly arrays: readonly ArrayLike<number>[];
  /** IpOpt's options. A number is a real one; an integer is given as a bigint. */
  readonly options: Readonly<Record<string, string | number | bigint>>;
}

interface Reply {
  readonly status: number;
  readonly iterations: number;
  readonly usage: Usage;
  readonly exposures: string[];
}

/** IpOpt's statuses for convergence, an acceptable point and a step too small to take. */
const SOLVED = [0, 1, 3];
const STOPPED_BY_DRIVER = 5;

/** One thread, like every contender, and no linking on the clock. */
const ENVIRONMENT = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", LD_BIND_NOW: "1" };

function encoded(arrays: IpoptModel["arrays"]): Buffer {
  const parts = arrays.flatMap((array) => [Float64Array.of(array.length), Float64Array.from(array)]);
  return Buffer.concat(parts.map((part) => Buffer.from(part.buffer)));
}

export function ipoptRun(
  problem: ScaledProblem,
  model: IpoptModel,
  { tolerance, seconds }: Limits,
): () => Answer {
  const options = {
    tol: tolerance,
    mu_strategy: "adaptive",
    max_iter: 100_000n,
    print_level: 0n,
    sb: "yes",
    ...model.options,
  };
  const settings = Object.entries(options).map(
    ([name, value]) => `${name}=${typeof value === "number" ? value.toExponential() : value}`,
  );
  const args = [model.kind, String(problem.dimension), String(seconds), ...settings];
  const [path, input] = [driverPath(), encoded(model.arrays)];
  return () => {
    const run = spawnSync(path, args, { input, encoding: "utf8", env: { ...process.env, ...ENVIRONMENT } });
    if (run.signal === "SIGALRM") return { outcome: "timed-out", usage: { milliseconds: 1000 * seconds } };
    if (run.status !== 0)
      throw new Error(`IpOpt's driver ended with ${run.signal ?? run.status}. ${run.stdout ?? run.error}`);
    const { status, iterations, usage, exposures }: Reply = JSON.parse(
      run.stdout.slice(run.stdout.indexOf('{"status"')),
    );
    const answer = { weights: problem.weightsOf(exposures.map(Number)), iterations, usage };
    if (SOLVED.includes(status)) return { outcome: "solved", ...answer };
    if (status === STOPPED_BY_DRIVER) return { outcome: "timed-out", ...answer };
    return { outcome: "failed", message: `IpOpt status ${status}`, ...answer };
  };
}

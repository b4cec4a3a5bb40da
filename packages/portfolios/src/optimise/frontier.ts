import { diagnoseStop, type Optimum } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute } from "@riskbudget/numerics";
import { oracleOf, type RiskSource } from "../risk-source.ts";
import { allowanceOf } from "./allowed.ts";
import { EfficientSet } from "./efficient.ts";
import { baseOf, withoutOptimum } from "./failures.ts";
import { withoutStart } from "./least-ratio.ts";
import { checkFrontierOptions, extendedMandateOf, refuseBudgets } from "./options.ts";
import type { FrontierOptions } from "./problem.ts";
import type { Frontier, FrontierCurve } from "./solution.ts";
import { standAloneRisks } from "./stand-alone.ts";
import { expectedReturns, searching, searchOf, startOf, type Task } from "./task.ts";

/** Often one portfolio alone has the last return, which can defeat a backend. It then asks for these shares of the range less. */
const RETREATS = [1e-9, 1e-7, 1e-5];

/**
 * The efficient frontier under any measure: the portfolios of least risk at evenly spaced expected returns, each proven.
 *
 * Bad input throws an `InputError`. Any well-formed problem returns a result, whose `status` says what was found.
 */
export function frontier(problem: RiskSource & FrontierOptions): Frontier {
  checkFrontierOptions(problem);
  const { points = 20, maxRisk, ...shared } = problem;
  const mandate = extendedMandateOf(problem);
  refuseBudgets(mandate, "a frontier");
  const oracle = oracleOf(problem);
  const means = expectedReturns(oracle, "A frontier");
  const task: Task = {
    problem: { ...shared, objective: "min-risk" },
    oracle,
    allowance: allowanceOf(mandate, oracle),
  };
  const start = startOf(task, [], undefined);
  if (!start) return withoutStart(task, []);
  return searching(searchOf(task, [], start, { solves: points + 10 }), (descent, tolerance) => {
    const efficient = new EfficientSet(task, descent, means, start);
    const least = efficient.leastRisk(tolerance);
    if (!("positions" in least)) return withoutOptimum(task, least, descent.iterations);
    const from = dot(means, least.positions);
    const last = maxRisk === undefined ? undefined : efficient.highestReturn(maxRisk, least, tolerance);
    if (last && "status" in last) return last;
    const to = last ? dot(means, last.positions) : usualEnd(efficient, from);
    const found = [least];
    const count = to - from > 1e-9 * largestAbsolute(means) ? points : 1;
    for (let k = 1; k < count && (found[k - 1].stop?.reason ?? "stalled") === "stalled"; k++) {
      let next = efficient.leastRisk(
        tolerance,
        k === count - 1 ? to : from + ((to - from) * k) / (count - 1),
      );
      for (const retreat of k === count - 1 ? RETREATS : [])
        if ("positions" in next && next.stop?.reason === "stalled")
          next = efficient.leastRisk(tolerance, to - retreat * (to - from));
      if (!("positions" in next)) return withoutOptimum(task, next, descent.iterations);
      found.push(next);
    }
    return curveOf(task, found, means, descent.iterations, tolerance);
  });
}

/** Where nothing limits the return, the frontier ends at the best asset's, or as far beyond the start as the means range. */
function usualEnd({ top, means }: EfficientSet, from: number): number {
  if (!top.open) return top.mean;
  const [least, most] = [Math.min, Math.max].map((pick) => means.reduce((found, mean) => pick(found, mean)));
  return most - from > 0.1 * (most - least) ? most : from + most - least;
}

function curveOf(
  task: Task,
  found: readonly Optimum[],
  means: Float64Array,
  iterations: number,
  tolerance: number,
): FrontierCurve {
  const stopped = found.findLast(({ stop }) => stop);
  const cause =
    stopped?.stop && diagnoseStop(stopped.stop.reason, stopped.stop.detail, stopped.gap, tolerance);
  return {
    status: cause ? "stopped" : "optimal",
    ...baseOf(task, iterations, ...(cause ? [cause] : [])),
    ...(cause && { message: cause.message }),
    points: found.map(({ positions, risk, gap }) => ({
      expectedReturn: dot(means, positions),
      risk,
      weights: Array.from(positions, (weight) => weight + 0),
      gap,
    })),
    assetReturns: Array.from(means),
    assetRisks: Array.from(standAloneRisks(task.problem, task.oracle)),
  };
}

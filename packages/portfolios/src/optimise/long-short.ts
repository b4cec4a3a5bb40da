import { pickOptions, type RiskOracle } from "@riskbudget/core";
import { checkedTolerance, cuttingPlane, SOLVE_OPTION_TABLE } from "@riskbudget/cutting-plane";
import { dot } from "@riskbudget/numerics";
import { withoutOptimum } from "./failures.ts";
import { isAllowed } from "./feasible.ts";
import { LEAST_NET, netTooSmall } from "./least-ratio.ts";
import { portfolioOf } from "./portfolio.ts";
import type { OptimisedSolution } from "./solution.ts";
import type { Task } from "./task.ts";

/**
 * Shorting an asset is holding its negative, so asset budgets under no constraint are plain risk budgeting, at its speed.
 * That is the answer if the budgets are `alone` and it meets the mandate, and otherwise where `constrained` starts.
 */
export function longShort(
  task: Task,
  alone: boolean,
  constrained: (guess: Float64Array | undefined) => OptimisedSolution,
): OptimisedSolution {
  const { problem, oracle, allowance, budgets } = task;
  const flip = (values: ArrayLike<number>): Float64Array =>
    Float64Array.from(values, (value, i) => allowance.sides[i] * value + 0);
  const isFinal = alone && allowance.stated.length === 0;
  const search = pickOptions(problem, SOLVE_OPTION_TABLE);
  const free = cuttingPlane({
    ...search,
    ...(!isFinal && { onIteration: undefined }),
    oracle: flipped(oracle, flip),
    budgets,
  });
  const { iterations } = free;
  if (free.status === "no-solution")
    return isFinal
      ? withoutOptimum(task, { riskless: flip(free.witness) }, iterations)
      : constrained(undefined);
  const positions = flip(free.weights);
  const size = dot(allowance.total as Float64Array, positions);
  if (size < LEAST_NET)
    return isFinal ? netTooSmall(task, positions, iterations, false) : constrained(undefined);
  const weights = positions.map((position) => position / size);
  if (!isFinal && !(alone && isAllowed(weights, allowance.restrictions, allowance)))
    return constrained(weights);

  const own = new Float64Array(positions.length);
  oracle.evaluate(positions, own);
  const slope = own.map((value, i) => (positions[i] === 0 ? value : free.contributions[i] / positions[i]));
  const stop = free.status === "stopped" ? { reason: free.reason } : undefined;
  const optimum = { ...free, positions, size, slope, proof: { slope, stress: () => free.stress }, stop };
  return portfolioOf(task, optimum, { iterations, tolerance: checkedTolerance(problem) });
}

/** The oracle of the same assets, with those that are short replaced by their negatives. */
function flipped(oracle: RiskOracle, flip: (values: Float64Array) => Float64Array): RiskOracle {
  const turned =
    (evaluate: RiskOracle["evaluate"]): RiskOracle["evaluate"] =>
    (exposures, subgradient) => {
      const risk = evaluate(flip(exposures), subgradient);
      subgradient.set(flip(subgradient));
      return risk;
    };
  const { name, assets, spreads, smooth, meanLosses } = oracle;
  const scenarioWeights = oracle.scenarioWeights?.bind(oracle);
  return {
    name,
    assets,
    spreads,
    smooth,
    meanLosses: meanLosses && flip(meanLosses),
    evaluate: turned(oracle.evaluate.bind(oracle)),
    scenarioWeights: scenarioWeights && ((exposures) => scenarioWeights(flip(exposures))),
  };
}

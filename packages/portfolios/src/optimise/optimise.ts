import { type ByName, inAssetOrder, pickOptions, type RiskOracle } from "@riskbudget/core";
import { SOLVE_OPTION_TABLE } from "@riskbudget/cutting-plane";
import { checkedLoadings } from "../factors/loadings.ts";
import { riskBudget } from "../risk-budget.ts";
import { oracleOf, type RiskSource } from "../risk-source.ts";
import { checkSizing, sized } from "../sizing.ts";
import { allowanceOf } from "./allowed.ts";
import { extendedBudgeting } from "./budgeting.ts";
import { EfficientSet } from "./efficient.ts";
import { withoutOptimum } from "./failures.ts";
import { leastRatio, withoutStart } from "./least-ratio.ts";
import { checkOptimiseOptions, EXTENSIONS, extendedMandateOf, refuseBudgets } from "./options.ts";
import { figuresOf, portfolioOf } from "./portfolio.ts";
import type { ExtendedMandate, OptimiseOptions, OptimiseProblem } from "./problem.ts";
import type { OptimisedSolution } from "./solution.ts";
import { standAloneRisks } from "./stand-alone.ts";
import { expectedReturns, searching, searchOf, startOf, type Task } from "./task.ts";

/**
 * The best weights by any risk-based objective, with a proof: risk budgets on assets or factors, long or short, the least
 * risk, the highest ratio of return or diversification to risk, or the highest return within a limit on risk.
 *
 * Bad input throws an `InputError`. Any well-formed problem returns a solution, whose `status` says what was found.
 */
export function optimise(problem: RiskSource & OptimiseOptions): OptimisedSolution {
  checkOptimiseOptions(problem);
  checkSizing(problem);
  const { objective = "risk-budget" } = problem;
  const solution = sized(solve(problem, extendedMandateOf(problem)), problem);
  return objective === "risk-budget" ? solution : { ...solution, objectiveName: objective };
}

function solve(problem: OptimiseProblem, mandate: ExtendedMandate): OptimisedSolution {
  const { objective = "risk-budget", riskFree = 0 } = problem;
  const oracle = oracleOf(problem);
  const loadings = problem.loadings && checkedLoadings(problem.loadings, oracle.assets);
  const guess = guessOf(problem.start, oracle.assets);
  if (objective === "risk-budget") {
    const isExtended = Object.keys(pickOptions(mandate, EXTENSIONS)).length > 0;
    if (isExtended) return extendedBudgeting(problem, oracle, mandate, loadings, guess);
    return plainBudgeting({ problem, oracle, loadings, allowance: allowanceOf({}, oracle) }, mandate, guess);
  }
  refuseBudgets(mandate, objective);
  const task = { problem, oracle, loadings, allowance: allowanceOf(mandate, oracle) };
  if (objective === "min-risk") return leastRatio(task, [], guess);
  if (objective === "max-return") return highestReturn(task, problem.maxRisk as number, guess);
  const exposure =
    objective === "max-ratio"
      ? {
          name: `expected return > ${riskFree}`,
          loadings: expectedReturns(oracle, "The objective max-ratio").map((mean) => mean - riskFree),
        }
      : { name: "stand-alone risk > 0", loadings: standAloneRisks(problem, oracle) };
  return leastRatio(task, [{ ...exposure, budget: 1 }], guess);
}

/** An earlier solution may be for other assets, or have no weights; it then helps as far as it can. */
function guessOf(start: OptimiseProblem["start"], assets: RiskOracle["assets"]): Float64Array | undefined {
  if (start === undefined) return undefined;
  const { assets: names, weights } = (start ?? {}) as { assets?: unknown; weights?: readonly number[] };
  if (!Array.isArray(names))
    return Float64Array.from(inAssetOrder(start as ByName, assets, "the start"), (weight) => weight ?? 0);
  const earlier = new Map(names.map((asset, i) => [asset, weights?.[i]]));
  return weights && Float64Array.from(assets, (asset) => earlier.get(asset) ?? 0);
}

function plainBudgeting(
  task: Task,
  mandate: ExtendedMandate,
  guess: Float64Array | undefined,
): OptimisedSolution {
  const { problem, oracle, loadings } = task;
  const start = guess && new Map(oracle.assets.map((asset, i) => [asset, Math.max(0, guess[i])]));
  const solution = riskBudget({
    ...pickOptions(problem, SOLVE_OPTION_TABLE),
    oracle,
    mandate,
    start,
  }) as OptimisedSolution;
  if (!loadings || !("weights" in solution)) return solution;
  const weights = Float64Array.from(solution.weights);
  const own = new Float64Array(weights.length);
  oracle.evaluate(weights, own);
  const slope = own.map((value, i) => (weights[i] > 0 ? solution.contributions[i] / weights[i] : value));
  return { ...solution, ...figuresOf(task, weights, slope, solution.risk) };
}

function highestReturn(task: Task, limit: number, guess: Float64Array | undefined): OptimisedSolution {
  const means = expectedReturns(task.oracle, "The objective max-return");
  const start = startOf(task, [], guess);
  if (!start) return withoutStart(task, []);
  return searching(searchOf(task, [], start, { solves: 10 }), (descent, tolerance) => {
    const efficient = new EfficientSet(task, descent, means, start);
    const least = efficient.leastRisk(tolerance);
    if (!("positions" in least)) return withoutOptimum(task, least, descent.iterations);
    const best = efficient.highestReturn(limit, least, tolerance);
    if ("status" in best) return best;
    const portfolio = portfolioOf(task, best, { iterations: descent.iterations, tolerance });
    const name = `risk <= ${limit}`;
    const binding = portfolio.risk >= limit - (1e-8 + 10 * tolerance) * Math.abs(limit);
    return {
      ...portfolio,
      constraints: [...(portfolio.constraints ?? []), { name, value: portfolio.risk, max: limit, binding }],
      binding: [...(portfolio.binding ?? []), ...(binding ? [name] : [])],
    };
  });
}

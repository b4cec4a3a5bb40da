import type { CuttingPlaneProblem } from "../algorithms/options.ts";
import type { HeldAssets } from "../problem/held-assets.ts";
import { search } from "../search/search.ts";
import { StoppingRule } from "../search/stopping-rule.ts";
import type { SearchProblem } from "../search/types.ts";

/**
 * Whether a problem that has no solution could have one with the mean removed. It cannot if some assets also hedge one
 * another perfectly. Any positive bound rules that out, so the search ends at the first.
 */
export function solvableWithoutMean(
  { oracle, maxIterations, timeLimitSeconds }: CuttingPlaneProblem,
  held: HeldAssets,
  setting: Omit<SearchProblem, "objective" | "tolerance" | "stoppingRule">,
): boolean {
  const evaluate = oracle.evaluateDemeaned?.bind(oracle);
  if (!evaluate) return true;
  const stoppingRule = new StoppingRule(
    { maxIterations, timeLimitSeconds, onIteration: ({ gap }) => gap === 1 },
    setting.budgets.length,
  );
  return !(
    "riskless" in search({ ...setting, objective: held.restrict({ evaluate }), tolerance: 0.5, stoppingRule })
  );
}

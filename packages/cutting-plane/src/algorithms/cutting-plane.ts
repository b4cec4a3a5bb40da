import { checkOptions, inputError, type OptionTable, show } from "@riskbudget/core";
import { type CuttingPlaneProblem, SOLVE_OPTION_TABLE } from "./options.ts";
import { type CertifiedSolution, solve } from "./solve.ts";

/**
 * The risk budgeting portfolio of any convex, positively homogeneous risk, with a proof: the paper's Algorithm 2.
 * It minimises F(v) = ρ(v) / ∏ vᵢ^bᵢ over v > 0, and needs of ρ only its values and subgradients.
 */
export function cuttingPlane(problem: CuttingPlaneProblem): CertifiedSolution {
  const table: OptionTable<CuttingPlaneProblem> = {
    ...SOLVE_OPTION_TABLE,
    oracle: true,
    budgets: true,
    start: true,
    constraints: true,
  };
  checkOptions(problem, table, "cuttingPlane");
  if (typeof problem.oracle?.evaluate !== "function") {
    throw inputError(
      "invalid-oracle",
      `Give an oracle, such as scenarioOracle(scenarios, measure), not ${show(problem.oracle)}.`,
      { option: "oracle" },
    );
  }
  return solve(problem, problem.oracle);
}

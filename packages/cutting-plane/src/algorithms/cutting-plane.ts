import { checkOptionNames, InputError, show } from "@riskbudget/core";
import { type CuttingPlaneProblem, SOLVE_OPTIONS } from "./options.ts";
import { type CertifiedSolution, solve } from "./solve.ts";

/**
 * The risk budgeting portfolio of any convex, positively homogeneous risk, with a proof: the paper's Algorithm 2.
 * It minimises F(v) = ρ(v) / ∏ vᵢ^bᵢ over v > 0, and needs of ρ only its values and subgradients.
 */
export function cuttingPlane(problem: CuttingPlaneProblem): CertifiedSolution {
  checkOptionNames(problem, [...SOLVE_OPTIONS, "oracle", "budgets", "start", "constraints"], "cuttingPlane");
  if (typeof problem.oracle?.evaluate !== "function") {
    throw new InputError(
      "invalid-oracle",
      `Give an oracle, such as scenarioOracle(scenarios, measure), not ${show(problem.oracle)}.`,
    );
  }
  return solve(problem, problem.oracle);
}

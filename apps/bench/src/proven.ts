import type { OptimalSolution, Solution } from "@riskbudget/core";

/** A solve that gave up must not pass for a fast one. */
export function proven(solution: Solution): OptimalSolution {
  if (solution.status === "optimal") return solution;
  throw new Error(`A timed solve ended as ${solution.status}.`);
}

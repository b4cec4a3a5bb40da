import { checkPositive, InputError, type Solution } from "@riskbudget/core";

/** How large the portfolio is to be. Give one of the two, and the solution has `exposures`. */
export interface Sizing {
  /** The sum of the exposures, such as 1,000,000. */
  readonly investment?: number;
  /** The risk of the exposures, in the same money. */
  readonly riskAppetite?: number;
}

export function checkSizing({ investment, riskAppetite }: Sizing): void {
  if (investment !== undefined && riskAppetite !== undefined) {
    throw new InputError(
      "invalid-option",
      "Give an investment or a risk appetite, not both: each one settles the other.",
    );
  }
  if (investment !== undefined) checkPositive(investment, "The investment");
  if (riskAppetite !== undefined) checkPositive(riskAppetite, "The risk appetite");
}

/** Adds the exposures. Risk is homogeneous, so they are a multiple of the weights. */
export function sized(solution: Solution, { investment, riskAppetite }: Sizing): Solution {
  if (!("weights" in solution)) return solution;
  const total = riskAppetite === undefined ? investment : riskAppetite / solution.risk;
  if (total === undefined) return solution;
  const exposures = solution.weights.map((weight) => weight * total);
  return { ...solution, exposures, investment: total, totalRisk: riskAppetite ?? total * solution.risk };
}

import { type Allocation, checkPositive, InputError, rounded } from "@riskbudget/core";

/** How large the portfolio is to be. Give one of the two, and the solution has `exposures`. */
export interface Sizing {
  /** The sum of the exposures, such as 1,000,000. */
  readonly investment?: number;
  /** The risk of the exposures, in the same money. */
  readonly riskAppetite?: number;
}

/** @internal */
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

/** Adds the exposures. Risk is homogeneous, so they are a multiple of the weights. @internal */
export function sized<Result extends object>(result: Result, { investment, riskAppetite }: Sizing): Result {
  if (!("weights" in result)) return result;
  const solution = result as Result & Allocation;
  if (riskAppetite !== undefined && !(solution.risk > 0)) {
    throw new InputError(
      "invalid-option",
      `The portfolio's risk is ${rounded(solution.risk)}, so no size meets a risk appetite. Give an investment instead.`,
    );
  }
  const total = riskAppetite === undefined ? investment : riskAppetite / solution.risk;
  if (total === undefined) return solution;
  const exposures = solution.weights.map((weight) => weight * total);
  return { ...solution, exposures, investment: total, totalRisk: riskAppetite ?? total * solution.risk };
}

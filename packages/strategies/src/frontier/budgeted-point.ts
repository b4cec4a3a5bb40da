import { type Diagnostic, isInputError, phrase, phraseOf, type RiskOracle, warning } from "@riskbudget/core";
import { allocate } from "../allocation/allocate.ts";
import type { AllocationData, MomentsData } from "../allocation/data.ts";
import { riskUnder } from "../allocation/weights.ts";
import { allowsShorts, withoutNegatives } from "../strategy/mandate-fields.ts";
import type { Strategy } from "../strategy/strategy.ts";

/** The risk budgeting portfolio, in the terms of a frontier's points. */
export interface BudgetedPoint {
  /** μ·w, over the period of one scenario. */
  readonly expectedReturn: number;
  /** The measure's value at `weights`. */
  readonly risk: number;
  /** They add up to 1. */
  readonly weights: number[];
}

const absent = (cause: Pick<Diagnostic, "message" | "parts">): Diagnostic =>
  warning(
    "no-budgeted-point",
    phrase`There is no risk budgeting portfolio to compare with. ${phraseOf(cause)}`,
  );

/** The strategy's long-only risk budgeting portfolio, or a warning that says why there is none. */
export function budgetedPoint(
  strategy: Strategy,
  data: AllocationData | MomentsData,
  oracle: RiskOracle,
  means: readonly number[],
): BudgetedPoint | Diagnostic {
  const { allowShort: _, maxGross: __, minWeight, ...others } = strategy.mandate ?? {};
  const mandate = { ...others, minWeight: withoutNegatives(minWeight) };
  try {
    const solution = allocate({ ...strategy, objective: undefined, mandate }, data);
    if (solution.status !== "optimal") return absent({ message: solution.message ?? "" });
    const { weights, risk } = riskUnder(Float64Array.from(solution.weights), oracle);
    return {
      expectedReturn: weights.reduce((total, weight, i) => total + weight * means[i], 0),
      risk,
      weights,
    };
  } catch (error) {
    // Limits that are written for shorts may make no sense without them. Any other fault is the user's to mend.
    const isOfShorts =
      isInputError(error) && allowsShorts(strategy.mandate) && !/budgets$/i.test(String(error.path?.[1]));
    if (isOfShorts) return absent(error);
    throw error;
  }
}

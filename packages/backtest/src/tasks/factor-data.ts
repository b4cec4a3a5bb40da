import { type Diagnostic, isInputError } from "@riskbudget/core";
import type { FactorSplit, Loadings } from "@riskbudget/portfolios";
import {
  type AllocationData,
  hasFactorBudgets,
  noSplit,
  type ScenarioCache,
  type Strategy,
} from "@riskbudget/strategies";
import type { DecisionSplit } from "./executor.ts";

/**
 * What `allocate` needs of the factors on one date. Without factor budgets the weights do not depend on them, so a
 * window on which they cannot be fitted costs only the split of the risk.
 */
export function factorData(
  strategy: Strategy,
  cache: ScenarioCache,
  loadings: Loadings | undefined,
): { data: Pick<AllocationData, "factors" | "loadings">; doubts: Diagnostic[] } {
  const { factors } = cache;
  try {
    cache.loadings();
  } catch (error) {
    if (!isInputError(error) || hasFactorBudgets(strategy.mandate)) throw error;
    return { data: {}, doubts: [noSplit(error)] };
  }
  return { data: { factors, loadings }, doubts: [] };
}

/** A solution's split among the factors, as a task reports it. Adding 0 turns −0, which JSON would not keep, into 0. */
export function splitOf({
  factors,
  residual,
}: Partial<FactorSplit> & { readonly status: string }): DecisionSplit | undefined {
  if (!factors || !residual) return undefined;
  return {
    exposures: factors.map(({ exposure }) => exposure + 0),
    shares: [...factors, residual].map(({ share }) => share + 0),
  };
}

import { assetNames, checkOptions, diagnosticsOf, type OptionTable, type Solution } from "@riskbudget/core";
import { checkedAlgorithm } from "./algorithms/algorithm.ts";
import { type AlgorithmOptions, CUTTING_OPTION_TABLE, CUTTING_PLANE } from "./algorithms/cutting-planes.ts";
import { withCompliance } from "./mandate/compliance.ts";
import { conflictFields } from "./mandate/conflict.ts";
import { MANDATE_FIELDS } from "./mandate/mandate.ts";
import { type MandateOptions, mandateOf } from "./mandate/mandate-options.ts";
import { resolveMandate } from "./mandate/resolve-mandate.ts";
import { isSampled, oracleOf, type RiskSource, type SampledSource } from "./risk-source.ts";
import { checkSizing, type Sizing, sized } from "./sizing.ts";

/** All that `riskBudget` takes besides the source of the risk. */
export interface RiskBudgetOptions extends MandateOptions, AlgorithmOptions, Sizing {}

export const RISK_BUDGET_OPTION_TABLE: OptionTable<(RiskSource | SampledSource) & RiskBudgetOptions> = {
  scenarios: true,
  measure: true,
  oracle: true,
  sampler: true,
  assets: true,
  mandate: true,
  investment: true,
  riskAppetite: true,
  ...MANDATE_FIELDS,
  algorithm: true,
  ...CUTTING_OPTION_TABLE,
};

/**
 * The long-only weights under which each asset carries its chosen share of the risk.
 *
 * Bad input throws an `InputError`. Any well-formed problem returns a `Solution`, whose `status` says what was found.
 */
export function riskBudget(problem: (RiskSource | SampledSource) & RiskBudgetOptions): Solution {
  checkOptions(problem, RISK_BUDGET_OPTION_TABLE, "riskBudget");
  checkSizing(problem);
  const given = mandateOf(problem);
  const { algorithm: chosen = CUTTING_PLANE } = problem;
  const algorithm = checkedAlgorithm<object>(chosen, problem);
  if (isSampled(problem)) {
    const mandate = resolveMandate(given, { assets: assetNames(problem.assets, problem.assets?.length) });
    return sized(withCompliance(algorithm.solve(problem, mandate), mandate), problem);
  }
  const oracle = oracleOf(problem);
  const mandate = resolveMandate(given, oracle);
  if (mandate.infeasible) {
    return {
      status: "infeasible",
      measure: oracle.name,
      assets: oracle.assets,
      budgets: Array.from(mandate.budgets),
      iterations: 0,
      ...conflictFields(mandate.infeasible, [...diagnosticsOf(oracle), ...mandate.warnings]),
    };
  }
  const solution = algorithm.solve({ ...problem, oracle }, mandate);
  return sized(withCompliance(solution, mandate), problem);
}

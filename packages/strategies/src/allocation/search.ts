import { pickOptions, withDefaults } from "@riskbudget/core";
import type { AlgorithmOptions } from "@riskbudget/portfolios";
import { loadedSolver } from "../backends/loaded.ts";
import type { CheckedStrategy } from "../strategy/check.ts";
import { refuseUnless } from "../strategy/combinations.ts";
import { defined } from "../strategy/paths.ts";
import { SEARCH_FIELDS, type Strategy } from "../strategy/strategy.ts";
import type { AllocationData } from "./data.ts";

/** The strategy's search as `riskBudget` takes it, which refuses what the algorithm cannot honour. */
export function searchOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: Omit<AllocationData, "scenarios">,
): AlgorithmOptions {
  const { part, parameters } = checked.algorithm;
  if (data.stress) refuseUnless(checked.objective.part, ["algorithm"], "stress");
  const limits = { ...pickOptions(strategy, SEARCH_FIELDS), stress: data.stress || undefined };
  const solver = data.solver ?? loadedSolver(strategy.solver);
  if (part.stochastic) {
    const seed = data.seed ?? parameters.seed ?? checked.model?.seed;
    const algorithm = part.create(withDefaults(part.parameters, { ...parameters, seed }));
    return defined({ algorithm, solver, ...limits });
  }
  const start = data.start as AlgorithmOptions["start"];
  return defined({ algorithm: part.create({}), solver, start, onIteration: data.onIteration, ...limits });
}

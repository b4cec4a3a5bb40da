import type { Solution } from "@riskbudget/core";
import {
  type MeasuredProblem,
  riskBudget,
  solveToPrecision,
  type WeightUncertainty,
  weightUncertainty,
} from "@riskbudget/portfolios";
import { EXTENDED_FIELDS, extendedIn } from "../strategy/mandate-fields.ts";
import type { ObjectiveDescriptor, ObjectiveProblem, Sampling } from "./objective.ts";
import { optimised } from "./optimised.ts";

export const RISK_BUDGET: ObjectiveDescriptor = {
  name: "risk-budget",
  label: "Risk budgeting",
  help: "Each asset carries its budget's share of the risk.",
  takes: ["measure", "model", "budgets", "constraints", "search"],
  extendedFields: EXTENDED_FIELDS,
  samples: true,
  fromMoments: true,
  solve(input: ObjectiveProblem) {
    const { source, measure, mandate, search, sampling } = input;
    if (extendedIn(mandate).length > 0) return optimised("risk-budget", input);
    if (!sampling) return riskBudget({ ...source, mandate, ...search });
    const problem = { measure, mandate, ...search };
    if (sampling.uncertainty) return withUncertainty(problem, sampling);
    const { simulator, horizon } = sampling;
    return riskBudget({ ...problem, assets: simulator.assets, sampler: simulator.sampler(horizon) });
  },
};

function withUncertainty(
  problem: MeasuredProblem,
  { simulator, uncertainty = {}, onRound, ...simulation }: Sampling,
): Solution & { uncertainty: Omit<WeightUncertainty, "solution"> } {
  const { precision, maxScenarios, blockLength, ...resampling } = uncertainty;
  const options = { ...simulation, ...resampling };
  const { solution, ...measured } =
    precision === undefined
      ? weightUncertainty({ ...problem, simulator }, { ...options, blockLength })
      : solveToPrecision({ ...problem, simulator }, { ...options, precision, maxScenarios, onRound });
  return { ...solution, uncertainty: measured };
}

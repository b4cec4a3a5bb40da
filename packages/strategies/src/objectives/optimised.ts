import type { Descriptor } from "@riskbudget/core";
import { type OptimiseOptions, optimise } from "@riskbudget/portfolios";
import type { ObjectiveDescriptor, ObjectiveProblem, ObjectiveWeights } from "./objective.ts";

type Name = NonNullable<OptimiseOptions["objective"]>;

/** Hands a problem to `optimise`. A check of the strategy has refused every algorithm but the cutting planes. */
export function optimised(
  objective: Name,
  { parameters, source, mandate, loadings, search, riskFree }: ObjectiveProblem,
): ReturnType<ObjectiveDescriptor["solve"]> {
  // Loadings that only split the risk are left to `allocate`, where factors that cannot be told apart cost no weights.
  const factors = mandate.factorBudgets === undefined ? undefined : { loadings };
  // `allocate` also passes on a witness or a conflict that has no budgets, which the public type does not promise.
  return optimise({
    objective,
    ...parameters,
    ...(riskFree !== undefined && { riskFree }),
    ...source,
    mandate,
    ...factors,
    ...search,
  }) as ObjectiveWeights;
}

function descriptorOf(
  descriptor: Descriptor & Pick<ObjectiveDescriptor, "usesRiskFree"> & { name: Name },
): ObjectiveDescriptor {
  return {
    ...descriptor,
    takes: ["measure", "model", "constraints", "search"],
    extendedFields: ["allowShort", "maxGross"],
    fromMoments: true,
    solve: (problem: ObjectiveProblem) => optimised(descriptor.name, problem),
  };
}

export const MINIMUM_RISK: ObjectiveDescriptor = descriptorOf({
  name: "min-risk",
  label: "Minimum risk",
  help: "The least risk, under any measure.",
});

export const MAXIMUM_RATIO: ObjectiveDescriptor = descriptorOf({
  name: "max-ratio",
  label: "Maximum ratio",
  help: "The most expected return, above that of cash, per unit of risk.",
  usesRiskFree: true,
});

export const MAXIMUM_DIVERSIFICATION: ObjectiveDescriptor = descriptorOf({
  name: "max-diversification",
  label: "Maximum diversification",
  help: "The highest ratio of the assets' own risks, weighted, to the portfolio's risk.",
});

export const MAXIMUM_RETURN: ObjectiveDescriptor = descriptorOf({
  name: "max-return",
  label: "Maximum return",
  help: "The most expected return within a limit on the risk.",
  parameters: {
    maxRisk: {
      type: "number",
      label: "risk limit",
      help: "the most risk over the period of one scenario, not a year",
      unit: "fraction",
    },
  },
});

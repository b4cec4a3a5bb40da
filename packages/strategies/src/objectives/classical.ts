import type { Descriptor } from "@riskbudget/core";
import { type ClassicalStrategy, classicalPortfolio } from "@riskbudget/portfolios";
import type { ObjectiveDescriptor, ObjectiveProblem } from "./objective.ts";

function classical(
  descriptor: Descriptor & Pick<ObjectiveDescriptor, "usesRiskFree"> & { name: ClassicalStrategy },
): ObjectiveDescriptor {
  return {
    ...descriptor,
    takes: ["constraints"],
    fromMoments: true,
    solve: ({ parameters, source: { scenarios }, moments, mandate, riskFree }: ObjectiveProblem) =>
      classicalPortfolio({ strategy: descriptor.name, ...parameters, scenarios, moments, mandate, riskFree }),
  };
}

export const EQUAL_WEIGHTS: ObjectiveDescriptor = classical({
  name: "ew",
  aliases: ["equal-weights"],
  label: "Equal weights",
  help: "The same weight in every asset or, under constraints, the allowed weights nearest to that (least Σw²).",
});

export const MINIMUM_VARIANCE: ObjectiveDescriptor = classical({
  name: "gmv",
  aliases: ["min-variance"],
  label: "Minimum variance",
  help: "The least variance.",
});

export const MAXIMUM_SHARPE: ObjectiveDescriptor = classical({
  name: "msr",
  aliases: ["max-sharpe"],
  label: "Maximum Sharpe ratio",
  help: "The most expected return, above that of cash, per unit of volatility.",
  usesRiskFree: true,
});

export const MEAN_VARIANCE: ObjectiveDescriptor = classical({
  name: "mmv",
  aliases: ["mean-variance"],
  label: "Mean–variance",
  help: "The most μ·w − λ·wᵀΣw, for the mean μ and covariance Σ of the rows.",
  parameters: {
    riskAversion: {
      type: "number",
      label: "risk aversion",
      help: "the weight λ on the variance",
      above: 0,
      default: 0.5,
    },
  },
});

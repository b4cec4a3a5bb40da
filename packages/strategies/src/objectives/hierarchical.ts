import type { Descriptor, Parameter } from "@riskbudget/core";
import { type RuleProblem, rulePortfolio } from "@riskbudget/portfolios";
import type { ObjectiveDescriptor, ObjectiveProblem, ObjectiveWeights } from "./objective.ts";

// These serve several rules with one flag, so their help gives each rule's default.
const linkage: Parameter = {
  type: "choice",
  label: "linkage",
  help: "how the distance between clusters is taken; by default single for hrp, and ward for herc",
  choices: ["single", "ward", "average", "complete"],
};

const variance: Parameter = {
  type: "boolean",
  label: "use of variance",
  help: "under volatility, weigh by its square, as hrp and herc do by default",
};

function rule(descriptor: Descriptor & { name: RuleProblem["rule"] }): ObjectiveDescriptor {
  return {
    ...descriptor,
    takes: ["measure", "model", "constraints"],
    fromMoments: true,
    // `allocate` also passes on a witness or a conflict that has no budgets, which the public type does not promise.
    solve: ({ parameters, source, moments, mandate }: ObjectiveProblem) =>
      rulePortfolio({ rule: descriptor.name, ...parameters, source, moments, mandate }) as ObjectiveWeights,
  };
}

export const HIERARCHICAL_RISK_PARITY: ObjectiveDescriptor = rule({
  name: "hrp",
  aliases: ["hierarchical-risk-parity"],
  label: "Hierarchical risk parity",
  help: "A rule: order the assets by their tree of correlations, and split the weight again and again by inverse risk.",
  parameters: {
    linkage,
    split: {
      type: "choice",
      label: "split",
      help: "into halves of the list of leaves, or along the tree, which does not depend on the order of the columns",
      choices: ["halves", "tree"],
      default: "halves",
    },
    variance,
  },
});

export const HIERARCHICAL_EQUAL_RISK: ObjectiveDescriptor = rule({
  name: "herc",
  aliases: ["hierarchical-equal-risk-contribution"],
  label: "Hierarchical equal risk contribution",
  help: "A rule: cut the tree of correlations into clusters, and weigh its branches, then their assets, by inverse risk.",
  parameters: {
    clusters: {
      type: "integer",
      label: "number of clusters",
      help: "how many clusters to cut the tree into; by default it is chosen from the tree",
      min: 1,
    },
    linkage,
    variance,
  },
});

export const INVERSE_RISK: ObjectiveDescriptor = rule({
  name: "inverse-risk",
  label: "Inverse risk",
  help: "A rule: weights in inverse proportion to each asset's own risk.",
  parameters: { variance },
});

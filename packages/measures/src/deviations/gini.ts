import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { aboutTheMean, besselFactor } from "../expectation.ts";
import { rankWeighted } from "../rank-weighted.ts";

/** Gini's mean difference: the average of |lossⱼ − lossₖ| over all pairs of different scenarios. */
export function giniMeanDifference(): RiskMeasure {
  return {
    name: "gini",
    prepare(space) {
      // Two draws fall on opposite sides of a tail of probability u with probability 2u(1 − u).
      const factor = 2 * besselFactor(space);
      const riskOf = rankWeighted(space, (tails, distorted) => {
        for (let k = 0; k < tails.length; k++) distorted[k] = factor * tails[k] * (1 - tails[k]);
      });
      // The weights add up to zero, so a large mean would only cost digits.
      return aboutTheMean(riskOf, space);
    },
  };
}

export const GINI_MEAN_DIFFERENCE: MeasureDescriptor = {
  name: "gini",
  label: "Gini mean difference",
  help: "The average distance between the losses of two scenarios.",
  create: giniMeanDifference,
};

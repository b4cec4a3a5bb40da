import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { aboutTheMean, probabilitiesOf, tieWidth } from "../expectation.ts";

/** E|loss − E[loss]|. It gives outliers less say than volatility does. */
export function meanAbsoluteDeviation(): RiskMeasure {
  return {
    name: "mad",
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      return aboutTheMean((deviations, weights) => {
        const width = tieWidth(deviations, probabilities);
        let risk = 0;
        for (let j = 0; j < deviations.length; j++) {
          const size = Math.abs(deviations[j]);
          weights[j] = size > width ? Math.sign(deviations[j]) * probabilities[j] : 0;
          risk += probabilities[j] * size;
        }
        return risk;
      }, space);
    },
  };
}

export const MEAN_ABSOLUTE_DEVIATION: MeasureDescriptor = {
  name: "mad",
  label: "Mean absolute deviation",
  help: "The average distance of the loss from its mean.",
  create: meanAbsoluteDeviation,
};

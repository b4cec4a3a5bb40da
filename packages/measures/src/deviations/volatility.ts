import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { aboutTheMean, besselFactor, probabilitiesOf } from "../expectation.ts";

/** The standard deviation of the loss. With equal probabilities the variance divides by N − 1. */
export function volatility(): RiskMeasure {
  return {
    name: "volatility",
    smooth: true,
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      const factor = besselFactor(space);
      return aboutTheMean((deviations, weights) => {
        let variance = 0;
        for (let j = 0; j < deviations.length; j++)
          variance += probabilities[j] * deviations[j] * deviations[j];
        const risk = Math.sqrt(factor * variance);
        const scale = risk > 0 ? factor / risk : 0;
        for (let j = 0; j < deviations.length; j++) weights[j] = scale * probabilities[j] * deviations[j];
        return risk;
      }, space);
    },
  };
}

export const VOLATILITY: MeasureDescriptor = {
  name: "volatility",
  aliases: ["std"],
  label: "Volatility",
  abbreviation: "volatility",
  help: "The standard deviation of the loss.",
  create: volatility,
};

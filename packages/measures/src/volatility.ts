import type { RiskMeasure } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { besselFactor, probabilitiesOf } from "./expectation.ts";

/** The standard deviation of the loss. With equal probabilities the variance divides by N − 1. */
export function volatility(): RiskMeasure {
  return {
    name: "volatility",
    smooth: true,
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      const factor = besselFactor(space);
      return (losses, weights) => {
        const rough = dot(probabilities, losses);
        // The mean's rounding error would otherwise pass for risk when the losses hardly vary.
        let error = 0;
        for (let j = 0; j < losses.length; j++) error += probabilities[j] * (losses[j] - rough);
        let variance = 0;
        for (let j = 0; j < losses.length; j++) {
          const deviation = losses[j] - rough - error;
          weights[j] = probabilities[j] * deviation;
          variance += weights[j] * deviation;
        }
        const risk = Math.sqrt(factor * variance);
        const scale = risk > 0 ? factor / risk : 0;
        for (let j = 0; j < losses.length; j++) weights[j] *= scale;
        return risk;
      };
    },
  };
}

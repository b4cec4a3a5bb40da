import type { RiskMeasure } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { expectedShortfall } from "../expected-shortfall.ts";

/** The distance from the average of the best 1 − `level` of outcomes to that of the worst: ES(loss) + ES(−loss). */
export function expectedShortfallRange(level: number): RiskMeasure {
  const shortfall = expectedShortfall(level);
  return {
    name: `es-range:${level}`,
    warnings: shortfall.warnings,
    prepare(space) {
      const tailMean = shortfall.prepare(space);
      const gains = new Float64Array(space.count);
      const gainWeights = new Float64Array(space.count);
      return (losses, weights) => {
        for (let j = 0; j < losses.length; j++) gains[j] = -losses[j];
        const risk = tailMean(losses, weights) + tailMean(gains, gainWeights);
        addScaled(weights, -1, gainWeights);
        return risk;
      };
    },
  };
}

import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { diagnosticsFrom } from "../diagnostics.ts";
import { expectedShortfall } from "../expected-shortfall.ts";
import { LEVEL } from "../level.ts";

/** The distance from the average of the best 1 − `level` of outcomes to that of the worst: ES(loss) + ES(−loss). */
export function expectedShortfallRange(level: number): RiskMeasure {
  const shortfall = expectedShortfall(level);
  return {
    name: `es-range:${level}`,
    ...diagnosticsFrom(shortfall),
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

export const EXPECTED_SHORTFALL_RANGE: MeasureDescriptor = {
  name: "es-range",
  label: "Expected Shortfall range",
  help: "The distance from the average of the best outcomes to that of the worst.",
  parameters: { level: LEVEL },
  create: expectedShortfallRange,
};

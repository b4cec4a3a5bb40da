import type { RiskMeasure } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { diagnosticsFrom } from "../diagnostics.ts";

/** The distance between the two tails as a measure sees them: ρ(loss) + ρ(−loss). */
export function bothTails(name: string, measure: RiskMeasure): RiskMeasure {
  return {
    name,
    ...diagnosticsFrom(measure),
    prepare(space) {
      // Each side has its own function, which may keep the order of its last losses as a hint.
      const [ofLosses, ofGains] = [measure.prepare(space), measure.prepare(space)];
      const gains = new Float64Array(space.count);
      const gainWeights = new Float64Array(space.count);
      return (losses, weights) => {
        for (let j = 0; j < losses.length; j++) gains[j] = -losses[j];
        const risk = ofLosses(losses, weights) + ofGains(gains, gainWeights);
        addScaled(weights, -1, gainWeights);
        return risk;
      };
    },
  };
}

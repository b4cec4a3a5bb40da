import { inputError, type RiskMeasure, type ScenarioSpace } from "@riskbudget/core";
import { diagnosticsFrom } from "../diagnostics.ts";

/**
 * A measure applied to the drawdowns of summed returns, Dₜ = max(0, Dₜ₋₁ + lossₜ) from D₀ = 0. Each drawdown is convex
 * in the losses, so the result is convex for any measure that never falls when a drawdown deepens.
 */
export function ofDrawdowns(name: string, measure: RiskMeasure): RiskMeasure {
  return {
    name,
    pathDependent: true,
    ...diagnosticsFrom(measure),
    prepare(space) {
      checkPath(name, space);
      const riskOf = measure.prepare(space);
      const drawdowns = new Float64Array(space.count);
      return (losses, weights) => {
        for (let t = 0, depth = 0; t < losses.length; t++) {
          depth = Math.max(0, depth + losses[t]);
          drawdowns[t] = depth;
        }
        const risk = riskOf(drawdowns, weights);
        // A loss is part of every drawdown from its own period until the portfolio is next at a peak.
        for (let t = losses.length - 1, later = 0; t >= 0; t--) {
          later = drawdowns[t] > 0 ? later + weights[t] : 0;
          weights[t] = later;
        }
        return risk;
      };
    },
  };
}

function checkPath(name: string, { simulated, probabilities }: ScenarioSpace): void {
  if (!simulated && !probabilities) return;
  const [fault, remedy] = simulated
    ? ["these scenarios are simulated draws, which have no order", "Use the historical returns"]
    : ["these have unequal probabilities", "Leave the probabilities out"];
  throw inputError(
    "not-a-path",
    `The measure ${name} reads the rows as one path in time order, but ${fault}. ${remedy}, or a measure such as es:0.95.`,
    { option: "measure" },
  );
}

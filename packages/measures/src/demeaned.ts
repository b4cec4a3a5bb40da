import type { RiskMeasure } from "@riskbudget/core";
import { diagnosticsFrom } from "./diagnostics.ts";
import { aboutTheMean, centre, probabilitiesOf } from "./expectation.ts";
import { checkMeasure } from "./parameter.ts";

/**
 * A measure of the losses less their mean, as if every asset's expected return were zero. Means are the noisiest thing
 * that history estimates, and one that outweighs the tail leaves no risk budgeting portfolio at all.
 */
export function demeaned(measure: RiskMeasure): RiskMeasure {
  checkMeasure(measure, "Removing the mean");
  const valueAtRisk = measure.valueAtRisk?.bind(measure);
  // The mean reads every scenario, so a decomposition into tails does not carry over.
  return {
    name: `demeaned(${measure.name})`,
    smooth: measure.smooth,
    pathDependent: measure.pathDependent,
    ...diagnosticsFrom(measure),
    prepare: (space) => aboutTheMean(measure.prepare(space), space),
    valueAtRisk:
      valueAtRisk &&
      ((losses, space) => {
        const deviations = new Float64Array(losses.length);
        centre(losses, probabilitiesOf(space), deviations);
        return valueAtRisk(deviations, space);
      }),
  };
}

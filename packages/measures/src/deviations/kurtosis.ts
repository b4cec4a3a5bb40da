import type { MeasureDescriptor, RiskFunction, RiskMeasure, ScenarioSpace } from "@riskbudget/core";
import { aboutTheMean, probabilitiesOf } from "../expectation.ts";

/** E[(loss − E[loss])⁴]^¼. It is not standardised, and the root makes it scale with the exposures. */
export function kurtosis(): RiskMeasure {
  return {
    name: "kurtosis",
    smooth: true,
    prepare: (space) => fourthMoment(space, Number.NEGATIVE_INFINITY),
  };
}

/** `kurtosis` that counts only losses above the mean loss. */
export function semikurtosis(): RiskMeasure {
  return { name: "semikurtosis", smooth: true, prepare: (space) => fourthMoment(space, 0) };
}

/** The fourth root of the fourth moment of the deviations that exceed `floor`. */
function fourthMoment(space: ScenarioSpace, floor: number): RiskFunction {
  const probabilities = probabilitiesOf(space);
  return aboutTheMean((deviations, weights) => {
    // In units of the largest deviation, no power can overflow or vanish.
    let largest = 0;
    for (let j = 0; j < deviations.length; j++) {
      weights[j] = probabilities[j] > 0 && deviations[j] > floor ? deviations[j] : 0;
      largest = Math.max(largest, Math.abs(weights[j]));
    }
    if (largest === 0) return 0;
    let moment = 0;
    for (let j = 0; j < weights.length; j++) {
      const relative = weights[j] / largest;
      weights[j] = probabilities[j] * relative * relative * relative;
      moment += weights[j] * relative;
    }
    const norm = Math.sqrt(Math.sqrt(moment));
    const scale = norm / moment;
    for (let j = 0; j < weights.length; j++) weights[j] *= scale;
    return largest * norm;
  }, space);
}

export const KURTOSIS: MeasureDescriptor = {
  name: "kurtosis",
  label: "Kurtosis (fourth root)",
  help: "A volatility of fourth powers, which is led by outliers on both sides.",
  create: kurtosis,
};

export const SEMIKURTOSIS: MeasureDescriptor = {
  name: "semikurtosis",
  label: "Semikurtosis (fourth root)",
  help: "Kurtosis that counts only losses above the mean loss.",
  create: semikurtosis,
};

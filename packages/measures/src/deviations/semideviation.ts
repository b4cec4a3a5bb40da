import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { aboutTheMean, besselFactor } from "../expectation.ts";
import { partialMoment } from "../lower-partial-moment.ts";

/** Volatility that counts only losses above the mean loss. With equal probabilities it divides by N − 1. */
export function semideviation(): RiskMeasure {
  return {
    name: "semideviation",
    smooth: true,
    prepare: (space) => aboutTheMean(partialMoment(2, space, Math.sqrt(besselFactor(space))), space),
  };
}

export const SEMIDEVIATION: MeasureDescriptor = {
  name: "semideviation",
  label: "Semideviation",
  help: "Volatility that counts only losses above the mean loss.",
  create: semideviation,
};

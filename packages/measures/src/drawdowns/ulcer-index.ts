import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { lowerPartialMoment } from "../lower-partial-moment.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The root mean square of the drawdowns of the summed returns. */
export function ulcerIndex(): RiskMeasure {
  return ofDrawdowns("ulcer", lowerPartialMoment(2));
}

export const ULCER_INDEX: MeasureDescriptor = {
  name: "ulcer",
  label: "Ulcer index",
  help: "The root mean square of the drawdowns.",
  create: ulcerIndex,
};

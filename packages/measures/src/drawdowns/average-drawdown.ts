import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { lowerPartialMoment } from "../lower-partial-moment.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The mean, over all periods, of the summed returns' distance below their peak so far. */
export function averageDrawdown(): RiskMeasure {
  return ofDrawdowns("average-drawdown", lowerPartialMoment(1));
}

export const AVERAGE_DRAWDOWN: MeasureDescriptor = {
  name: "average-drawdown",
  label: "Average drawdown",
  help: "The average distance below the peak so far.",
  create: averageDrawdown,
};

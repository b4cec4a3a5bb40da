import type { RiskMeasure } from "@riskbudget/core";
import { lowerPartialMoment } from "../lower-partial-moment.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The mean, over all periods, of the summed returns' distance below their peak so far. */
export function averageDrawdown(): RiskMeasure {
  return ofDrawdowns("average-drawdown", lowerPartialMoment(1));
}

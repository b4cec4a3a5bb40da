import type { RiskMeasure } from "@riskbudget/core";
import { expectedShortfall } from "../expected-shortfall.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The average of the deepest 1 − `level` of the drawdowns of the summed returns (CDaR). */
export function conditionalDrawdownAtRisk(level: number): RiskMeasure {
  return ofDrawdowns(`cdar:${level}`, expectedShortfall(level));
}

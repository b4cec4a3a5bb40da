import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { expectedShortfall } from "../expected-shortfall.ts";
import { LEVEL } from "../level.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The average of the deepest 1 − `level` of the drawdowns of the summed returns (CDaR). */
export function conditionalDrawdownAtRisk(level: number): RiskMeasure {
  return ofDrawdowns(`cdar:${level}`, expectedShortfall(level));
}

export const CONDITIONAL_DRAWDOWN_AT_RISK: MeasureDescriptor = {
  name: "cdar",
  label: "Conditional Drawdown at Risk",
  abbreviation: "CDaR",
  help: "The average of the deepest drawdowns, beyond the level.",
  parameters: { level: LEVEL },
  create: conditionalDrawdownAtRisk,
};

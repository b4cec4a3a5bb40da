import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { entropicValueAtRisk } from "../entropic-value-at-risk.ts";
import { LEVEL } from "../level.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The Entropic VaR of the drawdowns of the summed returns (EDaR). It lies between CDaR and the deepest one. */
export function entropicDrawdownAtRisk(level: number): RiskMeasure {
  return ofDrawdowns(`edar:${level}`, entropicValueAtRisk(level));
}

export const ENTROPIC_DRAWDOWN_AT_RISK: MeasureDescriptor = {
  name: "edar",
  label: "Entropic Drawdown at Risk",
  abbreviation: "EDaR",
  help: "The Entropic VaR of the drawdowns.",
  parameters: { level: LEVEL },
  create: entropicDrawdownAtRisk,
};

import type { RiskMeasure } from "@riskbudget/core";
import { entropicValueAtRisk } from "../entropic-value-at-risk.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The Entropic VaR of the drawdowns of the summed returns (EDaR). It lies between CDaR and the deepest one. */
export function entropicDrawdownAtRisk(level: number): RiskMeasure {
  return ofDrawdowns(`edar:${level}`, entropicValueAtRisk(level));
}

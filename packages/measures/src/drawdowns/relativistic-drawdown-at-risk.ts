import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { LEVEL } from "../level.ts";
import { KAPPA, relativisticParameters, relativisticValueAtRisk } from "../relativistic-value-at-risk.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The Relativistic VaR of the drawdowns of the summed returns (RLDaR). It lies between EDaR and the deepest one. */
export function relativisticDrawdownAtRisk(level: number, kappa = 0.3): RiskMeasure {
  return ofDrawdowns(`rldar:${relativisticParameters(level, kappa)}`, relativisticValueAtRisk(level, kappa));
}

export const RELATIVISTIC_DRAWDOWN_AT_RISK: MeasureDescriptor = {
  name: "rldar",
  label: "Relativistic Drawdown at Risk",
  abbreviation: "RLDaR",
  help: "The Relativistic VaR of the drawdowns.",
  parameters: { level: LEVEL, kappa: KAPPA },
  create: relativisticDrawdownAtRisk,
};

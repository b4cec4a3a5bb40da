import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { worst } from "../worst.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The deepest fall of the summed returns from an earlier peak. */
export function maxDrawdown(): RiskMeasure {
  return ofDrawdowns("max-drawdown", worst());
}

export const MAX_DRAWDOWN: MeasureDescriptor = {
  name: "max-drawdown",
  label: "Maximum drawdown",
  help: "The deepest fall from an earlier peak.",
  create: maxDrawdown,
};

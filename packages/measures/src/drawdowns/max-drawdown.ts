import type { RiskMeasure } from "@riskbudget/core";
import { worst } from "../worst.ts";
import { ofDrawdowns } from "./of-drawdowns.ts";

/** The deepest fall of the summed returns from an earlier peak. */
export function maxDrawdown(): RiskMeasure {
  return ofDrawdowns("max-drawdown", worst());
}

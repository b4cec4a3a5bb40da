import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { expectedShortfall } from "../expected-shortfall.ts";
import { LEVEL } from "../level.ts";
import { bothTails } from "./both-tails.ts";

/** The distance from the average of the best 1 − `level` of outcomes to that of the worst: ES(loss) + ES(−loss). */
export function expectedShortfallRange(level: number): RiskMeasure {
  return bothTails(`es-range:${level}`, expectedShortfall(level));
}

export const EXPECTED_SHORTFALL_RANGE: MeasureDescriptor = {
  name: "es-range",
  label: "Expected Shortfall range",
  help: "The distance from the average of the best outcomes to that of the worst.",
  parameters: { level: LEVEL },
  create: expectedShortfallRange,
};

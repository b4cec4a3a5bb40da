import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { LEVEL } from "../level.ts";
import { tailGini } from "../tail-gini.ts";
import { bothTails } from "./both-tails.ts";

/** The tail Gini of the losses plus that of the gains. */
export function tailGiniRange(level: number): RiskMeasure {
  return bothTails(`tail-gini-range:${level}`, tailGini(level));
}

export const TAIL_GINI_RANGE: MeasureDescriptor = {
  name: "tail-gini-range",
  label: "Tail Gini range",
  help: "The tail Gini of the losses plus that of the gains.",
  parameters: { level: LEVEL },
  create: tailGiniRange,
};

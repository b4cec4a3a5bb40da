import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { worst } from "../worst.ts";
import { bothTails } from "./both-tails.ts";

/** The largest loss less the smallest, over the scenarios that can happen. */
export function range(): RiskMeasure {
  return bothTails("range", worst());
}

export const RANGE: MeasureDescriptor = {
  name: "range",
  label: "Range",
  help: "The distance from the best outcome to the worst.",
  create: range,
};

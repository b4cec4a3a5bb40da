import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { checkParameter } from "../parameter.ts";
import { distortion } from "./distortion.ts";

/** The distortion g(u) = 1 − (1 − u)^draws: the expected worst loss among that many independent draws. */
export function dualPower(draws: number): RiskMeasure {
  checkParameter(draws, draws >= 1, {
    rule: "A dual power distortion is concave only for an exponent of 1 or more",
    hint: "Try 5, for the worst of five draws.",
    code: "invalid-distortion",
  });
  return distortion((u) => -Math.expm1(draws * Math.log1p(-u)), `dual-power:${draws}`);
}

export const DUAL_POWER: MeasureDescriptor = {
  name: "dual-power",
  label: "Dual power distortion",
  help: "The expected worst loss among several independent draws.",
  parameters: {
    draws: { type: "number", label: "exponent", help: "the number of draws", min: 1, default: 5 },
  },
  create: dualPower,
};

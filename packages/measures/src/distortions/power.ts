import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { checkParameter } from "../parameter.ts";
import { distortion } from "./distortion.ts";

/** The distortion g(u) = u^exponent (proportional hazard). 1 is the expected loss; lower weighs the tail more. */
export function power(exponent: number): RiskMeasure {
  checkParameter(exponent, exponent > 0 && exponent <= 1, {
    rule: "A power distortion is concave only for an exponent above 0 and at most 1",
    hint: "Try 0.5.",
    code: "invalid-distortion",
  });
  return distortion(exponent === 0.5 ? Math.sqrt : (u) => u ** exponent, `power:${exponent}`);
}

export const POWER: MeasureDescriptor = {
  name: "power",
  label: "Power distortion",
  help: "The expected loss when rarer losses weigh more, without limit.",
  parameters: {
    exponent: {
      type: "number",
      label: "exponent",
      help: "the lower it is, the more the tail weighs",
      above: 0,
      max: 1,
      default: 0.5,
    },
  },
  create: power,
};

import { InputError, type RiskMeasure, show } from "@riskbudget/core";
import { distortion } from "./distortion.ts";

/** The distortion g(u) = u^exponent (proportional hazard). 1 is the expected loss; lower weighs the tail more. */
export function power(exponent: number): RiskMeasure {
  if (!(typeof exponent === "number" && exponent > 0 && exponent <= 1)) {
    throw new InputError(
      "invalid-distortion",
      `A power distortion is concave only for an exponent above 0 and at most 1, not ${show(exponent)}. Try 0.5.`,
    );
  }
  return distortion(exponent === 0.5 ? Math.sqrt : (u) => u ** exponent, `power:${exponent}`);
}

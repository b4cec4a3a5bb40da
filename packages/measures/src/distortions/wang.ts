import type { RiskMeasure } from "@riskbudget/core";
import { normalCdf, normalQuantile } from "@riskbudget/numerics/distributions";
import { checkParameter } from "../parameter.ts";
import { distortion } from "./distortion.ts";

/** Wang's distortion g(u) = Φ(Φ⁻¹(u) + shift). It gives a Gaussian loss its mean plus `shift` standard deviations. */
export function wang(shift: number): RiskMeasure {
  checkParameter(shift, shift >= 0, {
    rule: "Wang's distortion is concave only for a shift of 0 or more",
    hint: "Try 1, for one standard deviation.",
    code: "invalid-distortion",
  });
  return distortion((u) => normalCdf(normalQuantile(u) + shift), `wang:${shift}`);
}

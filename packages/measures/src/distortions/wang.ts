import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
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

export const WANG: MeasureDescriptor = {
  name: "wang",
  label: "Wang distortion",
  help: "The mean loss plus some standard deviations, extended beyond Gaussian returns.",
  parameters: {
    shift: { type: "number", label: "shift", help: "the number of standard deviations", min: 0, default: 1 },
  },
  create: wang,
};

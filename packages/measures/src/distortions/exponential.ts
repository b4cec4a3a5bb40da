import type { RiskMeasure } from "@riskbudget/core";
import { checkParameter } from "../parameter.ts";
import { distortion } from "./distortion.ts";

/** The distortion g(u) = (1 − exp(−aversion·u)) / (1 − exp(−aversion)), also called the exponential spectral measure. */
export function exponential(aversion: number): RiskMeasure {
  checkParameter(aversion, aversion > 0, {
    rule: "An exponential distortion needs a risk aversion above 0",
    hint: "Try 10, which looks mostly at the worst tenth of outcomes.",
    code: "invalid-distortion",
  });
  return distortion((u) => Math.expm1(-aversion * u) / Math.expm1(-aversion), `exponential:${aversion}`);
}

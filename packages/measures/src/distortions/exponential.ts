import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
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

export const EXPONENTIAL: MeasureDescriptor = {
  name: "exponential",
  label: "Exponential distortion",
  help: "The expected loss over a tail with a soft edge.",
  parameters: {
    aversion: {
      type: "number",
      label: "risk aversion",
      help: "the higher it is, the narrower the tail",
      above: 0,
      default: 10,
    },
  },
  create: exponential,
};

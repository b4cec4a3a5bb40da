import type { MeasureDescriptor, Parameter, RiskMeasure } from "@riskbudget/core";
import { diagnosing } from "./diagnostics.ts";
import { expectedLoss, probabilitiesOf } from "./expectation.ts";
import { checkLevel, LEVEL, levelWarnings } from "./level.ts";
import { checkParameter } from "./parameter.ts";
import { relativisticRisk } from "./relativistic-risk.ts";

const USUAL_KAPPA = 0.3;

export const KAPPA: Parameter = {
  type: "number",
  label: "kappa",
  help: "how far it lies from the entropic measure towards the worst outcome",
  above: 0,
  below: 1,
  default: USUAL_KAPPA,
};

/** The part of a name after its first colon. The usual κ is left out. */
export function relativisticParameters(level: number, kappa: number): string {
  return kappa === USUAL_KAPPA ? `${level}` : `${level}:${kappa}`;
}

/**
 * Cajas's Relativistic VaR (RLVaR): the highest expected loss under any probabilities q on the N scenarios with
 * Σ q·ln_κ(q) ≤ ln_κ(1 / ((1 − level)·N)), where ln_κ(x) = (x^κ − x^−κ) / 2κ. It runs from the Entropic VaR, as κ
 * nears 0, to the worst loss, as κ nears 1. With probabilities, the least likely scenario counts as one of the N.
 */
export function relativisticValueAtRisk(level: number, kappa = 0.3): RiskMeasure {
  checkLevel(level);
  checkParameter(kappa, kappa > 0 && kappa < 1, {
    rule: "A relativistic measure needs a kappa above 0 and below 1",
    hint: "It nears the entropic measure at 0, and the worst outcome at 1.",
  });
  return {
    name: `rlvar:${relativisticParameters(level, kappa)}`,
    smooth: true,
    ...diagnosing((space) => levelWarnings(level, space)),
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      return level > 0 ? relativisticRisk(level, kappa, probabilities) : expectedLoss(probabilities);
    },
  };
}

export const RELATIVISTIC_VALUE_AT_RISK: MeasureDescriptor = {
  name: "rlvar",
  label: "Relativistic VaR",
  abbreviation: "RLVaR",
  help: "A tail measure between Entropic VaR and the worst loss.",
  parameters: { level: LEVEL, kappa: KAPPA },
  create: relativisticValueAtRisk,
};

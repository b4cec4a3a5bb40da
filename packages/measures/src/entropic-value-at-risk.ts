import type { MeasureDescriptor, RiskFunction, RiskMeasure } from "@riskbudget/core";
import { findRoot, tilt } from "@riskbudget/numerics";
import { diagnosing } from "./diagnostics.ts";
import { EntropicCurvature } from "./entropic-curvature.ts";
import { expectedLoss, probabilitiesOf } from "./expectation.ts";
import { checkLevel, LEVEL, levelWarnings } from "./level.ts";
import { weighWorst, worstOutcome } from "./worst.ts";

/**
 * The Entropic VaR, min over t > 0 of t·log(E[exp(loss/t)] / (1 − level)): the highest expected loss under any
 * distribution within a relative entropy of −log(1 − level) of the given one. It lies between ES and the worst loss.
 */
export function entropicValueAtRisk(level: number): RiskMeasure {
  checkLevel(level);
  return {
    name: `evar:${level}`,
    smooth: true,
    decomposition: { kind: "entropic", level },
    curvature: (source, thorough) => new EntropicCurvature(source, thorough),
    ...diagnosing((space) => levelWarnings(level, space)),
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      return level > 0 ? entropicRisk(level, probabilities) : expectedLoss(probabilities);
    },
  };
}

function entropicRisk(level: number, probabilities: Float64Array): RiskFunction {
  const entropy = -Math.log1p(-level);
  // The root is sought in x = log(span/t), which hardly moves between portfolios and is free of their scale.
  let start: number | undefined;
  return (losses, weights) => {
    const top = worstOutcome(losses, probabilities);
    if (top.probability >= (1 - level) * (1 - 1e-14)) return weighWorst(losses, probabilities, top, weights);
    const { span, variance } = shortOfWorst(losses, probabilities, top.loss);
    let mass = 0;
    let mean = 0;
    let second = 0;
    let third = 0;
    const { x, step } = findRoot(
      (logRate) => {
        const sums = tilt(losses, probabilities, top.loss, Math.exp(logRate) / span, weights);
        // The mean and the central moments of y = (loss − worst)/t under q.
        mass = sums[0];
        mean = sums[1] / mass;
        second = sums[2] / mass - mean * mean;
        third = sums[3] / mass - mean * (3 * second + mean * mean);
        // KL(q‖p) = E_q[y] − log E_p[exp y]. In x its slope is `second` and its curvature 2·second + third.
        const value = mean - Math.log(mass) - entropy;
        const halley = 1 - (value * (2 * second + third)) / (2 * second * second);
        return { value, slope: halley > 0.5 && halley < 2 ? second * halley : second };
      },
      {
        // A Gaussian loss has t = σ/√(2·entropy).
        start: start ?? 0.5 * Math.log((2 * entropy) / variance),
        low: Number.NEGATIVE_INFINITY,
        high: Number.POSITIVE_INFINITY,
        tolerance: 3e-6,
        stride: 2,
      },
    );
    start = x + step;
    // The last step is taken to second order, which saves a sweep of exponentials and errs by its cube.
    const rate = Math.exp(x) / span;
    const growth = Math.expm1(step);
    const unit = 1 / (mass * (1 + 0.5 * growth * growth * second));
    const worst = top.loss;
    for (let j = 0; j < losses.length; j++) {
      const change = growth * (rate * (losses[j] - worst) - mean);
      weights[j] *= unit * (1 + change * (1 + 0.5 * change));
    }
    return worst + (mean + growth * (second + 0.5 * growth * third)) / rate;
  };
}

/** The mean distance of the losses from the worst one, and their variance in units of that span. */
function shortOfWorst(
  losses: Float64Array,
  probabilities: Float64Array,
  top: number,
): { span: number; variance: number } {
  let span = 0;
  let square = 0;
  for (let j = 0; j < losses.length; j++) {
    const weighted = probabilities[j] * (top - losses[j]);
    span += weighted;
    square += weighted * (top - losses[j]);
  }
  const variance = square / (span * span) - 1;
  return { span, variance: variance > 1e-12 && variance < 1e12 ? variance : 1 };
}

export const ENTROPIC_VALUE_AT_RISK: MeasureDescriptor = {
  name: "evar",
  label: "Entropic VaR",
  abbreviation: "EVaR",
  help: "A bound above Expected Shortfall that is led by the very worst losses.",
  parameters: { level: LEVEL },
  create: entropicValueAtRisk,
};

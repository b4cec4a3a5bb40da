import type { RiskFunction, RiskMeasure } from "@riskbudget/core";
import { findRoot } from "@riskbudget/numerics";
import { expectedLoss, probabilitiesOf } from "./expectation.ts";
import { checkLevel, levelWarnings } from "./level.ts";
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
    warnings: (space) => levelWarnings(level, space),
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
    const moments = { mass: 0, mean: 0, variance: 0 };
    const { x, step } = findRoot(
      (logRate) => {
        tilt(losses, probabilities, top.loss, Math.exp(logRate) / span, weights, moments);
        // KL(q‖p) = E_q[y] − log E_p[exp y], and its slope in x is Var_q[y].
        return { value: moments.mean - Math.log(moments.mass) - entropy, slope: moments.variance };
      },
      {
        // A Gaussian loss has t = σ/√(2·entropy).
        start: start ?? 0.5 * Math.log((2 * entropy) / variance),
        low: Number.NEGATIVE_INFINITY,
        high: Number.POSITIVE_INFINITY,
        tolerance: 3e-8,
        stride: 2,
      },
    );
    start = x + step;
    // The last step is taken to first order, which saves a sweep of exponentials and errs by its square.
    const rate = Math.exp(x) / span;
    const unit = 1 / moments.mass;
    for (let j = 0; j < losses.length; j++) {
      weights[j] *= unit * Math.max(0, 1 + step * (rate * (losses[j] - top.loss) - moments.mean));
    }
    return top.loss + (moments.mean + step * moments.variance) / rate;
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

/** Fills weights with p·exp(y), where y = rate·(loss − top) ≤ 0, and takes the moments of y under them. */
function tilt(
  losses: Float64Array,
  probabilities: Float64Array,
  top: number,
  rate: number,
  weights: Float64Array,
  moments: { mass: number; mean: number; variance: number },
): void {
  let mass = 0;
  let first = 0;
  let second = 0;
  for (let j = 0; j < losses.length; j++) {
    const y = rate * (losses[j] - top);
    // An impossible scenario may lie above the top. Denormal weights would slow the product with X to a crawl.
    const weight = y > 0 || y < -200 ? 0 : probabilities[j] * Math.exp(y);
    weights[j] = weight;
    mass += weight;
    first += weight * y;
    second += weight * y * y;
  }
  moments.mass = mass;
  moments.mean = first / mass;
  moments.variance = second / mass - moments.mean ** 2;
}

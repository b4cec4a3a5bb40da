import {
  type Diagnostic,
  type MeasureDescriptor,
  type RiskFunction,
  type RiskMeasure,
  rounded,
  type ScenarioSpace,
  warning,
} from "@riskbudget/core";
import { dot, findRoot } from "@riskbudget/numerics";
import { diagnosing } from "./diagnostics.ts";
import { expectedLoss, probabilitiesOf } from "./expectation.ts";
import { checkLevel, effectiveCount, FEW_SCENARIOS, levelWarnings } from "./level.ts";
import { raised } from "./lower-partial-moment.ts";
import { checkParameter } from "./parameter.ts";
import { weighWorst, worstOutcome } from "./worst.ts";

/**
 * Krokhmal's higher-moment measure, min over t of t + E[max(loss − t, 0)^order]^(1/order) / (1 − level). It is Expected
 * Shortfall with a higher norm, so that a loss counts for more the deeper it lies in the tail.
 */
export function higherMoment(level: number, order = 2): RiskMeasure {
  checkLevel(level);
  checkParameter(order, order > 1, {
    rule: "A higher-moment measure needs an order above 1",
    hint: `Order 1 would be Expected Shortfall, es:${level}.`,
  });
  return {
    name: order === 2 ? `higher-moment:${level}` : `higher-moment:${level}:${order}`,
    smooth: order >= 2,
    ...diagnosing((space) => [...levelWarnings(level), ...depthWarnings(level, order, space)]),
    prepare: (space) =>
      level > 0 ? momentRisk(level, order, probabilitiesOf(space)) : expectedLoss(probabilitiesOf(space)),
  };
}

function depthWarnings(level: number, order: number, space: ScenarioSpace): Diagnostic[] {
  const held = (1 - level) ** order * effectiveCount(space);
  if (held >= FEW_SCENARIOS * (1 - 1e-9)) return [];
  return [
    warning(
      "deep-higher-moment",
      `At level ${level} and order ${order} the higher-moment measure looks as deep as a tail of ${rounded(held, 3)} of the ${space.count} scenarios, so the result rests on very few. Use more scenarios or a lower level.`,
      { option: "measure" },
    ),
  ];
}

/** With y = max(loss − t, 0) / (worst loss − t), the expectations of y^(order − 2), y^(order − 1) and y^order. */
interface ExcessMoments {
  low: number;
  middle: number;
  high: number;
}

function momentRisk(level: number, order: number, probabilities: Float64Array): RiskFunction {
  const logTail = Math.log1p(-level);
  const dualExponent = (order - 1) / order;
  const moments: ExcessMoments = { low: 0, middle: 0, high: 0 };
  // The root is sought in x = log((worst loss − t) / span), which is free of the portfolio's scale.
  let start = 0;
  return (losses, weights) => {
    const top = worstOutcome(losses, probabilities);
    if (top.probability >= (1 - level) ** order * (1 - 1e-14))
      return weighWorst(losses, probabilities, top, weights);
    let span = 0;
    for (let j = 0; j < losses.length; j++) span += probabilities[j] * (top.loss - losses[j]);
    const { x } = findRoot(
      (logDepth) => {
        weighExcess(losses, probabilities, top.loss, span * Math.exp(logDepth), order, weights, moments);
        // At the best t, the weights p·y^(order − 1) / ((1 − level)·‖y‖^(order − 1)) add up to 1.
        const value = Math.log(moments.middle) - dualExponent * Math.log(moments.high) - logTail;
        const slope = (order - 1) * (moments.low / moments.middle - moments.middle / moments.high);
        // Below order 2 the slope is infinite wherever t meets a loss, which would halt Newton's method there.
        return { value: Math.abs(value) < 1e-14 ? 0 : value, slope: Math.min(slope, 1e6) };
      },
      { start, low: Number.NEGATIVE_INFINITY, high: Number.POSITIVE_INFINITY, tolerance: 0, stride: 2 },
    );
    start = Math.max(-5, Math.min(5, x));
    const scale = 1 / ((1 - level) * moments.high ** dualExponent);
    for (let j = 0; j < losses.length; j++) weights[j] *= scale;
    settle(losses, probabilities, top.loss - span * Math.exp(x), 1 - scale * moments.middle, weights);
    return dot(weights, losses);
  };
}

/** Fills weights with p·y^(order − 1), for t = top − depth, and takes the moments of y. */
function weighExcess(
  losses: Float64Array,
  probabilities: Float64Array,
  top: number,
  depth: number,
  order: number,
  weights: Float64Array,
  moments: ExcessMoments,
): void {
  let low = 0;
  let middle = 0;
  let high = 0;
  const rate = 1 / depth;
  for (let j = 0; j < losses.length; j++) {
    const y = 1 - (top - losses[j]) * rate;
    weights[j] = 0;
    if (y <= 0 || probabilities[j] === 0) continue;
    const term = probabilities[j] * raised(y, order - 2);
    weights[j] = term * y;
    low += term;
    middle += term * y;
    high += term * y * y;
  }
  moments.low = low;
  moments.middle = middle;
  moments.high = high;
}

/**
 * Near order 1 a scenario's weight leaps as t passes its loss, faster than doubles can follow. As under Expected
 * Shortfall, the scenarios at that boundary then take whatever weight is `missing`.
 */
function settle(
  losses: Float64Array,
  probabilities: Float64Array,
  threshold: number,
  missing: number,
  weights: Float64Array,
): void {
  if (Math.abs(missing) < 1e-12) return;
  let boundary = Number.POSITIVE_INFINITY;
  let mass = 0;
  for (let j = 0; j < losses.length; j++) {
    if (probabilities[j] === 0) continue;
    if (Math.abs(losses[j] - threshold) < Math.abs(boundary - threshold)) {
      boundary = losses[j];
      mass = 0;
    }
    if (losses[j] === boundary) mass += probabilities[j];
  }
  for (let j = 0; j < losses.length; j++)
    if (losses[j] === boundary) weights[j] += (missing * probabilities[j]) / mass;
}

export const HIGHER_MOMENT: MeasureDescriptor = {
  name: "higher-moment",
  label: "Higher moment",
  help: "A tail measure in which a loss counts for more the deeper it lies.",
  parameters: {
    level: { type: "level", label: "level", min: 0, below: 1, default: 0.8 },
    order: {
      type: "number",
      label: "order",
      help: "the power to which losses in the tail are raised",
      above: 1,
      default: 2,
    },
  },
  create: higherMoment,
};

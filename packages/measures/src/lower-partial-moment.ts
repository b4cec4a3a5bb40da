import type { MeasureDescriptor, RiskFunction, RiskMeasure, ScenarioSpace } from "@riskbudget/core";
import { probabilitiesOf } from "./expectation.ts";
import { checkParameter } from "./parameter.ts";
import { worstOutcome } from "./worst.ts";

/** E[max(loss, 0)^order]^(1/order): how far returns fall below zero. The root makes it scale with the exposures. */
export function lowerPartialMoment(order: number): RiskMeasure {
  checkParameter(order, order >= 1, {
    rule: "A lower partial moment is convex only for an order of 1 or more",
    hint: "Try 1 or 2.",
  });
  return { name: `lpm:${order}`, smooth: order >= 2, prepare: (space) => partialMoment(order, space) };
}

/** factor·‖max(loss, 0)‖, in the norm of that order under the probabilities. */
export function partialMoment(order: number, space: ScenarioSpace, factor = 1): RiskFunction {
  const probabilities = probabilitiesOf(space);
  return (losses, weights) => {
    // In units of the worst loss, no power can overflow.
    const top = worstOutcome(losses, probabilities).loss;
    let moment = 0;
    for (let j = 0; j < losses.length; j++) {
      const relative = losses[j] / top;
      const counts = losses[j] > 0 && probabilities[j] > 0;
      weights[j] = counts ? probabilities[j] * raised(relative, order - 1) : 0;
      if (counts) moment += weights[j] * relative;
    }
    if (moment === 0) return 0;
    const norm = factor * moment ** (1 / order);
    const scale = norm / moment;
    for (let j = 0; j < losses.length; j++) weights[j] *= scale;
    return top * norm;
  };
}

/** base^exponent, without the cost of a general power for the usual orders. */
export function raised(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  return exponent === 1 ? base : base ** exponent;
}

export const LOWER_PARTIAL_MOMENT: MeasureDescriptor = {
  name: "lpm",
  label: "Lower partial moment",
  help: "How far returns fall below zero.",
  parameters: {
    order: {
      type: "number",
      label: "order",
      help: "the power to which losses are raised",
      min: 1,
      default: 2,
    },
  },
  create: lowerPartialMoment,
};

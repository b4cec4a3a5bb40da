import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { probabilitiesOf } from "./expectation.ts";

/** The largest loss in any scenario that can happen. */
export function worst(): RiskMeasure {
  return {
    name: "worst",
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      return (losses, weights) =>
        weighWorst(losses, probabilities, worstOutcome(losses, probabilities), weights);
    },
  };
}

export interface WorstOutcome {
  readonly loss: number;
  readonly probability: number;
}

export function worstOutcome(losses: Float64Array, probabilities: Float64Array): WorstOutcome {
  let loss = Number.NEGATIVE_INFINITY;
  let probability = 0;
  for (let j = 0; j < losses.length; j++) {
    if (losses[j] < loss || probabilities[j] === 0) continue;
    probability = losses[j] > loss ? probabilities[j] : probability + probabilities[j];
    loss = losses[j];
  }
  return { loss, probability };
}

/** Shares all weight among the scenarios of the worst outcome, and returns its loss. */
export function weighWorst(
  losses: Float64Array,
  probabilities: Float64Array,
  { loss, probability }: WorstOutcome,
  weights: Float64Array,
): number {
  for (let j = 0; j < losses.length; j++)
    weights[j] = losses[j] === loss ? probabilities[j] / probability : 0;
  return loss;
}

export const WORST: MeasureDescriptor = {
  name: "worst",
  label: "Worst loss",
  help: "The largest loss in any scenario.",
  create: worst,
};

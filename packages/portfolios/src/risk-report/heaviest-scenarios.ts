import type { Scenarios } from "@riskbudget/core";
import { dot, select, sum } from "@riskbudget/numerics";

/** One scenario's part in a portfolio's risk. */
export interface ScenarioContribution {
  /** Its position among the scenarios, from 0. */
  readonly row: number;
  /** Its label, such as its date, if the scenarios have labels. */
  readonly label?: string;
  /** The portfolio's loss in it. */
  readonly loss: number;
  /** The weight that the measure gives it: a probability under a coherent measure, and signed under a deviation. */
  readonly weight: number;
  /** weight·loss, with the loss taken from its mean if the measure ignores the mean. These add up to the risk. */
  readonly contribution: number;
}

/** The scenarios that add most to the risk. Equal ones go by label, so that the order of rows does not choose. */
export function heaviestScenarios(
  { labels, probabilities }: Scenarios,
  losses: Float64Array,
  weights: Float64Array,
  most: number,
): ScenarioContribution[] {
  if (most === 0) return [];
  // A deviation's weights add up to zero. The mean then cancels from the total, but would swamp each term.
  const ignoresMean = Math.abs(sum(weights)) <= 1e-9 * sum(weights.map(Math.abs));
  const mean = probabilities ? dot(probabilities, losses) : sum(losses) / losses.length;
  const origin = ignoresMean ? mean : 0;
  const contributions = weights.map((weight, row) =>
    weight === 0 ? -Infinity : weight * (losses[row] - origin),
  );
  const least = select(contributions.slice(), Math.max(0, contributions.length - most));
  const rows: number[] = [];
  for (let row = 0; row < weights.length; row++)
    if (weights[row] !== 0 && contributions[row] >= least) rows.push(row);
  const byLabel = (j: number, k: number): number =>
    labels ? Number(labels[j] > labels[k]) - Number(labels[j] < labels[k]) : 0;
  return rows
    .sort((j, k) => contributions[k] - contributions[j] || losses[k] - losses[j] || byLabel(j, k))
    .slice(0, most)
    .map((row) => ({
      row,
      ...(labels && { label: labels[row] }),
      loss: losses[row],
      weight: weights[row],
      contribution: contributions[row],
    }));
}

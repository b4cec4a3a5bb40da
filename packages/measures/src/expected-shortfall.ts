import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { diagnosing } from "./diagnostics.ts";
import { checkLevel, LEVEL, levelWarnings, tailCount } from "./level.ts";
import { type Tail, tailFinder } from "./tail.ts";

/**
 * The average loss over the worst 1 − `level` of outcomes (also called CVaR).
 * Scenarios at the tail's boundary count in part: the losses 0, 1, 2, 3, 4 at level 0.75 give 3.8.
 */
export function expectedShortfall(level: number): RiskMeasure {
  checkLevel(level);
  return {
    name: `es:${level}`,
    decomposition: { kind: "shortfall", parts: [{ level, weight: 1 }] },
    ...diagnosing((space) => levelWarnings(level, space)),
    valueAtRisk: (losses, space) => tailFinder(level, space)(losses).boundary,
    prepare(space) {
      const { count, probabilities } = space;
      const tailOf = tailFinder(level, space);
      // Equal scenarios are counted, which is exact, rather than added up from probabilities of 1/N.
      const tail = probabilities ? 1 - level : tailCount(level, count);
      return (losses, weights) => weighTail(losses, probabilities, tailOf(losses), tail, weights);
    },
  };
}

/** Gives losses above the boundary their full mass, and shares what is left of the tail among those on it. */
function weighTail(
  losses: Float64Array,
  masses: Float64Array | undefined,
  { boundary, candidates }: Tail,
  tail: number,
  weights: Float64Array,
): number {
  let above = 0;
  let tied = 0;
  for (let k = 0; k < candidates.length; k++) {
    const j = candidates[k];
    if (losses[j] > boundary) above += masses ? masses[j] : 1;
    else if (losses[j] === boundary) tied += masses ? masses[j] : 1;
  }
  const full = 1 / Math.max(tail, above);
  const partial = (full * Math.max(0, tail - above)) / tied;
  let risk = 0;
  weights.fill(0);
  for (let k = 0; k < candidates.length; k++) {
    const j = candidates[k];
    if (losses[j] < boundary) continue;
    weights[j] = (masses ? masses[j] : 1) * (losses[j] > boundary ? full : partial);
    risk += weights[j] * losses[j];
  }
  return risk;
}

export const EXPECTED_SHORTFALL: MeasureDescriptor = {
  name: "es",
  aliases: ["cvar", "expected-shortfall"],
  label: "Expected Shortfall",
  abbreviation: "ES",
  help: "The average loss over the worst outcomes, beyond the level.",
  parameters: { level: LEVEL },
  create: expectedShortfall,
};

import { type MeasureDescriptor, type RiskMeasure, rounded } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { probabilitiesOf, tieWidth } from "./expectation.ts";
import { checkLevel } from "./level.ts";
import { checkParameter } from "./parameter.ts";

/** The loss e at which level·E[max(loss − e, 0)] = (1 − level)·E[max(e − loss, 0)]. At level 0.5 it is the mean. */
export function expectile(level: number): RiskMeasure {
  checkParameter(checkLevel(level), level >= 0.5, {
    rule: "An expectile is convex only at a level of 0.5 or more",
    hint: level > 0 ? `Did you mean ${rounded(1 - level, 12)}?` : "Try 0.9.",
    code: "invalid-level",
  });
  return {
    name: `expectile:${level}`,
    prepare(space) {
      const probabilities = probabilitiesOf(space);
      return (losses, weights) => {
        const width = tieWidth(losses, probabilities);
        // This is Newton's method on a piecewise linear equation, so it rises to the root in a few steps.
        let estimate = dot(probabilities, losses);
        for (;;) {
          const next = tiltedMean(losses, probabilities, level, estimate, width, weights);
          if (!(next > estimate)) return next;
          estimate = next;
        }
      };
    },
  };
}

/** The mean when losses above `split` count `level` times, those below 1 − `level`, and those on it a half. */
function tiltedMean(
  losses: Float64Array,
  probabilities: Float64Array,
  level: number,
  split: number,
  width: number,
  weights: Float64Array,
): number {
  let mass = 0;
  let total = 0;
  for (let j = 0; j < losses.length; j++) {
    const excess = losses[j] - split;
    const side = excess > 0 ? level : 1 - level;
    weights[j] = probabilities[j] * (Math.abs(excess) > width ? side : 0.5);
    mass += weights[j];
    total += weights[j] * losses[j];
  }
  const unit = 1 / mass;
  for (let j = 0; j < losses.length; j++) weights[j] *= unit;
  return total * unit;
}

export const EXPECTILE: MeasureDescriptor = {
  name: "expectile",
  label: "Expectile",
  help: "A mean in which higher losses weigh more than lower ones, so that every scenario counts.",
  parameters: {
    level: { type: "level", label: "level", min: 0.5, below: 1, default: 0.9 },
  },
  create: expectile,
};

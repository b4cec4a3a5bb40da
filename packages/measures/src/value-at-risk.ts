import type { ScenarioSpace } from "@riskbudget/core";
import { select, selectByWeight } from "@riskbudget/numerics";
import { tailCount } from "./level.ts";

/** Finds the VaR at a level in linear time: the least loss x with P(loss ≤ x) ≥ level. */
export function valueAtRiskFinder(level: number, space: ScenarioSpace): (losses: Float64Array) => number {
  const { count, probabilities } = space;
  if (!probabilities) {
    const scratch = new Float64Array(count);
    const rank = Math.max(0, count - 1 - Math.floor(tailCount(level, count)));
    return (losses) => {
      scratch.set(losses);
      return select(scratch, rank);
    };
  }
  const possible = probabilities.reduce((total, p) => total + (p > 0 ? 1 : 0), 0);
  const values = new Float64Array(possible);
  const masses = new Float64Array(possible);
  // Probabilities that fill the tail exactly must not seem to overfill it by a rounding error.
  const mass = (1 - level) * (1 + 1e-13) + Number.EPSILON;
  return (losses) => {
    for (let j = 0, next = 0; j < count; j++) {
      if (probabilities[j] === 0) continue;
      values[next] = losses[j];
      masses[next++] = probabilities[j];
    }
    return selectByWeight(values, masses, mass);
  };
}

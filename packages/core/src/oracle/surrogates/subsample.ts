import { addScaled, UniformRandom } from "@riskbudget/numerics";
import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import type { Surrogate } from "../../contracts/surrogate.ts";
import type { Scenarios } from "../../scenarios/scenarios.ts";
import { Sample } from "./sample.ts";

/** One scenario from each of `size` stretches of equal length. */
export function evenSample(scenarios: Scenarios, measure: RiskMeasure, size: number): Surrogate {
  const { count, probabilities } = scenarios;
  const random = new UniformRandom(1);
  const stretch = Math.floor(count / size);
  const list = new Int32Array(size);
  for (let k = 0; k < size; k++) list[k] = Math.floor((k * count) / size) + random.integer(stretch);
  return new Sample(
    scenarios,
    measure,
    list,
    probabilities && Float64Array.from(list, (j) => probabilities[j]),
  );
}

/** A point, with what the full measure gave there. */
export interface Evaluation {
  readonly exposures: Float64Array;
  readonly losses: Float64Array;
  readonly weights: Float64Array;
  readonly subgradient: Float64Array;
}

/**
 * About `size` scenarios, drawn mostly by how much they weigh at a point, plus the linear term that makes the subgradient
 * exact there. Only the curvature is then estimated, so its solution is as good as a Newton step.
 */
export function weightedSample(
  scenarios: Scenarios,
  measure: RiskMeasure,
  size: number,
  at: Evaluation,
): Surrogate {
  const { count, probabilities } = scenarios;
  const { weights } = at;
  let total = 0;
  for (let j = 0; j < count; j++) total += Math.abs(weights[j]);
  const list = new Int32Array(size + 1);
  const masses = new Float64Array(size + 1);
  let kept = 0;
  for (let j = 0, credit = 0.5; j < count && kept <= size; j++) {
    const probability = probabilities ? probabilities[j] : 1 / count;
    const chance = Math.min(1, size * ((0.7 * Math.abs(weights[j])) / total + 0.3 * probability));
    credit += chance;
    if (credit < 1) continue;
    credit -= 1;
    list[kept] = j;
    masses[kept++] = probability / chance;
  }
  const sample = new Sample(scenarios, measure, list.subarray(0, kept), masses.subarray(0, kept));
  const correction = new Float64Array(at.exposures.length);
  sample.evaluate(at.exposures, correction);
  for (let i = 0; i < correction.length; i++) correction[i] = at.subgradient[i] - correction[i];
  return {
    evaluate(exposures, subgradient) {
      const risk = sample.evaluate(exposures, subgradient);
      addScaled(subgradient, 1, correction);
      return correction.reduce((sum, slope, i) => sum + slope * exposures[i], risk);
    },
    dispose: () => sample.dispose(),
  };
}

import { select } from "@riskbudget/numerics";
import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import type { Surrogate } from "../../contracts/surrogate.ts";
import type { Scenarios } from "../../scenarios/scenarios.ts";
import { Sample } from "./sample.ts";
import type { Evaluation } from "./subsample.ts";

/** Once this share of the band's lower side has entered the tail, rows outside the band are entering too. */
const MOST_CROSSED = 0.2;

/**
 * For an Expected Shortfall over equally likely scenarios: the `side` scenarios on each side of the tail's boundary, one
 * row for the mean of those above, and one for the mean of those below. It is exact until a scenario outside the band
 * crosses the boundary. By Jensen's inequality, taking means never raises the risk, so its cuts hold everywhere.
 *
 * It uses the evaluation's `weights` as scratch. Returns undefined where ties make the band far larger than asked.
 */
export function band(
  scenarios: Scenarios,
  measure: RiskMeasure,
  tail: number,
  side: number,
  at: Evaluation,
): Surrogate | undefined {
  const { count, meanLosses } = scenarios;
  const { losses, weights: scratch } = at;
  const lowRank = Math.max(1, count - tail - side);
  scratch.set(losses);
  const low = select(scratch, lowRank);
  const upper = scratch.subarray(lowRank);
  const boundary = select(upper, Math.max(0, upper.length - tail - 1));
  const high = select(upper, Math.min(upper.length - 1, upper.length - tail + side));

  const room = new Int32Array(3 * side);
  let size = 0;
  let above = 0;
  scratch.fill(0);
  for (let j = 0; j < count; j++) {
    if (losses[j] < low) continue;
    if (losses[j] > high) {
      scratch[j] = 1;
      above++;
    } else if (size < room.length) room[size++] = j;
    else return undefined;
  }
  const list = room.subarray(0, size);
  const below = count - size - above;
  const sumAbove = scenarios.multiplyTransposed(scratch);
  const masses = new Float64Array(size + 2).fill(1);
  masses.set([above, below], size);
  const sample = new Sample(scenarios, measure, list, masses, (sumInside) => [
    sumAbove.map((sum) => sum / (above || 1)),
    meanLosses.map((mean, i) => (count * mean - sumAbove[i] - sumInside[i]) / (below || 1)),
  ]);
  const lowerSide = Int32Array.from(list.keys()).filter((k) => losses[list[k]] < boundary);
  return {
    staysBelow: true,
    evaluate: (exposures, subgradient) => sample.evaluate(exposures, subgradient),
    strayed() {
      let crossed = 0;
      for (let k = 0; k < lowerSide.length; k++) if (sample.weights[lowerSide[k]] > 0) crossed++;
      return crossed > MOST_CROSSED * lowerSide.length;
    },
    dispose: () => sample.dispose(),
  };
}

import type { ScenarioSpace } from "@riskbudget/core";
import { listReaching, select, selectByWeight } from "@riskbudget/numerics";
import { tailCount } from "./level.ts";

export interface Tail {
  /** The VaR: the least loss x with P(loss ≤ x) ≥ level. */
  readonly boundary: number;
  /** Every possible scenario whose loss is at least that, in order, and some others. Valid until the next call. */
  readonly candidates: Int32Array;
}

/** Finds the tail at a level, in linear time. */
export function tailFinder(
  level: number,
  { count, probabilities }: ScenarioSpace,
): (losses: Float64Array) => Tail {
  return probabilities ? byProbability(level, probabilities) : byCount(level, count);
}

/** A sample gives a floor that very likely lies below the VaR, so that one sweep leaves few losses to select from. */
function byCount(level: number, count: number): (losses: Float64Array) => Tail {
  const needed = Math.min(count, Math.floor(tailCount(level, count)) + 1);
  const values = new Float64Array(count);
  const list = new Int32Array(count);
  const sample = values.subarray(0, Math.floor(count ** (2 / 3)));
  const stride = Math.floor(count / sample.length);
  const expected = (needed * sample.length) / count;
  const floorRank = sample.length - Math.ceil(expected + 3 * Math.sqrt(expected) + 2);
  return (losses) => {
    let size = 0;
    if (floorRank > 0) {
      for (let k = 0; k < sample.length; k++) sample[k] = losses[k * stride];
      size = gather(losses, select(sample, floorRank), values, list);
    }
    if (size < needed) size = gather(losses, Number.NEGATIVE_INFINITY, values, list);
    return { boundary: select(values.subarray(0, size), size - needed), candidates: list.subarray(0, size) };
  };
}

function gather(losses: Float64Array, floor: number, values: Float64Array, list: Int32Array): number {
  const size = listReaching(losses, floor, list);
  for (let k = 0; k < size; k++) values[k] = losses[list[k]];
  return size;
}

function byProbability(level: number, probabilities: Float64Array): (losses: Float64Array) => Tail {
  const list = new Int32Array(probabilities.length);
  let possible = 0;
  for (let j = 0; j < probabilities.length; j++) if (probabilities[j] > 0) list[possible++] = j;
  const candidates = list.subarray(0, possible);
  const values = new Float64Array(possible);
  const masses = new Float64Array(possible);
  // Probabilities that fill the tail exactly must not seem to overfill it by a rounding error.
  const mass = (1 - level) * (1 + 1e-13) + Number.EPSILON;
  return (losses) => {
    for (let k = 0; k < candidates.length; k++) {
      values[k] = losses[candidates[k]];
      masses[k] = probabilities[candidates[k]];
    }
    return { boundary: selectByWeight(values, masses, mass), candidates };
  };
}

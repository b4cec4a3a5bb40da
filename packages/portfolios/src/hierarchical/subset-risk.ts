import type { RiskMeasure, RiskOracle, Scenarios } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";

/** The risk of holding only `members`, with a weight for each of them. */
export type SubsetRisk = (members: readonly number[], weights: readonly number[]) => number;

/** Scenarios with more numbers than this (256 MB) are not copied. */
const MOST_COPIED = 2 ** 25;
const PIECE_ROWS = 256;

/** Each call costs a whole evaluation. */
export function riskByOracle(oracle: RiskOracle): SubsetRisk {
  const [exposures, subgradient] = [0, 1].map(() => new Float64Array(oracle.assets.length));
  return (members, weights) => {
    exposures.fill(0);
    for (const [k, i] of members.entries()) exposures[i] = weights[k];
    return oracle.evaluate(exposures, subgradient);
  };
}

export function volatilityByCovariance(covariance: Float64Array, size: number): SubsetRisk {
  return (members, weights) => {
    let variance = 0;
    for (let k = 0; k < members.length; k++) {
      const row = members[k] * size;
      let cross = 0;
      for (let m = 0; m < k; m++) cross += weights[m] * covariance[row + members[m]];
      variance += weights[k] * (2 * cross + weights[k] * covariance[row + members[k]]);
    }
    return Math.sqrt(Math.max(0, variance));
  };
}

/** Most subsets are small, so a copy by columns saves a pass over all assets for each. It is undefined if too large. */
export function riskByColumns(scenarios: Scenarios, measure: RiskMeasure): SubsetRisk | undefined {
  const [count, size] = [scenarios.count, scenarios.assets.length];
  if (count * size > MOST_COPIED) return undefined;
  const columns = new Float64Array(count * size);
  const piece = new Float64Array(PIECE_ROWS * size);
  for (let first = 0; first < count; first += PIECE_ROWS) {
    const rows = Math.min(PIECE_ROWS, count - first);
    scenarios.readReturns(first, piece.subarray(0, rows * size));
    for (let i = 0; i < size; i++)
      for (let row = 0; row < rows; row++) columns[i * count + first + row] = piece[row * size + i];
  }
  const riskOf = measure.prepare(scenarios);
  const [losses, scenarioWeights] = [0, 1].map(() => new Float64Array(count));
  return (members, weights) => {
    losses.fill(0);
    for (const [k, i] of members.entries())
      addScaled(losses, -weights[k], columns.subarray(i * count, (i + 1) * count));
    return riskOf(losses, scenarioWeights);
  };
}

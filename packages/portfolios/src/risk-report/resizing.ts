import type { RiskMeasure, RiskOracle, Scenarios } from "@riskbudget/core";

/** Given some of the assets, the risk of the portfolio as a function of s when their weights grow by the factor 1 + s. */
export type Resizing = (members: readonly number[]) => (step: number) => number;

/** Columns are copied out of the row-major scenarios about this many cells at a time. */
const BATCH_CELLS = 2 ** 22;
const LEAST_BATCH = 8;

export function oracleResizing(oracle: RiskOracle, weights: Float64Array): Resizing {
  const moved = new Float64Array(weights.length);
  const subgradient = new Float64Array(weights.length);
  return (members) => (step) => {
    moved.set(weights);
    for (const i of members) moved[i] += step * weights[i];
    return oracle.evaluate(moved, subgradient);
  };
}

/** Moves the portfolio's losses along those of the members, so that a step costs O(N) and not a pass over the matrix. */
export function scenarioResizing(
  scenarios: Scenarios,
  measure: RiskMeasure,
  weights: Float64Array,
): Resizing {
  const riskOf = measure.prepare(scenarios);
  const losses = scenarios.multiply(weights);
  const moved = new Float64Array(losses.length);
  const scenarioWeights = new Float64Array(losses.length);
  const returnsOf = columnReader(scenarios);
  const lossesOf = (members: readonly number[]): [direction: Float64Array, factor: number] => {
    if (members.length === 1) return [returnsOf(members[0]), -weights[members[0]]];
    const part = new Float64Array(weights.length);
    for (const i of members) part[i] = weights[i];
    return [scenarios.multiply(part), 1];
  };
  return (members) => {
    const [direction, factor] = lossesOf(members);
    return (step) => {
      const length = step * factor;
      for (let j = 0; j < losses.length; j++) moved[j] = losses[j] + length * direction[j];
      return riskOf(moved, scenarioWeights);
    };
  };
}

/** Reads an asset's returns, which stay valid until the next call. It is quick for assets taken in order. */
function columnReader(scenarios: Scenarios): (asset: number) => Float64Array {
  const { count, assets } = scenarios;
  const size = Math.min(assets.length, Math.max(LEAST_BATCH, Math.floor(BATCH_CELLS / count)));
  const columns = new Float64Array(size * count);
  const row = new Float64Array(assets.length);
  let first = -1;
  return (asset) => {
    const offset = asset % size;
    if (first !== asset - offset) {
      first = asset - offset;
      const held = Math.min(size, assets.length - first);
      for (let j = 0; j < count; j++) {
        scenarios.readReturns(j, row);
        for (let k = 0; k < held; k++) columns[k * count + j] = row[first + k];
      }
    }
    return columns.subarray(offset * count, (offset + 1) * count);
  };
}

import { type Diagnostic, type Parameter, rounded, warning } from "@riskbudget/core";
import { normalised } from "@riskbudget/numerics";

/** History and the exponential covariance share it, since it has one flag. */
export const HALF_LIFE: Parameter = {
  type: "number",
  label: "half-life",
  help: "the rows over which a row's weight halves, in history (whose rows otherwise weigh the same) or in the exponential covariance, where the default is 60",
  above: 0,
  unit: "rows",
};

/** Weights for rows in time order, which add up to 1. */
export function decayingWeights(count: number, halfLife: number): Float64Array {
  return normalised(Array.from({ length: count }, (_, row) => 2 ** ((row + 1 - count) / halfLife)));
}

/** Under one row, it is likelier to be a decay factor such as 0.94. */
export function halfLifeWarnings(halfLife: number | undefined): Diagnostic[] {
  if (halfLife === undefined || halfLife >= 1) return [];
  const meant = rounded(-1 / Math.log2(halfLife), 3);
  const text = `A half-life of ${halfLife} rows gives the last row most of the weight. If ${halfLife} is a decay factor, its half-life is ${meant} rows.`;
  return [warning("short-half-life", text, { option: "halfLife" })];
}

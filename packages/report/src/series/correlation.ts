import { dot, sum } from "@riskbudget/numerics";

function centred(values: Float64Array): Float64Array {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

/** Pearson's. It is NaN where a series varies by no more than rounding. */
export function correlation(first: Float64Array, second: Float64Array): number {
  const [x, y] = [centred(first), centred(second)];
  const [spreadX, spreadY] = [Math.sqrt(dot(x, x)), Math.sqrt(dot(y, y))];
  if (Math.min(spreadX, spreadY) <= 1e-15 * Math.sqrt(x.length)) return Number.NaN;
  return dot(x, y) / (spreadX * spreadY);
}

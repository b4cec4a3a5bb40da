import { sum } from "@riskbudget/numerics";
import { expectedShortfall } from "@riskbudget/portfolios";
import type { Statistics, YearlySharpe } from "./result.ts";

const TAIL_LEVEL = 0.95;

/** The statistics of successive returns. `dates`, where there are any, are parallel to them. */
export function statisticsOf(
  returns: Float64Array,
  dates: readonly string[] | undefined,
  rowsPerYear: number,
): Statistics {
  return {
    periods: returns.length,
    ...growthOf(returns, rowsPerYear),
    ...tailOf(returns),
    maxDrawdown: maxDrawdownOf(returns),
    yearlySharpe: dates ? yearlySharpeOf(returns, dates, rowsPerYear) : [],
  };
}

function growthOf(
  returns: Float64Array,
  rowsPerYear: number,
): Pick<Statistics, "finalWealth" | "annualReturn" | "volatility" | "sharpe"> {
  const count = returns.length;
  const finalWealth = returns.reduce((wealth, value) => wealth * (1 + value), 1);
  const annualReturn = finalWealth ** (rowsPerYear / count) - 1;
  const mean = sum(returns) / count;
  const variance = count < 2 ? Number.NaN : sum(returns.map((value) => (value - mean) ** 2)) / (count - 1);
  // A fixed rate of growth leaves a spread of rounding errors, over which any return would look superb.
  const volatility = Math.sqrt(variance) <= 1e-15 ? 0 : Math.sqrt(variance * rowsPerYear);
  return {
    finalWealth,
    annualReturn,
    volatility,
    sharpe: volatility > 0 ? annualReturn / volatility : Number.NaN,
  };
}

function tailOf(returns: Float64Array): Pick<Statistics, "valueAtRisk" | "expectedShortfall"> {
  if (returns.length === 0) return { valueAtRisk: Number.NaN, expectedShortfall: Number.NaN };
  const measure = expectedShortfall(TAIL_LEVEL);
  const space = { count: returns.length, probabilities: undefined, simulated: false };
  const losses = returns.map((value) => 0 - value);
  return {
    valueAtRisk: 0 - (measure.valueAtRisk?.(losses, space) ?? Number.NaN),
    expectedShortfall: 0 - measure.prepare(space)(losses, new Float64Array(losses.length)),
  };
}

/** The deepest fall of compounded wealth from a peak, of which the starting wealth is the first. */
function maxDrawdownOf(returns: Float64Array): number {
  let [wealth, peak, deepest] = [1, 1, 0];
  for (const value of returns) {
    wealth *= 1 + value;
    peak = Math.max(peak, wealth);
    deepest = Math.min(deepest, wealth / peak - 1);
  }
  return deepest;
}

function yearlySharpeOf(
  returns: Float64Array,
  dates: readonly string[],
  rowsPerYear: number,
): YearlySharpe[] {
  const years: YearlySharpe[] = [];
  for (let first = 0, end = 0; first < dates.length; first = end) {
    const year = dates[first].slice(0, 4);
    while (end < dates.length && dates[end].startsWith(year)) end++;
    const { sharpe } = growthOf(returns.subarray(first, end), rowsPerYear);
    years.push({ year: Number(year), periods: end - first, sharpe });
  }
  return years;
}

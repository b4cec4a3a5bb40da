import { select, sum } from "@riskbudget/numerics";

/** The tail is the worst of this many parts of the returns, so 5%. */
const TAIL_PARTS = 20;

/**
 * The summary statistics of Costa, Pesenti and Targino, for simple returns in time order, of which `perYear` make a
 * year. A loss is negative, and a figure that the returns do not define is NaN.
 * @internal
 */
export function returnStatistics(
  returns: Float64Array,
  perYear: number,
): Record<
  "annualReturn" | "volatility" | "sharpe" | "valueAtRisk" | "expectedShortfall" | "maxDrawdown",
  number
> {
  // Wealth is kept as a logarithm, which a million rows cannot overflow.
  let [growth, peak, deepest] = [0, 0, 0];
  for (const value of returns) {
    growth += Math.log1p(value);
    peak = Math.max(peak, growth);
    deepest = Math.min(deepest, growth - peak);
  }
  const annualReturn = Math.expm1((perYear * growth) / returns.length);
  const volatility = volatilityOf(returns, perYear);
  return {
    annualReturn,
    volatility,
    sharpe: volatility > 0 ? annualReturn / volatility : Number.NaN,
    ...tailOf(returns),
    maxDrawdown: returns.length > 0 ? Math.expm1(deepest) : Number.NaN,
  };
}

function volatilityOf(returns: Float64Array, perYear: number): number {
  if (returns.length < 2) return Number.NaN;
  const mean = sum(returns) / returns.length;
  const variance = sum(returns.map((value) => (value - mean) ** 2)) / (returns.length - 1);
  // A fixed rate of growth leaves a spread of rounding errors, over which any return would look superb.
  return Math.sqrt(variance) <= 1e-15 ? 0 : Math.sqrt(variance * perYear);
}

/** The return on the tail's boundary counts in part. */
function tailOf(returns: Float64Array): { valueAtRisk: number; expectedShortfall: number } {
  if (returns.length === 0) return { valueAtRisk: Number.NaN, expectedShortfall: Number.NaN };
  const tail = returns.length / TAIL_PARTS;
  const whole = Math.floor(tail);
  const ranked = returns.slice();
  const valueAtRisk = select(ranked, whole);
  return {
    valueAtRisk,
    expectedShortfall: (sum(ranked.subarray(0, whole)) + (tail - whole) * valueAtRisk) / tail,
  };
}

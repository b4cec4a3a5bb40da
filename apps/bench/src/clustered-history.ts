import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";

/**
 * Returns driven by one market factor. The factor and each asset's own noise are GJR processes with Student-t shocks,
 * so volatilities cluster and correlations move.
 */
export function clusteredHistory(size: number, count: number): Scenarios {
  const random = new Random(1);
  const variances = new Float64Array(size + 1).fill(1);
  const next = (process: number): number => {
    const value = Math.sqrt(0.75 * variances[process]) * random.studentT(8);
    variances[process] = 0.02 + (value < 0 ? 0.13 : 0.03) * value * value + 0.9 * variances[process];
    return value;
  };
  const rows = Array.from({ length: count }, () => {
    const market = next(size);
    return Array.from({ length: size }, (_, i) => 3e-4 + 0.01 * market + 0.008 * next(i));
  });
  return Scenarios.fromReturns(rows);
}

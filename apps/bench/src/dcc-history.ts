import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";

/** Older shocks than this have too little weight in Q to matter. */
const NEGLIGIBLE = 1e-6;

/**
 * Returns from a DCC-GARCH whose target has one factor. Qₜ = wₜ·Q̄ + Σⱼ a·bʲ·zzᵀ over the earlier shocks, so a draw from Q̄
 * plus each of them times a normal has the covariance Qₜ, and nothing is factorised.
 */
export function dccHistory(size: number, count: number, a: number, b: number): Scenarios {
  const random = new Random(1);
  const loadings = Float64Array.from({ length: size }, () => 0.4 + 0.35 * random.uniform());
  const [variances, diagonal] = [1e-4, 1].map((value) => new Float64Array(size).fill(value));
  const earlier: Float64Array[] = [];
  let common = 1;
  const rows = Array.from({ length: count }, () => {
    const market = random.normal();
    const shock = loadings.map(
      (l) => Math.sqrt(common) * (l * market + Math.sqrt(1 - l * l) * random.normal()),
    );
    for (const [age, past] of earlier.entries()) {
      const multiple = Math.sqrt(a * b ** age) * random.normal();
      for (let i = 0; i < size; i++) shock[i] += multiple * past[i];
    }
    common = 1 - a - b + b * common;
    earlier.unshift(shock);
    if (b ** earlier.length < NEGLIGIBLE) earlier.pop();
    return Array.from(shock, (value, i) => {
      shock[i] = value / Math.sqrt(diagonal[i]);
      diagonal[i] = 1 - a - b + a * shock[i] ** 2 + b * diagonal[i];
      const residual = Math.sqrt(variances[i]) * shock[i];
      variances[i] = 2e-6 + 0.08 * residual ** 2 + 0.9 * variances[i];
      return Math.expm1(3e-4 + residual);
    });
  });
  return Scenarios.fromReturns(rows);
}

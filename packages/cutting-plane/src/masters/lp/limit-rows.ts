import type { LpRow, LpVariable, WeightLimits } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";

/**
 * Limits on weights as sparse rows. Exposure i is unitsᵢ·xᵢ, and variable i is xᵢ. The variables returned are numbered
 * from `first`: the total exposure over Σ units, and under a turnover limit each asset's sale in its own unit.
 */
export function limitRows(
  limits: WeightLimits,
  units: Float64Array,
  first: number,
): { variables: LpVariable[]; rows: LpRow[] } {
  const { lower, upper, turnover } = limits;
  const size = sum(units);
  const assets = Array.from(units.keys());
  const parts = assets.map((i) => units[i] / size);
  const atMostZero = (variables: number[], coefficients: number[]): LpRow => ({
    variables,
    coefficients,
    lower: Number.NEGATIVE_INFINITY,
    upper: 0,
  });
  const rows = [{ ...atMostZero([...assets, first], [...parts, -1]), lower: 0 }];
  for (const i of assets) {
    if (lower[i] > 0) rows.push(atMostZero([i, first], [-1, lower[i] / parts[i]]));
    if (upper[i] < 1) rows.push(atMostZero([i, first], [1, -upper[i] / parts[i]]));
  }
  const owned = turnover ? assets.filter((i) => turnover.holdings[i] > 0) : [];
  if (turnover) {
    const sales = owned.map((_, k) => first + 1 + k);
    for (const [k, i] of owned.entries())
      rows.push(atMostZero([i, first, sales[k]], [-1, turnover.holdings[i] / parts[i], -1]));
    // Purchases exceed sales by 1 − Σ holdings, so the limit on their sum is a limit on the sales.
    const spare = turnover.limit - 1 + sum(turnover.holdings);
    // A coefficient of the size of a rounding error would ruin the backend's scaling.
    const mostSold = spare > 1e-11 ? spare / 2 : 0;
    if (owned.length > 0)
      rows.push(atMostZero([...sales, first], [...owned.map((i) => parts[i]), -mostSold]));
  }
  const variables = Array.from({ length: 1 + owned.length }, () => ({
    cost: 0,
    lower: 0,
    upper: Number.POSITIVE_INFINITY,
  }));
  return { variables, rows };
}

// The gap bounds Σ bᵢ·(miss of share i)², so it says little about an asset with a small budget. These hold each share
// to its own budget as well.

/** How far, relatively, a share may miss its budget: 5e-5 at the default tolerance, and never more than 5%. */
export function shareTolerance(tolerance: number): number {
  return Math.min(0.05, Math.max(5e-5, 5e5 * tolerance));
}

/** Each asset's share of slope·point, over its budget. */
function sharesOverBudgets(point: Float64Array, slope: Float64Array, budgets: Float64Array): Float64Array {
  const parts = budgets.map((_, i) => point[i] * slope[i]);
  const total = parts.reduce((sum, part) => sum + part, 0);
  return parts.map((part, i) => part / (total * budgets[i]));
}

export function largestMiss(point: Float64Array, slope: Float64Array, budgets: Float64Array): number {
  return sharesOverBudgets(point, slope, budgets).reduce(
    (most, ratio) => Math.max(most, Math.abs(ratio - 1)),
    0,
  );
}

/** The point with every exposure whose share misses by more than `allowed` moved to meet its budget. */
export function withSharesMet(
  point: Float64Array,
  slope: Float64Array,
  budgets: Float64Array,
  allowed: number,
): Float64Array {
  const ratios = sharesOverBudgets(point, slope, budgets);
  return point.map((value, i) =>
    i < ratios.length && Math.abs(ratios[i] - 1) > allowed ? value / ratios[i] : value,
  );
}

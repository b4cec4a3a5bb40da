import type { WeightLimits } from "./master.ts";

/** Constraints on weights that add up to 1, by position and known to be consistent, as a solver takes them. */
export interface WeightConstraints {
  /** Bounds on each weight, and on the turnover. */
  readonly limits?: WeightLimits;
  /** Each row a stands for a·w ≤ 0. So a·w ≤ u is the row a − u, and an equality is two rows. */
  readonly rows: readonly Float64Array[];
  /** Weights that meet them all, and are positive exactly where the budgets are. */
  readonly feasible: Float64Array;
}

import type { ByName } from "./by-name.ts";

/** One number for every asset that is held, numbers for some assets, or one number with exceptions. */
export type WeightBound = number | ByName | { readonly all: number; readonly except?: ByName };

/** min ≤ Σ terms·weights ≤ max, or an equality. A term names an asset or a group. */
export interface LinearConstraint {
  /** The coefficient of each asset or group. */
  readonly terms: ByName;
  /** The least that the sum may be. */
  readonly min?: number;
  /** The most that it may be. */
  readonly max?: number;
  /** What it must be, in place of `min` and `max`. */
  readonly equals?: number;
  /** What results and messages call it. */
  readonly name?: string;
}

/** What is asked of a portfolio. Everything goes by name, and weights add up to 1. */
export interface Mandate {
  /**
   * Each asset's share of the risk, in any scale. The default is equal budgets; 0 gives a weight of exactly 0.
   * Beside `groupBudgets` these only split each group's budget among its members.
   */
  readonly budgets?: ByName;
  /** Lists of assets, for use in constraints and group budgets. They may overlap. */
  readonly groups?: ByName<readonly string[]>;
  /** Shares of the risk for groups, and for single assets outside them. Together they cover each asset once. */
  readonly groupBudgets?: ByName;
  /** The least weights. */
  readonly minWeight?: WeightBound;
  /** The greatest weights. A maximum of 0 leaves an asset out. */
  readonly maxWeight?: WeightBound;
  /** Objects, or texts such as `AAPL + MSFT <= 8%` and `Tech >= 2 * Energy`. */
  readonly constraints?: readonly (string | LinearConstraint)[];
  /** The least expected return, over the period of one scenario. */
  readonly minReturn?: number;
  /** Σ |weight − holding| ≤ max: purchases plus sales. An asset that is not named is not held. */
  readonly turnover?: { readonly holdings: ByName; readonly max: number };
}

import type { WeightConstraints, WeightLimits } from "@riskbudget/core";
import { addScaled, dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { LimitedResponse } from "../masters/limits/limited-response.ts";

/** How far a portfolio may overstep a constraint, in weight, and still count as meeting it. */
const SLACK = 2e-10;

/** The portfolios that the constraints allow, as a cone of exposures. */
export class Region {
  /** Each has a·v ≤ 0, and is scaled so that a·v is of order 1 for exposures of the size of `start`. */
  readonly rows: readonly Float64Array[];
  readonly limits: WeightLimits | undefined;
  readonly feasible: Float64Array | undefined;
  readonly #assets: number;
  readonly #unscaledRows: readonly Float64Array[];
  readonly #response: LimitedResponse | undefined;

  constructor(constraints: WeightConstraints | undefined, budgets: Float64Array, start: Float64Array) {
    this.#assets = budgets.length;
    const size = sum(start.subarray(0, budgets.length));
    const rows = constraints?.rows.filter((row) => row.some((value) => value > 0)) ?? [];
    const divided = (row: Float64Array, divisor: number): Float64Array => row.map((value) => value / divisor);
    this.rows = rows.map((row) => divided(row, size * largestAbsolute(row)));
    // A row with small coefficients is held to the slack in weight, and one with large ones in its own unit.
    this.#unscaledRows = rows.map((row) =>
      divided(row, Math.max(Math.min(1, largestAbsolute(row)), 1e-3 * largestAbsolute(row))),
    );
    this.limits = constraints?.limits;
    this.feasible = constraints?.feasible;
    this.#response = this.limits && new LimitedResponse(budgets, this.limits);
  }

  contains(point: Float64Array): boolean {
    if (!this.feasible) return true;
    const exposures = point.subarray(0, this.#assets);
    const total = sum(exposures);
    if (this.#unscaledRows.some((row) => dot(row, exposures) > SLACK * total)) return false;
    if (!this.limits) return true;
    const { lower, upper, turnover } = this.limits;
    let traded = 0;
    for (let i = 0; i < exposures.length; i++) {
      const weight = exposures[i] / total;
      if (weight < lower[i] - SLACK || weight > upper[i] + SLACK) return false;
      if (turnover) traded += Math.abs(weight - turnover.holdings[i]);
    }
    return !turnover || traded <= turnover.limit + SLACK;
  }

  /**
   * A vector g with g·v ≤ slope·v on the region, chosen to give the best bound: the rows join with their `multipliers`,
   * and the limits with the best multipliers that there are. Undefined where there is no positive one.
   */
  support(slope: Float64Array, multipliers: Float64Array): Float64Array | undefined {
    if (!this.feasible) return slope;
    const prices = slope.slice();
    for (const [k, row] of this.rows.entries())
      if (multipliers[k] !== 0) addScaled(prices, multipliers[k], row);
    return this.#response ? this.#response.support(prices) : prices;
  }
}

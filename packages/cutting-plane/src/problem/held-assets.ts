import { assetScales, type RiskOracle, type WeightConstraints } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import type { Objective } from "./objective.ts";

/** The assets that have a budget. The others stay at exactly zero, and the search never sees them. */
export class HeldAssets {
  readonly #positions: number[] = [];
  readonly #all: number;

  constructor(budgets: Float64Array) {
    this.#all = budgets.length;
    for (const [i, budget] of budgets.entries()) if (budget > 0) this.#positions.push(i);
  }

  /** The held assets' entries, and any that follow the assets. */
  narrow(values: Float64Array): Float64Array {
    const positions = this.#positions;
    const result = new Float64Array(positions.length + values.length - this.#all);
    for (let k = 0; k < positions.length; k++) result[k] = values[positions[k]];
    result.set(values.subarray(this.#all), positions.length);
    return result;
  }

  /** The inverse of `narrow`, with zero for the assets that are not held. */
  widen(values: Float64Array): Float64Array {
    const positions = this.#positions;
    const result = new Float64Array(this.#all + values.length - positions.length);
    for (let k = 0; k < positions.length; k++) result[positions[k]] = values[k];
    result.set(values.subarray(positions.length), this.#all);
    return result;
  }

  scales(oracle: RiskOracle): Float64Array {
    return this.narrow(assetScales(oracle));
  }

  /** The objective as a function of the held assets alone. */
  restrict(objective: Objective): Objective {
    if (this.#positions.length === this.#all) return objective;
    const scenarioWeights = objective.scenarioWeights?.bind(objective);
    const freeVariable = objective.freeVariable?.bind(objective);
    return {
      smooth: objective.smooth,
      evaluate: (point, slope) => {
        const wide = this.widen(slope);
        const value = objective.evaluate(this.widen(point), wide);
        slope.set(this.narrow(wide));
        return value;
      },
      scenarioWeights: scenarioWeights && ((point) => scenarioWeights(this.widen(point))),
      freeVariable:
        freeVariable &&
        ((exposures) => {
          const { start, cuts } = freeVariable(this.widen(exposures));
          return {
            start,
            cuts: cuts.map((cut) => ({ point: this.narrow(cut.point), slope: this.narrow(cut.slope) })),
          };
        }),
    };
  }

  /** The constraints on the held assets alone. */
  narrowConstraints({ limits, rows, feasible }: WeightConstraints): WeightConstraints {
    const holdings = limits?.turnover && this.narrow(limits.turnover.holdings);
    return {
      rows: rows.map((row) => this.narrow(row)),
      feasible: this.narrow(feasible),
      limits: limits && {
        lower: this.narrow(limits.lower),
        upper: this.narrow(limits.upper),
        // Selling the assets that are left out uses up part of the limit.
        turnover: holdings &&
          limits.turnover && {
            holdings,
            limit: limits.turnover.limit - (sum(limits.turnover.holdings) - sum(holdings)),
          },
      },
    };
  }
}

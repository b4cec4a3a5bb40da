import { assetScales, type RiskOracle } from "@riskbudget/core";
import type { Cut } from "../proof/certificate.ts";

/**
 * What the search cuts: a convex, positively homogeneous function of the exposures and perhaps of one free variable
 * after them. Its minimum over that variable is the risk.
 */
export interface Objective {
  /** Returns the value, and fills `slope` with a subgradient. */
  evaluate(point: Float64Array, slope: Float64Array): number;
  /** The scenario weights behind that subgradient, valid until the next call. */
  scenarioWeights?(point: Float64Array): Float64Array;
  /** Whether it has a gradient at most points. */
  readonly smooth?: boolean;
  /** Present where there is a free variable: its start at given exposures, and cuts that bound it on both sides. */
  freeVariable?(exposures: Float64Array): { start: number; cuts: Cut[] };
}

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
}

import { addScaled, dot } from "@riskbudget/numerics";
import { type Columns, SIZE } from "../columns.ts";
import type { Programme } from "../programme.ts";

/** This share of each variance is added to it, so that duplicates and cash leave the metric regular. */
const RIDGE = 1e-3;

/**
 * How the default master measures a step: by the variance of its return. Most measures curve much as volatility does, so
 * its steps are close to Newton's. With a model that is exact, each asset's own variance is enough.
 */
export class Metric {
  readonly #programme: Programme;
  readonly #columns: Columns;
  readonly #scales: Float64Array;
  /** The start's stand-alone risk, which has the length 1. */
  readonly #unit: number;
  /** By asset, or −1 for the base: the covariance with every asset. */
  readonly #covariances = new Map<number, Float64Array>();
  #diagonal: boolean;

  constructor(programme: Programme, columns: Columns, scales: Float64Array, unit: number, diagonal: boolean) {
    this.#programme = programme;
    this.#columns = columns;
    this.#scales = scales;
    this.#unit = unit;
    this.#diagonal = diagonal || !(programme.scenarios ?? programme.oracle.evaluateDemeaned);
  }

  /** The squared length of a unit step in one column alone. */
  variance(column: number): number {
    const scale = column === SIZE ? 0 : this.#scales[this.#columns.asset[column]];
    return Math.max(scale / this.#unit, 0.003) ** 2;
  }

  /** Adds `factor` times the metric on these columns to the first rows and columns of a matrix of that `width`. */
  addTo(matrix: Float64Array, width: number, working: readonly number[], factor: number): void {
    const { asset, base } = this.#columns;
    const rows = this.#diagonal ? [] : working.map((column) => this.#covariancesOf(asset[column]));
    const entry = (j: number, k: number): number =>
      working[k] === SIZE ? dot(rows[j], base) : rows[j][asset[working[k]]];
    // Only an elliptical oracle gives covariances by its gradients, and then they are symmetric.
    if (!this.#diagonal && !this.#programme.scenarios) {
      const differ = (j: number, k: number): boolean =>
        !(Math.abs(entry(j, k) - entry(k, j)) <= 1e-9 * Math.sqrt(entry(j, j) * entry(k, k)));
      this.#diagonal = rows.some((_, j) => j > 1 && (differ(j, j - 1) || differ(j, 1)));
    }
    for (const [j, column] of working.entries()) {
      matrix[j * width + j] += factor * (this.#diagonal ? 1 : RIDGE) * this.variance(column);
      if (this.#diagonal) continue;
      for (let k = 0; k <= j; k++) {
        const value = (factor * entry(k, j)) / this.#unit ** 2;
        matrix[j * width + k] += value;
        if (k < j) matrix[k * width + j] += value;
      }
    }
  }

  #covariancesOf(asset: number): Float64Array {
    let covariances = this.#covariances.get(asset);
    if (!covariances) {
      const { base } = this.#columns;
      covariances = this.#covariancesWith(asset < 0 ? base : base.map((_, i) => (i === asset ? 1 : 0)));
      this.#covariances.set(asset, covariances);
    }
    return covariances;
  }

  #covariancesWith(positions: Float64Array): Float64Array {
    const { scenarios, oracle } = this.#programme;
    const covariances = new Float64Array(positions.length);
    if (!scenarios) {
      const risk = oracle.evaluateDemeaned?.(positions, covariances) ?? 0;
      return covariances.map((slope) => risk * slope);
    }
    const { count, probabilities, meanLosses } = scenarios;
    const weights = scenarios.multiply(positions);
    const mean = dot(meanLosses, positions);
    let total = 0;
    for (let s = 0; s < count; s++) {
      weights[s] = (weights[s] - mean) * (probabilities?.[s] ?? 1 / count);
      total += weights[s];
    }
    addScaled(scenarios.multiplyTransposed(weights, covariances), -total, meanLosses);
    return covariances;
  }
}

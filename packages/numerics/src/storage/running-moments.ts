import type { ColumnMoments } from "./row-store.ts";

/**
 * Joins the moments of pieces, whose masses add up to 1. Two groups of masses a and b whose means differ by δ have
 * δ²·ab/(a + b) more squared deviation together than apart, so no large squares are ever subtracted.
 */
export class RunningMoments implements ColumnMoments {
  readonly means: Float64Array;
  readonly variances: Float64Array;
  #mass = 0;

  constructor(columns: number) {
    this.means = new Float64Array(columns);
    this.variances = new Float64Array(columns);
  }

  /** Adds a piece, given its weighted sums and its weighted squares about its own mean. */
  add(mass: number, sums: Float64Array, squares: Float64Array): void {
    const { means, variances } = this;
    const before = this.#mass;
    const joint = before > 0 && mass > 0 ? (before * mass) / (before + mass) : 0;
    for (let i = 0; i < means.length; i++) {
      const between = joint > 0 ? joint * (sums[i] / mass - means[i] / before) ** 2 : 0;
      variances[i] += squares[i] + between;
      means[i] += sums[i];
    }
    this.#mass += mass;
  }
}

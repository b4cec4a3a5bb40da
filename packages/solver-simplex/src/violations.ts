import type { SparseVector } from "./sparse-vector.ts";
import type { Tableau } from "./tableau.ts";

export const allowance = (bound: number, tolerance: number): number => tolerance * (1 + Math.abs(bound));

/** The variables that are out of bounds. A pivot moves few variables, so a list saves looking at them all. */
export class Violations {
  readonly #tableau: Tableau;
  readonly #list: Int32Array;
  readonly #listed: Uint8Array;
  #count = 0;

  constructor(tableau: Tableau) {
    this.#tableau = tableau;
    this.#list = new Int32Array(tableau.size);
    this.#listed = new Uint8Array(tableau.size);
  }

  /** Takes in the variables that have just `moved`, or else all of them. */
  review(moved?: SparseVector): void {
    const { size, values, lower, upper } = this.#tableau;
    for (let entry = 0, end = moved ? moved.count : size; entry < end; entry++) {
      const j = moved ? moved.indices[entry] : entry;
      if ((values[j] >= lower[j] && values[j] <= upper[j]) || this.#listed[j]) continue;
      this.#listed[j] = 1;
      this.#list[this.#count++] = j;
    }
  }

  /** The variable furthest out of bounds for the length of its edge, or −1 if all are within. */
  worst(weights: Float64Array, tolerance: number): number {
    const { values, lower, upper } = this.#tableau;
    const list = this.#list;
    let leaving = -1;
    let best = 0;
    let kept = 0;
    for (let entry = 0; entry < this.#count; entry++) {
      const j = list[entry];
      const violation = values[j] < lower[j] ? lower[j] - values[j] : values[j] - upper[j];
      if (!(violation > 0)) {
        this.#listed[j] = 0;
        continue;
      }
      list[kept++] = j;
      if (violation * violation <= best * weights[j] || violation <= allowance(values[j], tolerance))
        continue;
      best = (violation * violation) / weights[j];
      leaving = j;
    }
    this.#count = kept;
    return leaving;
  }
}

import { SparseVector } from "./sparse-vector.ts";
import { NEGLIGIBLE, type Tableau, TOLERANCE } from "./tableau.ts";

/**
 * The dual ratio test, with long steps: a variable that cannot close the violation even at its other bound is flipped
 * there, and the step goes on. Among the rest, Harris's test takes the largest pivot within the tolerance.
 */
export class DualRatioTest {
  readonly #tableau: Tableau;
  readonly #candidates: Int32Array;
  /** By variable: the dual step at which its reduced cost changes sign, and the bound that it moves towards. */
  readonly #ratios: Float64Array;
  readonly #targets: Float64Array;
  readonly #moves: SparseVector;
  #count = 0;
  #flips = 0;

  constructor(tableau: Tableau) {
    this.#tableau = tableau;
    this.#moves = new SparseVector(tableau.size);
    this.#candidates = new Int32Array(tableau.size);
    this.#ratios = new Float64Array(tableau.size);
    this.#targets = new Float64Array(tableau.size);
  }

  /** The variable to enter so that the one in `tableau.row` can move by `shortfall`, or −1 if it cannot. */
  choose(shortfall: number, allowed: number): number {
    this.#collect(Math.sign(shortfall));
    this.#flips = 0;
    let remaining = Math.abs(shortfall) - allowed;
    const nearest = this.#largestPivot();
    if (nearest < 0 || this.#reach(nearest) >= remaining) return nearest;
    const ratios = this.#ratios;
    const candidates = this.#candidates.subarray(0, this.#count);
    candidates.sort((first, second) => ratios[first] - ratios[second]);
    for (; this.#flips < this.#count; this.#flips++) {
      remaining -= this.#reach(candidates[this.#flips]);
      if (remaining <= 0) break;
    }
    return this.#largestPivot();
  }

  /** The dual step that the chosen variable allows. */
  step(entering: number): number {
    return this.#ratios[entering];
  }

  /** Flips the variables that the last choice passed, and tells whether there were any. */
  flip(): boolean {
    if (this.#flips === 0) return false;
    const { values, basis } = this.#tableau;
    const moves = this.#moves;
    const flipped = this.#candidates.subarray(0, this.#flips);
    moves.clear();
    for (const j of flipped) moves.add(j, this.#targets[j] - values[j]);
    basis.complete(moves);
    this.#tableau.move(1, moves);
    for (const j of flipped) values[j] = this.#targets[j];
    return true;
  }

  #reach(j: number): number {
    return Math.abs((this.#targets[j] - this.#tableau.values[j]) * this.#tableau.row.values[j]);
  }

  #collect(direction: number): void {
    const { row, basic, values, lower, upper, reducedCosts } = this.#tableau;
    const negligible = NEGLIGIBLE * row.largest();
    this.#count = 0;
    for (let entry = 0; entry < row.count; entry++) {
      const j = row.indices[entry];
      const rate = direction * row.values[j];
      const target = rate > 0 ? upper[j] : lower[j];
      if (basic[j] || Math.abs(rate) <= negligible || values[j] === target) continue;
      this.#ratios[j] = Math.max(0, reducedCosts[j] / rate);
      this.#targets[j] = target;
      this.#candidates[this.#count++] = j;
    }
  }

  #largestPivot(): number {
    const rates = this.#tableau.row.values;
    const candidates = this.#candidates;
    const ratios = this.#ratios;
    let limit = Infinity;
    for (let k = this.#flips; k < this.#count; k++)
      limit = Math.min(limit, ratios[candidates[k]] + TOLERANCE / 2 / Math.abs(rates[candidates[k]]));
    let entering = -1;
    let largest = 0;
    for (let k = this.#flips; k < this.#count; k++) {
      const j = candidates[k];
      if (ratios[j] > limit || Math.abs(rates[j]) <= largest) continue;
      largest = Math.abs(rates[j]);
      entering = j;
    }
    return entering;
  }
}

import { Random } from "@riskbudget/numerics";
import { TOLERANCE } from "./tableau.ts";

const STALL_LENGTH = 20;
const FIRST_PERTURBATION = 1e-7;

/** What the primal and dual methods share in one solve: the count of steps, and the guards against going round in circles. */
export class Progress {
  steps = 0;
  /** The error allowed in a bound or a reduced cost. */
  tolerance: number = TOLERANCE;
  readonly #mostSteps: number;
  readonly #random = new Random(1);
  #perturbation = FIRST_PERTURBATION;
  #stalledSteps = 0;

  constructor(variableCount: number) {
    this.#mostSteps = 1000 + 50 * variableCount;
  }

  get exhausted(): boolean {
    return this.steps > this.#mostSteps;
  }

  /** Counts a step. True after a run of steps without gain, which only a perturbation is sure to end. */
  stalls(gained: boolean): boolean {
    this.steps++;
    this.#stalledSteps = gained ? 0 : this.#stalledSteps + 1;
    return this.#stalledSteps % STALL_LENGTH === STALL_LENGTH - 1;
  }

  /** A small random amount. It breaks every tie, and without ties no basis can recur. */
  perturbation(): number {
    return this.#perturbation * (1 + this.#random.uniform());
  }

  /** Shrinks perturbations, so that undoing them leaves less to repair, and widens the tolerance past any rounding. */
  nextRound(): void {
    this.#perturbation = Math.max(this.#perturbation / 10, 1e-11);
    this.tolerance *= 3;
  }
}

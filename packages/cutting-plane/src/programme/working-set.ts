import { type Columns, SIZE } from "./columns.ts";

/** A reduced cost below this is a rounding error. */
const NEGLIGIBLE = 1e-13;
const LEAST_BATCH = 12;

/** The columns that the master may move. An answer with no budgets holds few assets, so most never enter. */
export class WorkingSet {
  /** A new array whenever it changes. */
  members: readonly number[] = [SIZE];
  readonly #columns: Columns;
  readonly #inside: Uint8Array;

  /** A column that is free on both sides is hardly ever 0 in the answer, so it is there from the start. */
  constructor(columns: Columns, all: boolean) {
    this.#columns = columns;
    this.#inside = new Uint8Array(columns.count);
    this.#inside[SIZE] = 1;
    this.#change((c) => all || (columns.lower[c] < 0 && columns.upper[c] > 0));
  }

  /** Takes in the columns that a point needs. */
  cover(point: Float64Array): void {
    if (point.some((value, c) => value !== 0 && !this.#inside[c]))
      this.#change((c) => this.#inside[c] === 1 || point[c] !== 0);
  }

  /**
   * Takes in the columns that would lower the objective fastest, if they promise more than `worth`. `variance` measures
   * a step in one. Those that rest at 0 in every one of `points`, and have no wish to move, leave at the same time.
   */
  price(
    reducedCosts: Float64Array,
    variance: (column: number) => number,
    worth: number,
    points: readonly Float64Array[] | undefined,
  ): boolean {
    const { lower, upper, count } = this.#columns;
    const wishes = (c: number): boolean =>
      Math.abs(reducedCosts[c]) > NEGLIGIBLE && (reducedCosts[c] < 0 ? upper[c] : lower[c]) !== 0;
    const gains: [column: number, gain: number][] = [];
    for (let c = 1; c < count; c++)
      if (!this.#inside[c] && wishes(c)) gains.push([c, reducedCosts[c] ** 2 / variance(c)]);
    const best = gains.sort((a, b) => b[1] - a[1]).slice(0, Math.max(LEAST_BATCH, this.members.length >> 1));
    if (best.length === 0 || best.reduce((total, [, gain]) => total + gain, 0) < worth) return false;
    const entering = new Set(best.map(([column]) => column));
    const idle = (c: number): boolean =>
      Math.abs(reducedCosts[c]) > NEGLIGIBLE &&
      !wishes(c) &&
      points?.every((point) => point[c] === 0) === true;
    this.#change((c) => entering.has(c) || (this.#inside[c] === 1 && !idle(c)));
    return true;
  }

  #change(belongs: (column: number) => boolean): void {
    for (let c = 1; c < this.#inside.length; c++) this.#inside[c] = belongs(c) ? 1 : 0;
    this.members = Array.from(this.#inside.keys()).filter((c) => this.#inside[c]);
  }
}

import type { LpBackendModel, LpClaim, LpRow, LpVariable } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { dualSimplex } from "./dual.ts";
import { primalSimplex } from "./primal.ts";
import { Progress } from "./progress.ts";
import { Tableau } from "./tableau.ts";

/** Undoing one method's shifts can leave work for the other. They take at most this many turns each. */
const ROUNDS = 12;

/** Variables start on a bound, unless it is so large that it may stand for none. */
const startingValue = ({ lower, upper }: LpVariable): number =>
  [lower, upper].find((bound) => Math.abs(bound) < 1e3) ?? 0;

/**
 * Keeps the basis and the point from one solve to the next. A new row starts basic. When a binding row is dropped, a
 * column leaves the basis and rests where it stands, so the point stays feasible.
 */
export class SimplexModel implements LpBackendModel {
  readonly #variables: readonly LpVariable[];
  #rows: LpRow[] = [];
  /** For the columns, and then for the rows. */
  #basic: Uint8Array;
  #values: Float64Array;

  constructor(variables: readonly LpVariable[]) {
    this.#variables = variables;
    this.#basic = new Uint8Array(variables.length);
    this.#values = new Float64Array(variables.map(startingValue));
  }

  addRows(rows: readonly LpRow[]): void {
    const basic = new Uint8Array(this.#basic.length + rows.length).fill(1);
    const values = new Float64Array(basic.length);
    basic.set(this.#basic);
    values.set(this.#values);
    this.#basic = basic;
    this.#values = values;
    this.#rows = this.#rows.concat(rows);
  }

  dropRows(rows: readonly number[]): void {
    const firstRow = this.#variables.length;
    const dropped = new Uint8Array(this.#basic.length);
    for (const row of rows) dropped[firstRow + row] = 1;
    let kept = 0;
    for (let j = 0; j < dropped.length; j++) {
      if (dropped[j]) continue;
      this.#basic[kept] = this.#basic[j];
      this.#values[kept++] = this.#values[j];
    }
    this.#basic = this.#basic.subarray(0, kept);
    this.#values = this.#values.subarray(0, kept);
    this.#rows = this.#rows.filter((_, i) => !dropped[firstRow + i]);
  }

  solve(): LpClaim {
    const tableau = new Tableau(this.#variables, this.#rows, this.#basic, this.#values);
    const progress = new Progress(tableau.size);
    for (let round = 0; round < ROUNDS; round++, progress.nextRound()) {
      tableau.restoreBounds();
      tableau.computeReducedCosts();
      const feasibility = dualSimplex(tableau, progress);
      if (feasibility instanceof Float64Array) return { status: "infeasible", multipliers: feasibility };
      tableau.computeReducedCosts();
      const { steps } = progress;
      const status = primalSimplex(tableau, progress);
      if (status === "unbounded") return { status };
      if (status === "exhausted") break;
      if (progress.steps === steps) return this.#optimum(tableau);
    }
    return { status: "failed", reason: `it found no optimum in ${progress.steps} steps` };
  }

  dispose(): void {
    this.#rows = [];
  }

  #optimum({ values, reducedCosts, firstRow }: Tableau): LpClaim {
    const costs = this.#variables.map(({ cost }) => cost);
    const duals = reducedCosts.slice(firstRow);
    return { status: "optimal", objective: dot(costs, values), values: values.slice(0, firstRow), duals };
  }
}

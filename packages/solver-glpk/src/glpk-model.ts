import type { LpBackendModel, LpClaim, LpRow, LpVariable } from "@riskbudget/core";
import type { GLPK, LP, Result } from "glpk.js/node";

/** GLPK's default, which glpk.js offers no way to change. */
export const TOLERANCE = 1e-7;

/** Thrown through glpk.js, whose only iteration limit is a callback between batches of iterations. */
const OUT_OF_ITERATIONS = Symbol("out of iterations");

function bounds(library: GLPK, { lower, upper }: LpRow | LpVariable): LP["subjectTo"][number]["bnds"] {
  if (lower === -Infinity)
    return upper === Infinity
      ? { type: library.GLP_FR, lb: 0, ub: 0 }
      : { type: library.GLP_UP, lb: 0, ub: upper };
  if (upper === Infinity) return { type: library.GLP_LO, lb: lower, ub: 0 };
  return { type: lower === upper ? library.GLP_FX : library.GLP_DB, lb: lower, ub: upper };
}

/** glpk.js keeps nothing between solves, so the model lives here. Variables and rows are named by number. */
export class GlpkModel implements LpBackendModel {
  readonly #library: GLPK;
  readonly #variables: readonly LpVariable[];
  #rows: Omit<LP["subjectTo"][number], "name">[] = [];

  constructor(library: GLPK, variables: readonly LpVariable[]) {
    this.#library = library;
    this.#variables = variables;
  }

  addRows(rows: readonly LpRow[]): void {
    for (const row of rows) {
      const vars = Array.from(row.variables, (j, entry) => ({ name: `${j}`, coef: row.coefficients[entry] }));
      this.#rows.push({ vars, bnds: bounds(this.#library, row) });
    }
  }

  dropRows(rows: readonly number[]): void {
    const dropped = new Set(rows);
    this.#rows = this.#rows.filter((_, i) => !dropped.has(i));
  }

  solve(): LpClaim {
    const result = this.#run();
    if (!result) return { status: "failed", reason: "GLPK reached its limit of iterations" };
    const { status, z, vars, dual } = result;
    if (status === this.#library.GLP_NOFEAS) return { status: "infeasible" };
    if (status === this.#library.GLP_UNBND) return { status: "unbounded" };
    if (status !== this.#library.GLP_OPT)
      return { status: "failed", reason: `GLPK stopped with status ${status}` };
    return {
      status: "optimal",
      objective: z,
      values: Float64Array.from(this.#variables, (_, j) => vars[j]),
      duals: Float64Array.from(this.#rows, (_, i) => dual?.[i] ?? Number.NaN),
    };
  }

  dispose(): void {
    this.#rows = [];
  }

  #run(): Result["result"] | undefined {
    const library = this.#library;
    const programme: LP = {
      name: "lp",
      objective: {
        direction: library.GLP_MIN,
        name: "cost",
        vars: this.#variables.map(({ cost }, j) => ({ name: `${j}`, coef: cost })),
      },
      subjectTo: this.#rows.map((row, i) => ({ name: `${i}`, ...row })),
      bounds: this.#variables.map((variable, j) => ({ name: `${j}`, ...bounds(library, variable) })),
    };
    let batches = 0;
    const call = (): void => {
      if (++batches > 3) throw OUT_OF_ITERATIONS;
    };
    const each = 200 + 2 * (this.#variables.length + this.#rows.length);
    try {
      // With presolve, GLPK does not tell infeasible from unbounded.
      return library.solve(programme, { msglev: library.GLP_MSG_OFF, presol: false, cb: { call, each } })
        .result;
    } catch (error) {
      if (error === OUT_OF_ITERATIONS) return undefined;
      throw error;
    }
  }
}

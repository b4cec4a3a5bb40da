import { sum } from "@riskbudget/numerics";
import type { LpBackend } from "../contracts/lp-backend.ts";
import type { LpModel, LpProblem, LpResult, LpRow, LpSolver, LpVariable } from "../contracts/lp-solver.ts";
import { checkPositive } from "../input/options.ts";
import { InputError } from "../messages/errors.ts";
import { checkedDrops, checkedRows, variablesToMinimise } from "./check-model.ts";
import { Prover } from "./prover.ts";

const crossed = ({ lower, upper }: LpRow | LpVariable): boolean => lower > upper;
const impossible = (row: LpRow): boolean =>
  crossed(row) || (row.variables.length === 0 && (row.lower > 0 || row.upper < 0));
const restricts = (row: LpRow): boolean =>
  row.variables.length > 0 && (row.lower > -Infinity || row.upper < Infinity);

class CheckedModel implements LpModel {
  readonly #name: string;
  readonly #variables: LpVariable[];
  readonly #sign: number;
  readonly #prover: Prover;
  #rows: LpRow[] | undefined = [];

  constructor(backend: LpBackend, problem: LpProblem) {
    this.#name = backend.name;
    this.#variables = variablesToMinimise(problem);
    this.#sign = problem.sense === "maximise" ? -1 : 1;
    this.#prover = new Prover(backend);
  }

  addRows(rows: readonly LpRow[]): void {
    const present = this.#presentRows();
    for (const row of checkedRows(rows, present.length, this.#variables.length)) present.push(row);
  }

  dropRows(rows: readonly number[]): void {
    const present = this.#presentRows();
    const dropped = checkedDrops(rows, present.length);
    this.#rows = present.filter((_, i) => !dropped.has(i));
  }

  solve(): LpResult {
    const rows = this.#presentRows();
    const variables = this.#variables;
    if (variables.some(crossed) || rows.some(impossible)) return { status: "infeasible" };
    const duals = new Float64Array(rows.length);
    if (variables.length === 0)
      return { status: "optimal", objective: 0, values: new Float64Array(0), duals };
    const verdict = this.#prover.solve({ variables, rows: rows.filter(restricts) });
    if (verdict.status === "unproven") return this.#failure(verdict.reason);
    if (verdict.status !== "optimal") return verdict;
    // Adding 0 turns −0 into 0.
    for (let i = 0, next = 0; i < rows.length; i++)
      if (restricts(rows[i])) duals[i] = this.#sign * verdict.duals[next++] + 0;
    const { values } = verdict;
    const objective = this.#sign * sum(values.map((value, j) => value * variables[j].cost)) + 0;
    if (!Number.isFinite(objective) || !duals.every(Number.isFinite))
      return this.#failure("its answer overflows");
    return { status: "optimal", objective, values, duals };
  }

  dispose(): void {
    this.#rows = undefined;
    this.#prover.dispose();
  }

  #failure(reason: string): LpResult {
    return { status: "failed", reason: `The ${this.#name} backend failed: ${reason}.` };
  }

  #presentRows(): LpRow[] {
    if (this.#rows) return this.#rows;
    throw new InputError("disposed-lp", "This linear programme has been disposed of. Create a new model.");
  }
}

/**
 * Makes an `LpSolver` of a library. It refuses malformed models, scales rows and columns, and proves each `optimal`,
 * `infeasible` and `unbounded` before passing it on. What it cannot prove under any scaling is `failed`.
 */
export function defineLpSolver(backend: LpBackend): LpSolver {
  checkPositive(backend.tolerance, "A backend's tolerance");
  return { name: backend.name, createModel: (problem) => new CheckedModel(backend, problem) };
}

import type { LpModel, LpProblem, LpResult, LpRow, LpSolver, LpVariable } from "../../contracts/lp-solver.ts";
import { demand, demandClose } from "../runner.ts";

const TOLERANCE = 1e-7;

/** What is known of the answer. Whatever else an optimum holds is checked by duality. */
export interface Answer {
  readonly status?: "infeasible" | "unbounded";
  readonly objective?: number;
  readonly values?: readonly number[];
  readonly duals?: readonly number[];
}

export interface Example extends LpProblem {
  readonly rows: readonly LpRow[];
}

export const variable = (cost: number, lower = 0, upper: number = Infinity): LpVariable => ({
  cost,
  lower,
  upper,
});
export const free = (cost: number): LpVariable => variable(cost, -Infinity);

export function between(lower: number, dense: readonly number[], upper: number): LpRow {
  const variables = dense.map((_, j) => j).filter((j) => dense[j] !== 0);
  return { variables, coefficients: variables.map((j) => dense[j]), lower, upper };
}
export const atMost = (dense: readonly number[], bound: number): LpRow => between(-Infinity, dense, bound);
export const atLeast = (dense: readonly number[], bound: number): LpRow => between(bound, dense, Infinity);
export const equal = (dense: readonly number[], bound: number): LpRow => between(bound, dense, bound);

export function withModel<Result>(
  solver: LpSolver,
  example: Example,
  use: (model: LpModel) => Result,
): Result {
  const model = solver.createModel({ sense: example.sense, variables: example.variables });
  try {
    model.addRows(example.rows);
    return use(model);
  } finally {
    model.dispose();
  }
}

/** Checks that a variable or a row is within its bounds, and returns its term in the dual objective. */
function dualTerm(what: string, { lower, upper }: LpRow | LpVariable, value: number, rate: number): number {
  const allowed = TOLERANCE * (1 + Math.abs(value));
  demand(
    value >= lower - allowed && value <= upper + allowed,
    `${what} is ${value}, outside [${lower}, ${upper}]`,
  );
  const bound = rate > 0 ? lower : upper;
  if (Number.isFinite(bound)) return rate * bound;
  demand(Math.abs(rate) <= TOLERANCE, `the duals price a bound that ${what} does not have`);
  return rate * value;
}

/** Primal feasibility, dual feasibility and equal objectives, which together prove an optimum. */
function demandStrongDuality(
  example: Example,
  { objective, values, duals }: LpResult & { status: "optimal" },
): void {
  const { variables, rows } = example;
  demand(
    values.length === variables.length,
    `there are ${values.length} values for ${variables.length} variables`,
  );
  demand(duals.length === rows.length, `there are ${duals.length} duals for ${rows.length} rows`);
  const sign = example.sense === "minimise" ? 1 : -1;
  const reducedCosts = variables.map(({ cost }) => cost);
  let primal = 0;
  let dual = 0;
  rows.forEach((row, i) => {
    let activity = 0;
    for (let entry = 0; entry < row.variables.length; entry++) {
      activity += row.coefficients[entry] * values[row.variables[entry]];
      reducedCosts[row.variables[entry]] -= row.coefficients[entry] * duals[i];
    }
    dual += sign * dualTerm(`row ${i}`, row, activity, sign * duals[i]);
  });
  variables.forEach((bounds, j) => {
    primal += bounds.cost * values[j];
    dual += sign * dualTerm(`variable ${j}`, bounds, values[j], sign * reducedCosts[j]);
  });
  demandClose("the objective", objective, primal, TOLERANCE * (1 + Math.abs(primal)));
  demandClose("the dual objective", dual, primal, TOLERANCE * (1 + Math.abs(primal)));
}

export function demandAnswer(example: Example, result: LpResult, answer: Answer = {}): void {
  const status = answer.status ?? "optimal";
  const found = result.status === "failed" ? `failed (${result.reason})` : result.status;
  demand(result.status === status, `the status is ${found}, but should be ${status}`);
  if (result.status !== "optimal") return;
  const compare = (what: string, actual: number, expected: number): void =>
    demandClose(what, actual, expected, TOLERANCE * (1 + Math.abs(expected)));
  if (answer.objective !== undefined) compare("the objective", result.objective, answer.objective);
  for (const [j, value] of answer.values?.entries() ?? []) compare(`variable ${j}`, result.values[j], value);
  for (const [i, dual] of answer.duals?.entries() ?? [])
    compare(`the dual of row ${i}`, result.duals[i], dual);
  demandStrongDuality(example, result);
}

export function demandSolves(solver: LpSolver, example: Example, answer?: Answer): void {
  withModel(solver, example, (model) => demandAnswer(example, model.solve(), answer));
}

/** Maximise 2x + 3y, where x + y ≤ 4, x + 2y ≤ 6 and x ≤ 5. */
export const PLAIN: Example = {
  sense: "maximise",
  variables: [variable(2), variable(3)],
  rows: [atMost([1, 1], 4), atMost([1, 2], 6), atMost([1, 0], 5)],
};
export const PLAIN_ANSWER: Answer = { objective: 10, values: [2, 2], duals: [1, 1, 0] };

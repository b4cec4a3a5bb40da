import { Random } from "@riskbudget/numerics";
import type { LpRow, LpSolver } from "../../contracts/lp-solver.ts";
import { type Case, demand, demandClose } from "../runner.ts";
import {
  type Answer,
  atLeast,
  atMost,
  demandAnswer,
  type Example,
  free,
  PLAIN,
  PLAIN_ANSWER,
  variable,
  withModel,
} from "./examples.ts";
import { randomExample, randomRow } from "./random-example.ts";

interface Change {
  readonly drop?: readonly number[];
  readonly add?: readonly LpRow[];
  readonly answer?: Answer;
}

/** Solves the example, and again after each change. */
function demandFollows(solver: LpSolver, example: Example, changes: readonly Change[]): void {
  withModel(solver, example, (model) => {
    let { rows } = example;
    demandAnswer(example, model.solve());
    for (const { drop = [], add = [], answer } of changes) {
      model.dropRows(drop);
      model.addRows(add);
      rows = [...rows.filter((_, i) => !drop.includes(i)), ...add];
      demandAnswer({ ...example, rows }, model.solve(), answer);
    }
  });
}

const changed = (name: string, ...changes: Change[]): Case<LpSolver> => ({
  name,
  check: (solver) => demandFollows(solver, PLAIN, changes),
});

function followsRandomChanges(solver: LpSolver): void {
  const random = new Random(3);
  for (let trial = 0; trial < 20; trial++) {
    const example = randomExample(random, 1 + trial);
    let count = example.rows.length;
    const changes = Array.from({ length: 12 }, () => {
      const drop = Array.from({ length: count }, (_, i) => i).filter(() => random.uniform() < 0.2);
      const add = Array.from({ length: random.integer(6) }, () => randomRow(random, example.point));
      count += add.length - drop.length;
      return { drop, add };
    });
    demandFollows(solver, example, changes);
  }
}

/** Maximises Σ bᵢ log vᵢ under Σ vᵢ ≤ 1 by tangents, which crowd ever closer to the optimum v = b. */
function closesInByTangents(solver: LpSolver): void {
  const budgets = [0.5, 0.3, 0.15, 0.05];
  const tangent = (point: number, i: number): LpRow => ({
    variables: [i, budgets.length + i],
    coefficients: [-1 / point, 1],
    lower: -Infinity,
    upper: Math.log(point) - 1,
  });
  const example: Example = {
    sense: "maximise",
    variables: [...budgets.map(() => variable(0)), ...budgets.map(free)],
    rows: [atMost([1, 1, 1, 1], 1), ...budgets.map((_, i) => tangent(1, i))],
  };
  withModel(solver, example, (model) => {
    for (let round = 0; round < 40; round++) {
      const result = model.solve();
      demand(result.status === "optimal", `the status in round ${round} is ${result.status}`);
      model.addRows(budgets.map((_, i) => tangent(Math.max(result.values[i], 0.01), i)));
      if (round < 39) continue;
      const best = budgets.reduce((total, budget) => total + budget * Math.log(budget), 0);
      demandClose("the objective", result.objective, best, 1e-7);
      demandClose("the dual of the budget row", result.duals[0], 1, 1e-3);
    }
  });
}

function copiesInput(solver: LpSolver): void {
  const variables = PLAIN.variables.map((original) => ({ ...original }));
  const rows = PLAIN.rows.map((row) => ({ ...row, coefficients: Array.from(row.coefficients) }));
  withModel(solver, { ...PLAIN, variables, rows }, (model) => {
    variables[0].cost = -1;
    rows[0].coefficients.fill(9);
    rows[1].upper = 1;
    demandAnswer(PLAIN, model.solve(), PLAIN_ANSWER);
  });
}

function givesAwayResults(solver: LpSolver): void {
  withModel(solver, PLAIN, (model) => {
    const spoilt = model.solve();
    if (spoilt.status === "optimal")
      for (const array of [spoilt.values, spoilt.duals]) array.fill(Number.NaN);
    const kept = model.solve();
    model.addRows([atMost([0, 1], 1)]);
    model.solve();
    demandAnswer(PLAIN, kept, PLAIN_ANSWER);
  });
}

function keepsModelsApart(solver: LpSolver): void {
  const other: Example = { sense: "minimise", variables: [variable(1)], rows: [atLeast([1], 7)] };
  withModel(solver, PLAIN, (model) => {
    withModel(solver, other, (second) => {
      demandAnswer(PLAIN, model.solve(), PLAIN_ANSWER);
      demandAnswer(other, second.solve(), { values: [7] });
    });
    demandAnswer(PLAIN, model.solve(), PLAIN_ANSWER);
  });
}

export const CHANGING_CASES: readonly Case<LpSolver>[] = [
  changed("solving again with no change", { answer: PLAIN_ANSWER }),
  changed("adding a row", { add: [atMost([0, 1], 1)], answer: { values: [3, 1], duals: [2, 0, 0, 1] } }),
  changed("dropping a slack row", { drop: [2], answer: { values: [2, 2], duals: [1, 1] } }),
  changed("dropping a binding row", { drop: [0], answer: { values: [5, 0.5], duals: [1.5, 0.5] } }),
  changed("dropping rows listed out of order", { drop: [2, 0], answer: { values: [6, 0], duals: [2] } }),
  changed(
    "dropping the row that was infeasible",
    { add: [atLeast([1, 1], 5)], answer: { status: "infeasible" } },
    { drop: [3], answer: PLAIN_ANSWER },
  ),
  changed(
    "dropping every row, and adding them back",
    { drop: [0, 1, 2], answer: { status: "unbounded" } },
    { add: PLAIN.rows, answer: PLAIN_ANSWER },
  ),
  { name: "adding and dropping at random", check: followsRandomChanges },
  { name: "nearly parallel tangents", check: closesInByTangents },
  { name: "the model copies what it is given", check: copiesInput },
  { name: "results belong to the caller", check: givesAwayResults },
  { name: "models are independent", check: keepsModelsApart },
];

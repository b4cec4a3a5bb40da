import { Random } from "@riskbudget/numerics";
import type { LpResult, LpSolver } from "../../contracts/lp-solver.ts";
import type { Case } from "../runner.ts";
import {
  demandAnswer,
  demandSolves,
  type Example,
  PLAIN,
  PLAIN_ANSWER,
  variable,
  withModel,
} from "./examples.ts";
import { randomExample } from "./random-example.ts";

interface Units {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  readonly objective: number;
}

/** Solves the example in other units, and converts the answer back. */
function solveInUnits(solver: LpSolver, example: Example, { columns, rows, objective }: Units): LpResult {
  const disguised: Example = {
    sense: example.sense,
    variables: example.variables.map(({ cost, lower, upper }, j) =>
      variable((cost * objective) / columns[j], lower * columns[j], upper * columns[j]),
    ),
    rows: example.rows.map(({ variables, coefficients, lower, upper }, i) => ({
      variables,
      coefficients: Array.from(coefficients, (value, entry) => (value * rows[i]) / columns[variables[entry]]),
      lower: lower * rows[i],
      upper: upper * rows[i],
    })),
  };
  const result = withModel(solver, disguised, (model) => model.solve());
  if (result.status !== "optimal") return result;
  return {
    status: "optimal",
    objective: result.objective / objective,
    values: result.values.map((value, j) => value / columns[j]),
    duals: result.duals.map((dual, i) => (dual * rows[i]) / objective),
  };
}

const plainIn = (name: string, units: Partial<Units>): Case<LpSolver> => ({
  name,
  check: (solver) =>
    demandAnswer(
      PLAIN,
      solveInUnits(solver, PLAIN, { columns: [1, 1], rows: [1, 1, 1], objective: 1, ...units }),
      PLAIN_ANSWER,
    ),
});

export const SCALING_CASES: readonly Case<LpSolver>[] = [
  plainIn("badly scaled rows", { rows: [1e-12, 1e10, 1] }),
  plainIn("badly scaled columns", { columns: [1e10, 1e-10] }),
  plainIn("badly scaled costs", { objective: 1e-13 }),
  plainIn("badly scaled bounds", { columns: [1e-13, 1e-13], rows: [1e-13, 1e-13, 1e-13], objective: 1e-13 }),
  {
    name: "huge bounds that do not bind",
    check: (solver) =>
      demandSolves(
        solver,
        { ...PLAIN, variables: [variable(2, 0, 1e30), variable(3, 0, 1e15)] },
        PLAIN_ANSWER,
      ),
  },
  {
    name: "badly scaled random programmes",
    check(solver) {
      const random = new Random(2);
      // Powers of two round nothing, so degenerate rows stay exactly consistent.
      const unit = (): number => 2 ** (random.integer(41) - 20);
      for (let trial = 0; trial < 40; trial++) {
        const example = randomExample(random, 2 + (trial % 10));
        const units = {
          columns: example.variables.map(unit),
          rows: example.rows.map(unit),
          objective: unit(),
        };
        demandAnswer(example, solveInUnits(solver, example, units));
      }
    },
  },
];

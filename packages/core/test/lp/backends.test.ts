import type { LpModel, LpProblem, LpRow } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { glpk } from "@riskbudget/solver-glpk";
import { highs } from "@riskbudget/solver-highs";
import { simplex } from "@riskbudget/solver-simplex";
import { thrownBy } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  atLeast,
  atMost,
  demandAnswer,
  demandSolves,
  free,
  PLAIN,
  PLAIN_ANSWER,
  variable,
  withModel,
} from "../../src/conformance/lp/examples.ts";
import { randomExample, randomRow } from "../../src/conformance/lp/random-example.ts";

const solvers = [simplex(), await highs(), await glpk()];

test("the three backends agree on random programmes, prove each optimum by duality, and print nothing", () => {
  const printers = [vi.spyOn(console, "log"), vi.spyOn(console, "error")];
  const seen = new Set<string>();
  const agree = (seed: number, size: number) => {
    const random = new Random(seed);
    const { point, rows, variables } = randomExample(random, size);
    // Either sense, and a row through another point, bring in unbounded and infeasible programmes.
    const sense = random.integer(2) === 0 ? "minimise" : "maximise";
    const example = { sense, variables, rows: [...rows, randomRow(random, point.toReversed())] } as const;
    const results = solvers.map((solver) => withModel(solver, example, (model) => model.solve()));
    const [first] = results;
    if (first.status === "failed") throw new Error(first.reason);
    seen.add(first.status);
    const answer = first.status === "optimal" ? { objective: first.objective } : first;
    for (const result of results) demandAnswer(example, result, answer);
  };
  fc.assert(fc.property(fc.nat(), fc.integer({ min: 1, max: 20 }), agree), { numRuns: 400 });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  for (const printer of printers) expect(printer).not.toHaveBeenCalled();
});

describe.each(solvers)("$name", (solver) => {
  const adding = (fault: object) => (model: LpModel) =>
    model.addRows([atMost([1], 0), { ...atMost([1, 1], 1), ...fault } as LpRow]);

  test.each<[string, (model: LpModel) => void]>([
    [
      "The coefficient of variable 1 in row 4 must be a finite number, not NaN.",
      adding({ coefficients: [1, Number.NaN] }),
    ],
    [
      "Each variable of row 4 must be a whole number from 0 and below 2, not 2.",
      adding({ variables: [0, 2] }),
    ],
    ["Variable 1 is in row 4 twice. Add up its coefficients.", adding({ variables: [1, 1] })],
    [
      "The number of coefficients in row 4 must be 2, one per variable, not 1.",
      adding({ coefficients: [1] }),
    ],
    [
      "The lower bound of row 4 must be a finite number or -Infinity, not Infinity.",
      adding({ lower: Infinity }),
    ],
    [
      'The upper bound of row 4 must be a finite number or Infinity, not the text "1".',
      adding({ upper: "1" }),
    ],
    ["A row to drop must be a whole number from 0 and below 3, not 3.", (model) => model.dropRows([0, 3])],
    ["Row 0 is dropped twice. List it once.", (model) => model.dropRows([0, 0])],
  ])("refuses a change, and stays as it was: %s", (message, change) => {
    withModel(solver, PLAIN, (model) => {
      expect(thrownBy(() => change(model))).toMatchObject({
        name: "InputError",
        code: "invalid-lp",
        message,
      });
      demandAnswer(PLAIN, model.solve(), PLAIN_ANSWER);
    });
  });

  test("refuses a misspelt sense and a cost that is not finite", () => {
    expect(() => solver.createModel({ sense: "maximize", variables: [] } as unknown as LpProblem)).toThrow(
      /"maximise", not the text/,
    );
    expect(() => solver.createModel({ sense: "maximise", variables: [variable(Infinity)] })).toThrow(
      /cost of variable 0/,
    );
  });

  test("refuses every use of a disposed model, except disposing of it again", () => {
    const model = withModel(solver, PLAIN, (open) => open);
    model.dispose();
    for (const use of [() => model.solve(), () => model.addRows([]), () => model.dropRows([])])
      expect(thrownBy(use)).toMatchObject({ name: "InputError", code: "disposed-lp" });
  });

  test("solves a programme with no variables", () => {
    const result = withModel(solver, { sense: "minimise", variables: [], rows: [atMost([], 1)] }, (model) =>
      model.solve(),
    );
    expect(result).toEqual({
      status: "optimal",
      objective: 0,
      values: new Float64Array(0),
      duals: Float64Array.of(0),
    });
  });

  test("goes to a far bound where it does bind", () => {
    const example = {
      sense: "maximise",
      variables: [variable(1, 0, 1e12), variable(1, 1, 2)],
      rows: [atLeast([1, 1], 1)],
    } as const;
    expect(withModel(solver, example, (model) => model.solve())).toMatchObject({
      values: Float64Array.of(1e12, 2),
    });
  });

  test("is unbounded where HiGHS itself cannot tell", () => {
    const variables = [variable(-2, -Infinity, 4), variable(-1, -Infinity, 3)];
    const rows = [{ ...atMost([1], 5), lower: -1 }];
    expect(() =>
      demandSolves(solver, { sense: "maximise", variables, rows }, { status: "unbounded" }),
    ).not.toThrow();
  });

  test("meets a row that is added later on a far smaller scale", () => {
    withModel(solver, { sense: "minimise", variables: [free(1)], rows: [atLeast([1], -1e6)] }, (model) => {
      model.solve();
      model.addRows([atLeast([1], 1e-12), atLeast([1], 2e-12), atLeast([1], 0)]);
      expect(model.solve()).toMatchObject({ values: Float64Array.of(2e-12) });
    });
  });
});

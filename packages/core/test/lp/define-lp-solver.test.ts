import { defineLpSolver, type LpClaim } from "@riskbudget/core";
import { simplex } from "@riskbudget/solver-simplex";
import { expect, test } from "vitest";
import { atLeast, type Example, PLAIN, withModel } from "../../src/conformance/lp/examples.ts";

/** Solves with a library whose every claim goes through `distort`. */
function solveWith(example: Example, distort: (claim: LpClaim) => LpClaim) {
  let open = 0;
  const solver = defineLpSolver({
    name: "doubtful",
    tolerance: 1e-9,
    createModel(problem) {
      const model = simplex().createModel(problem);
      open++;
      return {
        addRows: (rows) => model.addRows(rows),
        dropRows: (rows) => model.dropRows(rows),
        solve: () => distort(model.solve()),
        dispose: () => open--,
      };
    },
  });
  const result = withModel(solver, example, (model) => model.solve());
  expect(open).toBe(0);
  return result;
}

const mapping = (key: "values" | "duals", change: (entry: number) => number) => (claim: LpClaim) =>
  claim.status === "optimal" ? { ...claim, [key]: claim[key].map(change) } : claim;

test.each<[string, (claim: LpClaim) => LpClaim]>([
  ["values just outside the rows", mapping("values", (value) => value * (1 + 1e-8))],
  ["values just short of the optimum", mapping("values", (value) => value * (1 - 1e-8))],
  ["values that are NaN", mapping("values", () => Number.NaN)],
  ["duals of the wrong sign", mapping("duals", (dual) => -dual)],
  ["duals that are slightly off", mapping("duals", (dual) => dual * (1 + 1e-8))],
  ["a false claim of unboundedness", () => ({ status: "unbounded" })],
  [
    "a false proof of infeasibility",
    () => ({ status: "infeasible", multipliers: Float64Array.of(-1, -1, 1) }),
  ],
])("the solve fails, and frees every model, given %s", (_, distort) => {
  expect(solveWith(PLAIN, distort)).toEqual({
    status: "failed",
    reason: expect.stringMatching(/^The doubtful backend failed: /),
  });
});

test("infeasible is told from unbounded for a library that cannot", () => {
  const vague = (claim: LpClaim): LpClaim =>
    claim.status === "optimal" ? claim : { status: "failed", reason: "no optimum" };
  expect(solveWith({ ...PLAIN, rows: [] }, vague).status).toBe("unbounded");
  expect(solveWith({ ...PLAIN, rows: [...PLAIN.rows, atLeast([1, 1], 5)] }, vague).status).toBe("infeasible");
});

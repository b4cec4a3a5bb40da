import type { LpRow, LpSolver } from "@riskbudget/core";
import { checkLpSolver } from "@riskbudget/core/conformance";
import { Random } from "@riskbudget/numerics";
import { simplex } from "@riskbudget/solver-simplex";
import { afterEach, expect, test, vi } from "vitest";
import { CHANGING_CASES } from "../../core/src/conformance/lp/changing-cases.ts";
import { KNOWN_ANSWERS } from "../../core/src/conformance/lp/known-answers.ts";
import { Progress } from "../src/progress.ts";
import { SimplexModel } from "../src/simplex-model.ts";
import { Tableau } from "../src/tableau.ts";

afterEach(() => vi.restoreAllMocks());

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

function pivotsIn(action: () => unknown): number {
  const pivot = vi.spyOn(Tableau.prototype, "pivot");
  action();
  const count = pivot.mock.calls.length;
  pivot.mockRestore();
  return count;
}

test("the simplex passes the conformance suite", () => {
  expect(() => checkLpSolver(simplex())).not.toThrow();
});

/** The method alone: no scaling, no proofs and no second attempts to cover for it. */
const bare: LpSolver = {
  name: "bare",
  createModel({ sense, variables }) {
    const sign = sense === "minimise" ? 1 : -1;
    const model = new SimplexModel(
      variables.map((variable) => ({ ...variable, cost: sign * variable.cost })),
    );
    return {
      addRows: (rows) => model.addRows(structuredClone(rows)),
      dropRows: (rows) => model.dropRows(rows),
      dispose: () => model.dispose(),
      solve() {
        const claim = model.solve();
        if (claim.status !== "optimal") return claim;
        return { ...claim, objective: sign * claim.objective, duals: claim.duals.map((dual) => sign * dual) };
      },
    };
  },
};

// Crossed bounds never reach a backend.
test.each([...KNOWN_ANSWERS, ...CHANGING_CASES].filter(({ name }) => !name.includes("crossed")))(
  "the method alone solves: $name",
  ({ check }) => expect(() => check(bare)).not.toThrow(),
);

test("it re-solves from the last basis, after added and after dropped rows", () => {
  const random = new Random(1);
  const row = (): LpRow => ({
    variables: upTo(40),
    coefficients: upTo(40).map(() => random.normal()),
    lower: -Infinity,
    upper: 1,
  });
  const variables = upTo(40).map(() => ({ cost: random.normal(), lower: -Infinity, upper: Infinity }));
  const model = simplex().createModel({ sense: "minimise", variables });
  model.addRows(upTo(300).map(row));
  const cold = pivotsIn(() => model.solve());
  const first = model.solve();
  if (first.status !== "optimal") throw new Error(first.status);
  const slack = upTo(300).filter((i) => first.duals[i] === 0);
  const binding = upTo(300).filter((i) => first.duals[i] !== 0);
  model.dropRows(slack.filter((i) => i > binding[0]).slice(0, 50));
  expect(pivotsIn(() => model.solve())).toBe(0);
  model.dropRows([binding[0]]);
  expect(pivotsIn(() => model.solve())).toBeLessThan(cold / 3);
  const costs = variables.map(({ cost }) => cost);
  model.addRows([
    { variables: upTo(40), coefficients: costs, lower: 0.99 * first.objective, upper: Infinity },
  ]);
  expect(pivotsIn(() => model.solve())).toBeLessThan(cold / 3);
  expect(model.solve()).toMatchObject({ objective: expect.closeTo(0.99 * first.objective, 10) });
});

test("a stall at a degenerate vertex is perturbed away, and leaves no trace in the answer", () => {
  const nextRound = vi.spyOn(Progress.prototype, "nextRound");
  const random = new Random(2);
  // The costs are a positive combination of rows through the origin, so the origin is optimal.
  const dense = upTo(240).map(() => upTo(60).map(() => random.integer(5) - 2));
  const variables = upTo(60).map((j) => ({
    cost: dense.reduce((total, row) => total + row[j], 0),
    lower: -Infinity,
    upper: Infinity,
  }));
  const model = bare.createModel({ sense: "minimise", variables });
  model.addRows(
    dense.map((coefficients) => ({ variables: upTo(60), coefficients, lower: 0, upper: Infinity })),
  );
  const stalls = vi.spyOn(Progress.prototype, "stalls");
  expect(model.solve()).toMatchObject({ status: "optimal", objective: 0 });
  expect(stalls).toHaveReturnedWith(true);
  expect(nextRound).toHaveBeenCalled();
});

test("it finds the largest least weight of a thousand in a few pivots", () => {
  const count = 1000;
  const weights = upTo(count).map(() => ({ cost: 0, lower: 0, upper: 0.01 }));
  const model = simplex().createModel({
    sense: "maximise",
    variables: [...weights, { cost: 1, lower: 0, upper: 1 }],
  });
  model.addRows([{ variables: upTo(count), coefficients: upTo(count).fill(1), lower: 1, upper: 1 }]);
  model.addRows(
    upTo(count).map((j) => ({ variables: [j, count], coefficients: [1, -1], lower: 0, upper: Infinity })),
  );
  expect(pivotsIn(() => model.solve())).toBeLessThan(10);
  expect(model.solve()).toMatchObject({ objective: expect.closeTo(1 / count, 15) });
});

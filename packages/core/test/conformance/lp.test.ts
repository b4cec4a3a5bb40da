import type { LpModel, LpProblem, LpResult, LpRow, LpSolver } from "@riskbudget/core";
import { type ConformanceError, checkLpSolver } from "@riskbudget/core/conformance";
import { highs } from "@riskbudget/solver-highs";
import { simplex } from "@riskbudget/solver-simplex";
import { thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";

type Fault = (model: LpModel, problem: LpProblem) => Partial<LpModel>;
type Optimum = LpResult & { status: "optimal" };

function broken(fault: Fault, sound: LpSolver = simplex()): LpSolver {
  return {
    name: "broken",
    createModel(problem) {
      const model = sound.createModel(problem);
      return {
        addRows: (rows) => model.addRows(rows),
        dropRows: (rows) => model.dropRows(rows),
        solve: () => model.solve(),
        dispose: () => model.dispose(),
        ...fault(model, problem),
      };
    },
  };
}

const altering =
  (alter: (optimum: Optimum, problem: LpProblem) => Partial<Optimum>): Fault =>
  (model, problem) => ({
    solve() {
      const result = model.solve();
      return result.status === "optimal" ? { ...result, ...alter(result, problem) } : result;
    },
  });

const confusing =
  (truth: string, status: "infeasible" | "unbounded"): Fault =>
  (model) => ({
    solve() {
      const result = model.solve();
      return result.status === truth ? { status } : result;
    },
  });

const rewriting =
  (rewrite: (row: LpRow) => Partial<LpRow>): Fault =>
  (model) => ({ addRows: (rows) => model.addRows(rows.map((row) => ({ ...row, ...rewrite(row) }))) });

const copyingLate: Fault = (model) => {
  const waiting: LpRow[] = [];
  return {
    addRows: (rows) => waiting.push(...rows),
    solve() {
      model.addRows(waiting.splice(0));
      return model.solve();
    },
  };
};

const reusingArrays: Fault = (model, problem) => {
  const shared = new Float64Array(problem.variables.length);
  const share = ({ values }: Optimum) => {
    shared.set(values);
    return { values: shared };
  };
  return altering(share)(model, problem);
};

const failedCases = (error: unknown) => (error as ConformanceError).failures.map(({ name }) => name);

/** Ends the leak cases early, where they are not the point. */
function unmeasured(): number {
  throw new Error("not measured");
}

test.each<[string, Fault, string]>([
  [
    "negates duals when maximising",
    altering(({ duals }, { sense }) => (sense === "maximise" ? { duals: duals.map((dual) => -dual) } : {})),
    "the signs of duals when maximising",
  ],
  [
    "gives the sizes of duals",
    altering(({ duals }) => ({ duals: duals.map(Math.abs) })),
    "the signs of duals when minimising",
  ],
  [
    "rounds to six digits",
    altering(({ values }) => ({ values: values.map((value) => Number(value.toPrecision(6))) })),
    "adding and dropping at random",
  ],
  ["gives NaN for the objective", altering(() => ({ objective: Number.NaN })), "free variables"],
  [
    "calls infeasible unbounded",
    confusing("infeasible", "unbounded"),
    "infeasible, with an infeasible dual too",
  ],
  ["calls unbounded infeasible", confusing("unbounded", "infeasible"), "unbounded along an edge"],
  ["does not drop rows", () => ({ dropRows() {} }), "dropping a binding row"],
  [
    "drops rows one by one, as their numbers shift",
    (model) => ({ dropRows: (rows) => rows.forEach((row) => void model.dropRows([row])) }),
    "dropping every row, and adding them back",
  ],
  [
    "ignores small coefficients",
    rewriting(({ coefficients }) => ({
      coefficients: Array.from(coefficients, (value) => (Math.abs(value) < 1e-9 ? 0 : value)),
    })),
    "badly scaled rows",
  ],
  [
    "takes equalities for inequalities",
    rewriting(({ lower, upper }) => (lower === upper ? { lower: -Infinity } : {})),
    "equalities",
  ],
  ["copies rows too late", copyingLate, "the model copies what it is given"],
  ["reuses its arrays", reusingArrays, "results belong to the caller"],
])("the suite catches a backend that %s", (_, fault, name) => {
  expect(failedCases(thrownBy(() => checkLpSolver(broken(fault), { memoryInUse: unmeasured })))).toContain(
    name,
  );
});

test("the suite catches a backend that keeps every row, and names both cases in its message", () => {
  const kept: unknown[] = [];
  const hoarding = rewriting((row) => {
    kept.push(row);
    return {};
  });
  const error = thrownBy(() => checkLpSolver(broken(hoarding)));
  expect(failedCases(error)).toHaveLength(2);
  expect((error as Error).message).toMatch(
    /^The broken backend fails 2 of \d+ conformance cases:\n- thousands of models .*grew.*\n- thousands of solves .*grew/,
  );
});

test("the suite catches WebAssembly memory that is never freed", async () => {
  const leaking = broken(() => ({ dispose() {} }), await highs());
  expect(failedCases(thrownBy(() => checkLpSolver(leaking)))).toEqual(["thousands of models without a leak"]);
});

test("the suite says to await a backend that is still loading", () => {
  expect(() => checkLpSolver(highs() as unknown as LpSolver)).toThrow(/await it/);
});

import { Scenarios } from "@riskbudget/core";
import { expectedShortfall, parseMeasure } from "@riskbudget/measures";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { glpk } from "@riskbudget/solver-glpk";
import { highs } from "@riskbudget/solver-highs";
import { simplex } from "@riskbudget/solver-simplex";
import { rowsOf, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { shortfallCuttingPlane } from "../../src/index.ts";
import { boundFrom, solveWith } from "../support.ts";

const BACKENDS = { highs: await highs(), glpk: await glpk(), simplex: simplex() };
const hedged = hedgedScenarios({ assets: 20, scenarios: 1000, seed: 1 });
const paper = paperScenarios({ assets: 100, scenarios: 2000, seed: 2 });

function expectEncloses(solution, optimum, tolerance) {
  expect(solution.status).toBe("optimal");
  expect(solution.gap).toBeLessThanOrEqual(tolerance);
  expect(solution.lowerBound).toBeLessThanOrEqual(optimum.objective * (1 + 1e-13));
  expect(solution.objective).toBeGreaterThanOrEqual(optimum.lowerBound * (1 - 1e-13));
}

describe.each(Object.entries(BACKENDS))("the master on %s", (_, solver) => {
  test.each([
    ["hedged data", hedged, "es:0.95"],
    ["hedged data", hedged, "volatility"],
    ["the paper's generator", paper, "es:0.95"],
    ["the paper's generator", paper, "evar:0.95"],
  ])("proves 1e-6 on %s (case %#)", (_, scenarios, measure) => {
    expectEncloses(solveWith(scenarios, measure, { solver }), solveWith(scenarios, measure), 1e-6);
  });

  test("stops promptly, with the true gap, at a tolerance out of reach", () => {
    const scenarios = hedgedScenarios({ assets: 5, scenarios: 300, seed: 2 });
    const solution = solveWith(scenarios, "volatility", { solver, tolerance: 1e-16, stress: true });
    expect(solution).toMatchObject({ status: "stopped", reason: "stalled" });
    expect(solution.iterations).toBeLessThan(200);
    expect(
      1 - boundFrom(rowsOf(scenarios), solution.stress, solution.budgets) / solution.objective,
    ).toBeCloseTo(solution.gap, 13);
  });

  test("finds the witness of a perfect hedge", () => {
    const scenarios = Scenarios.fromReturns(rowsOf(hedged).map((row) => [row[0], row[1], -row[0]]));
    expect(solveWith(scenarios, "es:0.95", { solver }).witness.map((weight) => weight.toFixed(4))).toEqual([
      "0.5000",
      "0.0000",
      "0.5000",
    ]);
  });
});

describe("a backend that goes wrong", () => {
  const spoilt = (spoil) => {
    const count = { open: 0 };
    const createModel = (problem) => {
      const model = simplex().createModel(problem);
      count.open++;
      return {
        addRows: (rows) => model.addRows(rows),
        dropRows: (rows) => model.dropRows(rows),
        solve: () => spoil(model.solve()),
        dispose: () => count.open--,
      };
    };
    return { count, solver: { name: "spoilt", createModel } };
  };

  test("ends the search in its own name, with no fall-back, and leaves no model open", () => {
    const { count, solver } = spoilt(() => ({ status: "failed", reason: "out of order" }));
    const solution = solveWith(hedged, "es:0.95", { solver });
    expect(solution).toMatchObject({
      status: "stopped",
      gap: 1,
      message: expect.stringMatching(/spoilt.*out of order/),
    });
    expect(count.open).toBe(0);
  });

  test("cannot get a false bound proven with wrong duals", () => {
    const { solver } = spoilt((result) => ({
      ...result,
      duals: result.duals.map((dual, k) => dual * (1 + (k % 3))),
    }));
    const solution = solveWith(hedged, "es:0.95", { solver, maxIterations: 60 });
    expect(solution.status).toBe("stopped");
    expect(solution.lowerBound).toBeLessThan(solveWith(hedged, "es:0.95").objective);
  });

  test("is named as a promise if it was not awaited", () => {
    expect(() => solveWith(hedged, "es:0.95", { solver: highs() })).toThrow(/await highs\(\), not a promise/);
  });
});

describe("the Rockafellar–Uryasev algorithm", () => {
  const rows = rowsOf(hedged).map((row) => row.slice(0, 8));
  const weighted = Scenarios.fromReturns(rows, { probabilities: rows.map((_, j) => j % 4) });

  describe.each([["newton", undefined], ...Object.entries(BACKENDS)])("on %s", (_, solver) => {
    test.each([
      ["a whole number of scenarios in the tail", hedged, 0.95, undefined],
      ["probabilities and a budget of 0", weighted, 0.9013, [1, 2, 0, 3, 1, 1, 5, 1]],
      ["a tail of less than one scenario", Scenarios.fromReturns(rows), 0.9999, undefined],
    ])(
      "agrees with Algorithm 2 given %s, and returns the VaR of its weights",
      (_, scenarios, level, budgets) => {
        const measure = expectedShortfall(level);
        const solution = shortfallCuttingPlane({ scenarios, measure, budgets, solver, stress: true });
        expectEncloses(solution, solveWith(scenarios, measure.name, { budgets }), solver ? 1e-6 : 1e-10);
        expect(solution.stress.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 11);
        expect(
          boundFrom(rowsOf(scenarios), solution.stress, solution.budgets) / solution.lowerBound,
        ).toBeCloseTo(1, 11);
        const losses = scenarios.multiply(Float64Array.from(solution.weights));
        const massOf = (counts) =>
          losses.reduce(
            (sum, loss, j) => sum + (counts(loss) ? (scenarios.probabilities?.[j] ?? 1 / losses.length) : 0),
            0,
          );
        expect(massOf((loss) => loss > solution.valueAtRisk)).toBeLessThanOrEqual(1 - level + 1e-12);
        expect(massOf((loss) => loss >= solution.valueAtRisk)).toBeGreaterThan(1 - level);
      },
    );
  });

  test("closes the gap quickly where the objective is flat in the VaR", () => {
    const scenarios = paperScenarios({ assets: 100, scenarios: 5000, seed: 3 });
    expect(
      shortfallCuttingPlane({ scenarios, measure: expectedShortfall(0.95), maxIterations: 40 }).status,
    ).toBe("optimal");
  });

  test("refuses any other measure by name", () => {
    const error = thrownBy(() =>
      shortfallCuttingPlane({ scenarios: hedged, measure: parseMeasure("evar:0.9") }),
    );
    expect(error).toMatchObject({
      code: "unsupported-measure",
      message: expect.stringContaining("evar:0.9"),
    });
  });
});

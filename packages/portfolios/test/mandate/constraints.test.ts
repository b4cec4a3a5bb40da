import { scenarioOracle } from "@riskbudget/core";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { dot, normalised, Random } from "@riskbudget/numerics";
import { glpk } from "@riskbudget/solver-glpk";
import { highs } from "@riskbudget/solver-highs";
import { simplex } from "@riskbudget/solver-simplex";
import { largestDifference } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  covarianceVolatility,
  expectedShortfall,
  parseMeasure,
  riskBudget,
  rockafellarUryasev,
  Scenarios,
} from "../../src/index.ts";

const SOLVERS = Object.entries({
  newton: undefined,
  highs: await highs(),
  glpk: await glpk(),
  simplex: simplex(),
});
const byName = (assets, values) => Object.fromEntries(assets.map((asset, i) => [asset, values[i]]));

// B and C are alike, so any mandate that treats them alike and holds A at a leaves (1 − a)/2 for each. Free, A gets 0.5.
const oracle = covarianceVolatility({
  assets: ["A", "B", "C"],
  mean: [0.01, 0.03, 0.03],
  covariance: [
    [1, 0, 0],
    [0, 4, 0],
    [0, 0, 4],
  ],
});

describe.each(SOLVERS)("on %s", (_, solver) => {
  test.each([
    [{ maxWeight: 0.4 }, ["A <= 0.4"]],
    [{ maxWeight: { A: 0.4 } }, ["A <= 0.4"]],
    [{ maxWeight: { all: 0.35, except: { A: 0.4 } } }, ["A <= 0.4"]],
    [{ minWeight: 0.3 }, ["B >= 0.3", "C >= 0.3"]],
    [{ constraints: ["B + C >= 60%", "A >= 0.1"] }, ["B + C >= 60%"]],
    [{ groups: { Rest: ["C", "B"] }, constraints: ["Rest = 1.5 * A"] }, ["Rest = 1.5 * A"]],
    [{ constraints: [{ terms: { A: 3, B: -2, C: -2 }, max: 0 }] }, ["3 * A - 2 * B - 2 * C <= 0"]],
    [{ minReturn: 0.022 }, ["expected return >= 0.022"]],
    [{ turnover: { holdings: { A: 0.3, B: 0.35, C: 0.35 }, max: 0.2 } }, ["turnover <= 0.2"]],
    [{ turnover: { holdings: { A: 0.4, B: 0.3, C: 0.3 }, max: 0 } }, ["turnover <= 0"]],
  ])("%j holds A at 0.4, and says what binds and how the shares miss", (mandate, binding) => {
    const solution = riskBudget({ oracle, solver, mandate });
    const accuracy = solver ? 1e-3 : 1e-5;
    expect(solution).toMatchObject({
      status: "optimal",
      binding,
      warnings: [expect.stringContaining("miss their budgets")],
    });
    expect(largestDifference(solution.weights, [0.4, 0.3, 0.3])).toBeLessThan(accuracy);
    expect(solution.weights[0]).toBeLessThanOrEqual(0.4 + 1e-9);
    expect(
      largestDifference(solution.deviations, [2 / 11 - 1 / 3, 4.5 / 11 - 1 / 3, 4.5 / 11 - 1 / 3]),
    ).toBeLessThan(3 * accuracy);
    expect(solution.lowerBound).toBeLessThanOrEqual((1 + 1e-13) * (Math.sqrt(0.88) / Math.cbrt(0.036)));
  });
});

test("constraints that do not bind change nothing", () => {
  const solution = riskBudget({
    oracle,
    maxWeight: 0.6,
    constraints: ["B + C >= 0.1"],
  });
  expect(solution).toMatchObject({ binding: [], warnings: [] });
  expect(largestDifference(solution.weights, [0.5, 0.25, 0.25])).toBeLessThan(1e-5);
});

/** A mandate built around weights that meet it, with the rules to check any weights by. */
function randomMandate(random, scenarios) {
  const { assets } = scenarios;
  const inside = normalised(assets.map(() => random.gamma(3)));
  const [lower, upper] = [
    inside.map((w) => w * random.uniform()),
    inside.map((w) => Math.min(1, w * (1 + random.uniform()))),
  ];
  const rows = [0, 1].map(() => assets.map((_, i) => (i === 0 ? 1 : random.integer(4) - 1)));
  const holdings = normalised(inside.map((w) => w * (0.8 + 0.4 * random.uniform())));
  const traded = (weights) => weights.reduce((sum, w, i) => sum + Math.abs(w - holdings[i]), 0);
  const earned = (weights) => -dot(scenarios.meanLosses, weights);
  const most = traded(inside) + 0.2 * random.uniform();
  const parts = [
    [{ minWeight: byName(assets, lower) }, (w) => Math.max(...w.map((x, i) => lower[i] - x))],
    [{ maxWeight: byName(assets, upper) }, (w) => Math.max(...w.map((x, i) => x - upper[i]))],
    [
      {
        constraints: [
          { terms: byName(assets, rows[0]), max: dot(rows[0], inside) },
          { terms: byName(assets, rows[1]), equals: dot(rows[1], inside) },
        ],
      },
      (w) =>
        Math.max(dot(rows[0], w) - dot(rows[0], inside), Math.abs(dot(rows[1], w) - dot(rows[1], inside))),
    ],
    [{ turnover: { holdings: byName(assets, holdings), max: most } }, (w) => traded(w) - most],
    [
      { minReturn: earned(inside) },
      (w) => (earned(inside) - earned(w)) / Math.max(...scenarios.meanLosses.map(Math.abs)),
    ],
  ].filter(() => random.uniform() < 0.6);
  return {
    inside,
    mandate: Object.assign({}, ...parts.map(([part]) => part)),
    violation: (w) => Math.max(0, ...parts.map(([, miss]) => miss(w))),
  };
}

test("every master meets any feasible mandate to 1e-9, and no master's bound exceeds an allowed portfolio's objective", () => {
  const measures = fc.constantFrom("es:0.9", "evar:0.9", "volatility", "power:0.5");
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 10 }), measures, (seed, assets, name) => {
      const scenarios = hedgedScenarios({ assets, scenarios: 200, seed });
      const measure = parseMeasure(name);
      const { inside, mandate, violation } = randomMandate(new Random(seed, 1), scenarios);
      const solutions = SOLVERS.map(([, solver]) => riskBudget({ scenarios, measure, solver, mandate }));
      if (name === "es:0.9")
        solutions.push(
          riskBudget({
            scenarios,
            measure,
            algorithm: rockafellarUryasev(),
            mandate,
          }),
        );
      const objective = (w) =>
        w.reduce(
          (value, x) => value / x ** (1 / assets),
          scenarioOracle(scenarios, measure).evaluate(Float64Array.from(w), new Float64Array(assets)),
        );
      expect(solutions.map(({ status }) => status)).toEqual(solutions.map(() => "optimal"));
      const best = Math.min(objective(inside), ...solutions.map(({ weights }) => objective(weights)));
      for (const { weights, lowerBound } of solutions) {
        expect(violation(weights)).toBeLessThanOrEqual(1e-9);
        expect(lowerBound).toBeLessThanOrEqual(best * (1 + 1e-9));
      }
    }),
    { numRuns: 40 },
  );
});

test("a mandate follows its assets when the columns are reordered", () => {
  const source = hedgedScenarios({ assets: 5, scenarios: 300, seed: 2 });
  const reversed = Scenarios.fromReturns(
    Array.from({ length: 300 }, (_, j) => source.readReturns(j).reverse()),
    { assets: source.assets.toReversed() },
  );
  const { mandate } = randomMandate(new Random(3), source);
  const [first, second] = [source, reversed].map((scenarios) =>
    riskBudget({ scenarios, measure: expectedShortfall(0.9), mandate }),
  );
  expect(first.binding.length).toBeGreaterThan(0);
  expect(largestDifference(first.weights, second.weights.toReversed())).toBeLessThan(1e-5);
});

test.each([1.2, 1.01, 1])("a cap of %d/500 on each of 500 assets holds, and is proven", (multiple) => {
  const scenarios = paperScenarios({ assets: 500, scenarios: 1000, seed: 1, zeroMean: true });
  const solution = riskBudget({ scenarios, measure: expectedShortfall(0.95), maxWeight: multiple / 500 });
  expect(solution.status).toBe("optimal");
  expect(Math.max(...solution.weights)).toBeLessThanOrEqual(multiple / 500 + 1e-9);
  expect(solution.binding.length).toBeGreaterThan(0);
});

test.each([0.05, 0.01, 1e-4])("a turnover limit of %d is proven when most assets are not yet held", (max) => {
  for (const seed of [1, 2, 3, 4]) {
    const scenarios = hedgedScenarios({ assets: 60, scenarios: 500, seed });
    const turnover = { holdings: { A1: 0.6, A2: 0.4 }, max };
    expect(riskBudget({ scenarios, measure: expectedShortfall(0.95), turnover }).status).toBe("optimal");
  }
});

test("shares that a loose tolerance leaves far from their budgets draw a warning", () => {
  const scenarios = hedgedScenarios({ assets: 5, scenarios: 500, seed: 1 });
  expect(riskBudget({ scenarios, measure: expectedShortfall(0.95), tolerance: 0.9 }).warnings).toEqual([
    expect.stringContaining("too loose"),
  ]);
});

test("a cap makes cash a holding like any other", () => {
  const scenarios = Scenarios.fromReturns(
    [
      [0.02, 0],
      [-0.03, 0],
      [0.01, 0],
    ],
    { assets: ["stock", "cash"] },
  );
  const solution = riskBudget({ scenarios, measure: parseMeasure("volatility"), maxWeight: { cash: 0.3 } });
  expect(largestDifference(solution.weights, [0.7, 0.3])).toBeLessThan(1e-9);
});

import { Scenarios } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { largestDifference, rowsOf } from "@riskbudget/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MEASURES, objectiveAt, oracleOf, solveWith } from "../support.ts";

const problems = fc
  .record({ assets: fc.integer({ min: 2, max: 8 }), seed: fc.nat(), measure: fc.constantFrom(...MEASURES) })
  .map(({ assets, seed, measure }) => {
    const random = new Random(seed, 1);
    const scenarios = hedgedScenarios({ assets, scenarios: 150 + random.integer(100), seed });
    const budgets = scenarios.assets.map(() => 0.1 + random.uniform());
    return { random, scenarios, measure, budgets, solution: solveWith(scenarios, measure, { budgets }) };
  });

const shuffled = (count, random) =>
  Array.from({ length: count }, (_, i) => [random.uniform(), i])
    .sort((a, b) => a[0] - b[0])
    .map(([, i]) => i);

function expectSame(other, weights, objective) {
  expect(other.status).toBe("optimal");
  expect(largestDifference(other.weights, weights)).toBeLessThan(2e-5);
  expect(Math.abs(other.objective / objective - 1)).toBeLessThan(1.01e-10);
}

test("the bound never exceeds any point's objective, near the optimum or far from it", () => {
  fc.assert(
    fc.property(problems, ({ random, scenarios, measure, solution }) => {
      const oracle = oracleOf(scenarios, measure);
      for (let digits = 0; digits < 9; digits += 0.5) {
        const point = solution.weights.map((weight) => weight * Math.exp(10 ** -digits * random.normal()));
        expect(objectiveAt(oracle, point, solution.budgets)).toBeGreaterThanOrEqual(
          solution.lowerBound * (1 - 1e-14),
        );
      }
    }),
  );
});

test("reordering assets and scenarios changes nothing", () => {
  fc.assert(
    fc.property(problems, ({ random, scenarios, measure, budgets, solution }) => {
      const rows = rowsOf(scenarios);
      const columns = shuffled(budgets.length, random);
      const reordered = Scenarios.fromReturns(
        shuffled(rows.length, random).map((j) => columns.map((i) => rows[j][i])),
      );
      const other = solveWith(reordered, measure, { budgets: columns.map((i) => budgets[i]) });
      expectSame(
        other,
        columns.map((i) => solution.weights[i]),
        solution.objective,
      );
    }),
  );
});

test("the unit of the returns changes nothing", () => {
  fc.assert(
    fc.property(problems, fc.constantFrom(1e-6, 1e6), ({ scenarios, measure, budgets, solution }, unit) => {
      const scaled = Scenarios.fromReturns(rowsOf(scenarios).map((row) => row.map((value) => value * unit)));
      expectSame(solveWith(scaled, measure, { budgets }), solution.weights, solution.objective * unit);
    }),
  );
});

test("a doubled probability equals a repeated row", () => {
  fc.assert(
    fc.property(problems, ({ random, scenarios, measure, budgets }) => {
      const rows = rowsOf(scenarios);
      const probabilities = rows.map((_, j) => (j === 0 ? 1 : random.integer(3)));
      const repeated = solveWith(
        Scenarios.fromReturns(rows.flatMap((row, j) => Array(probabilities[j]).fill(row))),
        measure,
        { budgets },
      );
      expectSame(
        solveWith(Scenarios.fromReturns(rows, { probabilities }), measure, { budgets }),
        repeated.weights,
        repeated.objective,
      );
    }),
  );
});

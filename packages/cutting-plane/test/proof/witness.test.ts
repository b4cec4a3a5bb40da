import { Scenarios } from "@riskbudget/core";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { rowsOf } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { MEASURES, oracleOf, solveWith } from "../support.ts";

const rows = rowsOf(hedgedScenarios({ assets: 6, scenarios: 500, seed: 3 }));
const assets = ["A", "B", "C", "D", "E", "F", "ODD"];
const withOdd = (odd) =>
  Scenarios.fromReturns(
    rows.map((row) => [...row, odd(row)]),
    { assets },
  );

function expectWitness(scenarios, measure, solution) {
  expect(solution.status).toBe("no-solution");
  const witness = Float64Array.from(solution.witness);
  expect(Math.min(...witness)).toBeGreaterThanOrEqual(0);
  expect(witness.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 14);
  const risk = oracleOf(scenarios, measure).evaluate(witness, new Float64Array(witness.length));
  const standAlone = witness.reduce((sum, weight, i) => sum + weight * scenarios.spreads[i], 0);
  expect(risk).toBeLessThanOrEqual(1e-6 * standAlone + 1e-18);
}

describe.each(MEASURES)("under %s", (measure) => {
  test.each([
    ["a cash column", () => 0, ["ODD"], /like cash/],
    ["a constant column", () => 1e-4, ["ODD"], /like cash/],
    ["a perfect hedge", (row) => -2 * row[1], ["B", "ODD"], /hedge/],
    ["a hedge of two assets", (row) => -row[0] - row[3], ["A", "D", "ODD"], /hedge/],
  ])("%s has no solution, and the witness holds only its assets", (_, odd, named, cause) => {
    const scenarios = withOdd(odd);
    for (const budgets of [undefined, [1, 1, 1, 1, 1, 1, 1e-6]]) {
      const solution = solveWith(scenarios, measure, { budgets });
      expectWitness(scenarios, measure, solution);
      expect(assets.filter((_, i) => solution.witness[i] > 0)).toEqual(named);
      expect(assets.filter((asset) => solution.message.includes(`"${asset}"`))).toEqual(named);
      expect(solution.message).toMatch(cause);
    }
  });

  test("cash with a budget of 0, and a hedge that is off by a thousandth, do have a solution", () => {
    expect(
      solveWith(
        withOdd(() => 0),
        measure,
        { budgets: [1, 1, 1, 1, 1, 1, 0] },
      ).status,
    ).toBe("optimal");
    let count = 0;
    expect(
      solveWith(
        withOdd((row) => -row[1] * (1 + 1e-3 * Math.sin(count++))),
        measure,
      ).status,
    ).toBe("optimal");
  });
});

test("an asset that always loses the same has a risk under ES, and so a weight", () => {
  expect(
    solveWith(
      withOdd(() => -1e-3),
      "es:0.95",
    ).status,
  ).toBe("optimal");
});

test("a mean that outweighs the tail has no solution, and the message says so", () => {
  const scenarios = paperScenarios({ assets: 50, scenarios: 2000, seed: 1 });
  const solution = solveWith(scenarios, "power:0.5");
  expectWitness(scenarios, "power:0.5", solution);
  expect(solution.message).toMatch(/"A\d+".*outweighs its tail/);
});

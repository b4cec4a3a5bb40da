import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { covarianceVolatility, riskBudget } from "../../src/index.ts";

/** Uncorrelated assets of equal volatility, whose weights are in proportion to √budget. */
function alike(assets) {
  const covariance = assets.map((_, i) => assets.map((_, j) => (i === j ? 1 : 0)));
  return covarianceVolatility({ assets, covariance, mean: assets.map((_, i) => 0.01 * i) });
}
const oracle = alike(["A", "B", "C", "D"]);
const groups = { Tech: ["A", "B", "C"], Pair: ["C", "D"] };

describe("group budgets", () => {
  test.each([
    [{}, [0.2, 0.2, 0.2, 0.4]],
    [{ budgets: { A: 10, B: 20, C: 30 } }, [0.1, 0.2, 0.3, 0.4]],
    [{ maxWeight: { B: 0 } }, [0.3, 0, 0.3, 0.4]],
  ])("with %j are split into %j", (options, budgets) => {
    const solution = riskBudget({ oracle, groups, groupBudgets: { Tech: 3, D: 2 }, ...options });
    expect(largestDifference(solution.budgets, budgets)).toBeLessThan(1e-15);
    expect(largestDifference(solution.shares, budgets)).toBeLessThan(1e-4);
    expect(solution.groups[0]).toMatchObject({
      name: "Tech",
      budget: expect.closeTo(0.6, 14),
      share: expect.closeTo(0.6, 4),
    });
  });
});

test.each([
  [{ maxWeight: { B: 0, C: 0 } }],
  [{ maxWeight: { B: 0, C: 0 }, minWeight: 0.1 }],
  [{ constraints: ["B + C <= 0"] }],
  [{ constraints: ["A + D >= 100%"] }],
  [{ minWeight: { A: 0.5, D: 0.5 } }],
  [{ turnover: { holdings: { A: 0.5, D: 0.5 }, max: 0 } }],
])("%j leaves B and C out, and says so", (mandate) => {
  const solution = riskBudget({ oracle, mandate });
  expect(solution).toMatchObject({
    status: "optimal",
    budgets: [0.5, 0, 0, 0.5],
    weights: [expect.closeTo(0.5, 5), 0, 0, expect.closeTo(0.5, 5)],
  });
  expect(solution.warnings).toEqual([expect.stringContaining('no weight in "B" and "C"')]);
});

test("selling an asset that is left out counts as turnover", () => {
  const turnover = { holdings: { A: 0.6, B: 0.2, C: 0.1, D: 0.1 }, max: 0.3 };
  const solution = riskBudget({
    oracle,
    budgets: { A: 1, B: 1, C: 1, D: 0 },
    turnover,
  });
  expect(largestDifference(solution.weights, [0.55, 0.225, 0.225, 0])).toBeLessThan(1e-5);
});

describe("conflicting constraints", () => {
  test("a cap of 0.04 on 20 assets adds up to 0.8", () => {
    const solution = riskBudget({
      oracle: alike(Array.from({ length: 20 }, (_, i) => `S${i}`)),
      maxWeight: 0.04,
      minWeight: 0.01,
    });
    expect(solution).toMatchObject({
      status: "infeasible",
      conflict: ["maximum weight 0.04"],
      message: expect.stringMatching(/20 assets add up to 0.8/),
    });
  });

  test.each([
    [{ constraints: [{ terms: { A: 1 }, min: 0.3, max: 0.05 }] }, ["0.3 <= A <= 0.05"], /above/],
    [{ constraints: ["A - B <= 0", "A - B >= 0.1"] }, ["A - B <= 0", "A - B >= 0.1"], /from -1 to 0\.$/],
    [{ turnover: { holdings: { A: 0.5, B: 0.5001 }, max: 0 } }, ["turnover <= 0"], /add up to 1.0001/],
    [{ minWeight: 0.3 }, ["minimum weight 0.3"], /add up to 1.2/],
    [
      { minWeight: { A: 0.3, B: 0.1 }, maxWeight: { A: 0.2 } },
      ["A >= 0.3", "A <= 0.2"],
      /minimum of A lies above/,
    ],
    [
      { minWeight: { A: 0.1 }, budgets: { A: 0, B: 1, C: 1, D: 1 } },
      ["budget of A = 0", "A >= 0.1"],
      /above/,
    ],
    [
      { groups, maxWeight: 0.9, constraints: ["A <= 0.5", "Tech <= 0.3", "B >= C", "Pair <= 0.4"] },
      ["Tech <= 0.3", "Pair <= 0.4"],
      /from 0.7 to 1/,
    ],
    [
      { minReturn: 0.029, maxWeight: { D: 0.5, A: 0.5 } },
      ["D <= 0.5", "expected return >= 0.029"],
      /to 0.025/,
    ],
    [
      { maxWeight: 0.4, turnover: { holdings: { A: 1 }, max: 0.5 } },
      ["maximum weight 0.4", "turnover <= 0.5"],
      /at least 1.2/,
    ],
    [
      { constraints: ["A + B = 0.5", "C + D = 0.5000001"] },
      ["A + B = 0.5", "C + D = 0.5000001"],
      /always 0.5/,
    ],
  ])("%j names only what conflicts", (mandate, conflict, message) => {
    expect(riskBudget({ oracle, mandate })).toMatchObject({
      status: "infeasible",
      conflict,
      message: expect.stringMatching(message),
    });
  });

  test("bounds that add up to exactly 1 do not conflict, whatever their rounding", () => {
    const bounds = { A: 0.1, B: 0.2, C: 0.3, D: 0.4 };
    for (const mandate of [
      { minWeight: bounds },
      { maxWeight: bounds },
      { minWeight: bounds, constraints: ["A + B <= 0.3"] },
    ]) {
      const solution = riskBudget({ oracle, mandate });
      expect(solution.status).toBe("optimal");
      expect(largestDifference(solution.weights, Object.values(bounds))).toBeLessThan(1e-12);
    }
  });
});

test("a bound that looks like a percentage draws a warning", () => {
  expect(riskBudget({ oracle, constraints: ["A + B <= 8"] }).warnings).toEqual([
    expect.stringContaining("Did you mean 8%"),
  ]);
});

test.each([
  [{ minWeight: -0.1 }, "negative-bound", /long-only/],
  [{ maxWeight: { B: -0.1 } }, "negative-bound", /"B"/],
  [{ constraints: ["A >= -5%"] }, "negative-bound", /long-only/],
  [{ constraints: ["-A <= 5%"] }, "negative-bound", /long-only/],
  [{ maxWeight: 30 }, "invalid-bound", /Did you mean 0.3/],
  [{ maxWeight: Number.NaN }, "invalid-bound", /NaN/],
  [{ maxWeight: [0.5, 0.5, 0.5, 0.5] }, "not-by-name", /by name/],
  [{ maxWeight: Promise.resolve({ A: 0.1 }) }, "not-by-name", /not as a promise/],
  [{ maxWeight: new Set(["A"]) }, "not-by-name", /not as a set/],
  [{ maxWeight: { E: 0.5 } }, "unknown-asset", /"E" in the maximum weights/],
  [{ groups, maxWeight: { Tech: 0.5 } }, "unknown-asset", /constraint such as Tech <=/],
  [{ groups, budgets: { Tech: 1, D: 1 } }, "unknown-asset", /group budget/],
  [{ groups: { A: ["B"] } }, "invalid-group", /name of an asset/],
  [{ groups: { G: ["B", "B"] } }, "invalid-group", /twice/],
  [{ groups: { G: [] } }, "invalid-group", /empty/],
  [{ groups, groupBudgets: { Tech: 1, Pair: 1 } }, "invalid-group", /"C" would get a budget from both/],
  [{ groups, groupBudgets: { Tech: 1 } }, "missing-budget", /"D"/],
  [{ groups, groupBudgets: { Tech: 1, D: 1 }, budgets: { A: 1 } }, "missing-budget", /"B" and "C"/],
  [{ groups, groupBudgets: { Tech: -1, D: 1 } }, "invalid-budget", /"Tech" is -1/],
  [{ constraints: "A <= 0.5" }, "invalid-constraint", /must be an array/],
  [{ constraints: [{ terms: { A: 1 } }] }, "invalid-constraint", /needs a min/],
  [{ constraints: [{ terms: { A: 1 }, maximum: 1 }] }, "unknown-option", /"maximum"/],
  [{ turnover: { holdings: { A: 60, B: 40 }, max: 0.1 } }, "invalid-holding", /add up to 100/],
  [{ turnover: { holdings: { A: 1 }, max: 10 } }, "invalid-option", /from 0 to 2/],
])("%j is refused", (mandate, code, message) => {
  expect(thrownBy(() => riskBudget({ oracle, mandate }))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

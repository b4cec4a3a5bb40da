import { dot, sum } from "@riskbudget/numerics";
import { simplex } from "@riskbudget/solver-simplex";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { covarianceVolatility, frontier, optimise, parseMeasure } from "../../src/index.ts";
import { loadingsOf, optimal, randomRows, scenariosOf } from "./problems.ts";

const ROWS = randomRows(4, 120, 11);
const on = (rows, measure = "es:0.9") => ({ scenarios: scenariosOf(rows), measure: parseMeasure(measure) });
const causeOf = (solution) => [solution.status, solution.diagnostics.at(-1).code];

describe.each([
  ["the default master", undefined],
  ["simplex", simplex()],
])("on %s", (_, solver) => {
  const solve = (source, options) => optimise({ ...source, ...options, solver });
  const withCash = ROWS.map((row) => [...row, 1e-4]);

  test.each([
    ["es:0.9", -1e-4],
    ["volatility", 0],
  ])("the least %s with cash is all cash", (measure, expected) => {
    const { weights, risk, shares } = optimal(solve(on(withCash, measure), { objective: "min-risk" }));
    expect(weights[4]).toBeCloseTo(1, 7);
    expect(risk).toBeCloseTo(expected, 9);
    expect(shares.every(Number.isFinite)).toBe(true);
  });

  test.each([
    { objective: "max-ratio" },
    { short: ["A"] },
    { constraintMethod: "richard-roncalli", maxWeight: { A: 0.1 } },
  ])("cash leaves %o no solution, and is named", (options) => {
    const solution = solve(on(withCash, "volatility"), options);
    expect(causeOf(solution)).toEqual(["no-solution", "constant-return"]);
    expect(solution.diagnostics.at(-1).assets).toEqual(["E"]);
  });

  test.each(["min-risk", "max-ratio", "max-diversification"])(
    "a duplicated asset changes nothing under %s",
    (objective) => {
      for (const allowShort of [false, true]) {
        const once = optimal(solve(on(ROWS, "mad"), { objective, allowShort, maxGross: 3 }));
        const twice = optimal(
          solve(
            on(
              ROWS.map((row) => [...row, row[0]]),
              "mad",
            ),
            { objective, allowShort, maxGross: 3 },
          ),
        );
        expect(twice.objective / once.objective).toBeCloseTo(1, 5);
      }
    },
  );

  test("with more assets than rows, shorts find a direction that gains in the whole tail", () => {
    const rows = randomRows(12, 8, 2);
    optimal(solve(on(rows), { objective: "min-risk" }));
    optimal(solve(on(rows), { objective: "min-risk", allowShort: true, maxGross: 2 }));
    expect(
      optimal(solve(on(rows, "volatility"), { objective: "min-risk", allowShort: true })).risk,
    ).toBeLessThan(1e-10);
    for (const [measure, options] of [
      ["es:0.9", { objective: "min-risk" }],
      ["range", { objective: "max-return", maxRisk: 0.01 }],
    ]) {
      const solution = solve(on(rows, measure), { ...options, allowShort: true });
      expect(causeOf(solution)).toEqual(["no-solution", "unbounded"]);
      expect(sum(solution.witness)).toBeCloseTo(0, 9);
      expect(sum(solution.witness.map(Math.abs))).toBeCloseTo(1, 12);
      for (const row of rows) expect(dot(row, solution.witness)).toBeGreaterThan(0);
    }
  });

  test("with no positive mean there is no ratio to maximise, unless shorts make one", () => {
    const falling = on(ROWS.map((row) => row.map((value) => value - 0.01)));
    const solution = solve(falling, { objective: "max-ratio" });
    expect(causeOf(solution)).toEqual(["infeasible", "exposure-not-positive"]);
    expect(solution.conflict).toEqual(["expected return > 0"]);
    expect(optimal(solve(falling, { objective: "max-return", maxRisk: 1 })).expectedReturn).toBeCloseTo(
      -Math.min(...falling.scenarios.meanLosses),
      12,
    );
    expect(causeOf(solve(falling, { objective: "max-ratio", allowShort: true }))).toEqual([
      "no-solution",
      "unbounded",
    ]);
  });
});

test("a limit below the least risk is infeasible, and the least is given", () => {
  const oracle = covarianceVolatility({
    assets: ["A", "B"],
    covariance: [
      [0.02, 0],
      [0, 0.02],
    ],
    mean: [1, 2],
  });
  const solution = optimise({ oracle, objective: "max-return", maxRisk: 0.05 });
  expect(causeOf(solution)).toEqual(["infeasible", "risk-limit-too-low"]);
  expect(solution.message).toContain("is 0.1 under volatility");
  expect(causeOf(frontier({ oracle, maxRisk: 0.05 }))).toEqual(["infeasible", "risk-limit-too-low"]);
});

test.each([
  [1, "divide by zero"],
  [4, "flip every sign"],
  [0.99, "lever it"],
])("a net exposure near or below zero is explained: variance %d", (variance, harm) => {
  const oracle = covarianceVolatility({
    assets: ["A", "B"],
    covariance: [
      [variance, 0],
      [0, 1],
    ],
  });
  const solution = optimise({ oracle, short: ["B"] });
  expect(causeOf(solution)).toEqual(["no-solution", "net-exposure-too-small"]);
  expect(solution.message).toContain(harm);
  const { weights } = optimal(optimise({ oracle, short: ["B"], normalise: "gross" }));
  expect(weights[1]).toBeCloseTo(-1 / (1 + variance ** -0.5), 6);
  expect(optimal(optimise({ oracle, short: ["B"], maxGross: 3 })).weights[0]).toBeCloseTo(2, 8);
});

test("exposures that cannot be positive together are named, and no others", () => {
  const loadings = loadingsOf([
    [1, -2, 1],
    [-2, 1, 1],
    [0.5, -1, 2],
    [-1, 0.4, 1],
  ]);
  const solution = optimise({ ...on(ROWS), loadings, factorBudgets: "equal" });
  expect(causeOf(solution)).toEqual(["infeasible", "exposure-not-positive"]);
  expect(solution.conflict).toEqual(["exposure to f1 > 0", "exposure to f2 > 0"]);
  const free = optimal(
    optimise({ ...on(ROWS), loadings, factorBudgets: "equal", allowShort: true, normalise: "gross" }),
  );
  for (const { exposure, share } of free.factors) {
    expect(exposure).toBeGreaterThan(0);
    expect(share).toBeCloseTo(1 / 3, 4);
  }
});

test("conflicts among signed constraints are named", () => {
  const solution = optimise({
    ...on(ROWS),
    objective: "min-risk",
    allowShort: true,
    maxGross: 1.2,
    maxWeight: 0.9,
    constraints: ["A + B <= -20%"],
  });
  expect(solution.conflict).toEqual(["A + B <= -20%", "gross exposure <= 1.2"]);
  expect(solution.message).toContain("at least -0.1.");
  expect(optimise({ ...on(ROWS), short: ["B"], minWeight: 0.01 }).message).toContain("B is held short");
});

test("a negative minimum lets only its own asset go short, and a budget of 0 gives exactly 0", () => {
  const hedgeable = ROWS.map(([a, b]) => [a, 2 * a + 0.1 * b, 3 * a - 0.1 * b]);
  const { weights } = optimal(optimise({ ...on(hedgeable), objective: "min-risk", minWeight: { B: -0.25 } }));
  expect(weights.map((weight) => Number(weight.toFixed(9)))).toEqual([1.25, -0.25, 0]);
  const budgeted = optimal(
    optimise({ ...on(ROWS), short: ["B", "C"], budgets: { A: 5, B: 1, C: 0, D: 5 }, maxWeight: { A: 0.3 } }),
  );
  expect(budgeted.weights[2]).toBe(0);
  expect(budgeted.binding).toEqual(["A <= 0.3"]);
});

test.each([
  [{ objective: "max-return" }, "maxRisk"],
  [{ objective: "min-risk", maxRisk: 1 }, "maxRisk"],
  [{ objective: "min-risk", short: ["A"] }, "short"],
  [{ objective: "max-ratio", budgets: { A: 1 } }, "budgets"],
  [{ objective: "min-risk", normalise: "gross" }, "normalise"],
  [{ objective: "min-risk", minWeight: -10 }, "minWeight"],
  [{ objective: "min-risk", maxGross: 0.5 }, "maxGross"],
  [{ objective: "min-risk", solver: () => ({}) }, "solver"],
  [{ allowShort: true }, "allowShort"],
  [{ minWeight: -0.1 }, "minWeight"],
  [{ short: ["Z"] }, "short"],
  [{ factorBudgets: "equal" }, "factorBudgets"],
  [{ factorImportance: 0.5 }, "factorImportance"],
  [{ short: ["A"], constraintMethod: "richard-roncalli" }, "constraintMethod"],
  [{ loadings: loadingsOf([[1], [1], [1], [2]]), factorBudgets: { f2: 1 } }, "factorBudgets"],
  [
    {
      loadings: loadingsOf([[1], [1], [1], [2]]),
      factorBudgets: "equal",
      allowShort: true,
      normalise: "gross",
      maxWeight: 0.5,
    },
    "normalise",
  ],
])("%o is refused by name", (options, option) => {
  expect(thrownBy(() => optimise({ ...on(ROWS), ...options }))).toMatchObject({ name: "InputError", option });
});

test.each(["volatility", "max-drawdown", "es:0.9"])(
  "constraints that leave no room are proven under %s",
  (measure) => {
    const holdings = Object.fromEntries([..."ABCDEFGH"].map((asset) => [asset, 0.125]));
    const mandate = { minWeight: -0.2, constraints: ["A + C = 0.3"], turnover: { holdings, max: 0.1 } };
    for (let seed = 1; seed <= 12; seed++) {
      const rows = randomRows(7, 60, seed).map((row) => [0, ...row.map((value) => 1e-4 * value)]);
      for (const { weights } of optimal(frontier({ ...on(rows, measure), mandate, points: 4 })).points)
        expect(weights[0] + weights[2]).toBeCloseTo(0.3, 9);
    }
  },
);

test("cash that no ratio can see is said to have an arbitrary weight", () => {
  const codes = (rows) =>
    optimal(optimise({ ...on(rows, "volatility"), objective: "max-diversification" })).diagnostics.map(
      ({ code }) => code,
    );
  expect(codes(ROWS.map((row) => [...row, 1e-4]))).toEqual(["arbitrary-cash-weight"]);
  expect(codes(ROWS)).toEqual([]);
});

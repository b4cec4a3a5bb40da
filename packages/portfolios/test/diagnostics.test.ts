import { hedgedScenarios } from "@riskbudget/models";
import { inFlags, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import {
  classicalPortfolio,
  expectedShortfall,
  riskBudget,
  riskReport,
  rockafellarUryasev,
  Scenarios,
  sgd,
  solveToPrecision,
  volatility,
  weightUncertainty,
} from "../src/index.ts";

const draw = ({ scenarios = 200, seed = 0, gain = 0 }) =>
  Scenarios.fromReturns(
    Array.from({ length: scenarios }, (_, j) =>
      [1, 2, 3].map((size) => gain + size * Math.sin(size * j + (seed % 100))),
    ),
    { assets: ["A", "B", "C"] },
  );
const scenarios = draw({});
const measure = volatility();
const solve = (options) => riskBudget({ scenarios, measure, ...options });
const classical = (options) => classicalPortfolio({ strategy: "gmv", scenarios, ...options });
const report = (weights) => riskReport({ scenarios, measure, weights });
const noise = (problem, options) =>
  weightUncertainty({ scenarios, measure, ...problem }, { seed: 1, resamples: 2, ...options });
const precise = (problem) =>
  solveToPrecision(
    { simulator: { simulate: draw }, measure, ...problem },
    { seed: 1, resamples: 3, precision: 1e-9, maxScenarios: 200 },
  );
const losing = { strategy: "msr", scenarios: draw({ gain: -1 }) };
const cash = { holdings: { A: 0.5 }, max: 2 };

test.each([
  [[], () => solve({})],
  [
    [{ code: "budgets-missed-by-constraints", assets: ["A"], constraints: ["A <= 0.2"] }],
    () => solve({ constraints: ["A <= 0.2", "B <= 0.9"] }),
  ],
  [
    [{ code: "budgets-missed-by-tolerance", option: "tolerance", assets: [expect.any(String)] }],
    () =>
      solve({
        scenarios: hedgedScenarios({ assets: 5, scenarios: 500, seed: 1 }),
        measure: expectedShortfall(0.95),
        tolerance: 0.9,
      }),
  ],
  [[{ code: "holdings-with-cash", option: "turnover" }], () => solve({ turnover: cash })],
  [[{ code: "assets-excluded", assets: ["B"] }], () => solve({ maxWeight: { B: 0 } })],
  [
    [{ code: "constraint-never-binds", constraints: ["A + B <= 8"] }],
    () => classical({ constraints: ["A + B <= 8"] }),
  ],
  [[{ code: "no-gaining-asset", assets: ["C"] }], () => classical(losing)],
  [[{ code: "no-gaining-portfolio" }], () => classical({ ...losing, maxWeight: 0.5 })],
  [
    [{ code: "riskless-portfolio" }],
    () =>
      classical({
        scenarios: Scenarios.fromReturns([
          [1, -1],
          [-1, 1],
        ]),
      }),
  ],
  [
    [{ code: "missing-weight", assets: ["B", "C"] }, { code: "weights-not-normalised" }],
    () => report({ A: 2 }),
  ],
  [[{ code: "weights-not-normalised" }, { code: "no-positive-risk" }], () => report({ A: 0, B: 0, C: 0 })],
  [[{ code: "few-blocks", option: "blockLength" }], () => noise({}, { blockLength: 50 })],
  [[{ code: "no-standard-errors" }], () => noise({ maxWeight: 0.1 })],
  [[{ code: "precision-missed-at-cap", option: "maxScenarios" }], () => precise({})],
  [
    [{ code: "no-standard-errors" }, { code: "precision-missed-by-failures" }],
    () => precise({ maxWeight: 0.1 }),
  ],
])("a result gives its warnings as data: %j", (expected, run) => {
  const { warnings, diagnostics } = run();
  expect(diagnostics).toMatchObject(expected);
  expect(diagnostics.map(({ message }) => message)).toEqual(warnings);
});

test.each([solve, classical])("a conflict is the last diagnostic, and names its constraints (%#)", (run) => {
  const { diagnostics, warnings, message, conflict } = run({
    constraints: ["A + B <= 8", "A >= 0.6", "B >= 0.6"],
  });
  expect(conflict).toEqual(["A >= 0.6", "B >= 0.6"]);
  expect(diagnostics).toMatchObject([
    { code: "constraint-never-binds" },
    { code: "conflicting-constraints", severity: "error", message, constraints: conflict },
  ]);
  expect(warnings).toEqual([diagnostics[0].message]);
});

test("a measure's own warnings come first, then the mandate's, then the cause of a failure", () => {
  const own = { name: "own", prepare: measure.prepare, warnings: () => ["A doubt."] };
  const { diagnostics } = solve({ measure: own, turnover: cash, maxIterations: 1 });
  expect(diagnostics.map(({ code }) => code)).toEqual([
    "uncoded-warning",
    "holdings-with-cash",
    "iteration-limit",
  ]);
});

test.each([sgd({ draws: 2e4 }), rockafellarUryasev()])(
  "$name says which algorithm can remove the mean",
  (algorithm) => {
    const { message, diagnostics } = solve({
      scenarios: draw({ gain: 5 }),
      measure: expectedShortfall(0.9),
      algorithm,
    });
    const cause = diagnostics.at(-1);
    expect(cause).toMatchObject({
      code: "mean-outweighs-risk",
      severity: "error",
      option: "demean",
      message,
    });
    expect(inFlags(cause)).toMatch(/\(--demean\).* Removing the mean needs the algorithm cutting-plane\.$/);
  },
);

test.each([
  [
    { algorithm: sgd(), tolerance: 1e-6 },
    { option: "tolerance", path: ["tolerance"] },
  ],
  [{ budgets: { A: 1 } }, { code: "missing-budget", assets: ["B", "C"] }],
  [{ maxWeight: { B: 30 } }, { code: "invalid-bound", assets: ["B"] }],
  [
    { groups: { G: ["A", "B"] }, budgets: { G: 1, C: 1 } },
    {
      option: "groupBudgets",
      path: ["budgets"],
      parts: expect.arrayContaining([{ option: "groupBudgets" }]),
    },
  ],
])("an error says what it is about (%#)", (options, fields) => {
  expect(thrownBy(() => solve(options))).toMatchObject(fields);
});

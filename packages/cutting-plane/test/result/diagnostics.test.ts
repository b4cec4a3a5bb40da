import { messageIn, Scenarios } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { rowsOf, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { cuttingPlane } from "../../src/index.ts";
import { oracleOf, solveWith } from "../support.ts";

const hedged = hedgedScenarios({ assets: 3, scenarios: 500, seed: 3 });
const withOdd = (odd) =>
  Scenarios.fromReturns(
    rowsOf(hedged).map((row, j) => [...row, odd(row, j)]),
    { assets: ["A", "B", "C", "ODD"] },
  );
const gaining = withOdd((_, j) => 1 + 0.01 * Math.sin(j));

test.each([
  ["constant-return", withOdd(() => 0), "es:0.95", { assets: ["ODD"] }],
  ["riskless-hedge", withOdd((row) => -0.5 * row[1]), "volatility", { assets: ["B", "ODD"] }],
  ["mean-outweighs-risk", gaining, "es:0.95", { assets: ["ODD"], option: "demean" }],
  ["riskless-without-mean", withOdd((row) => 1 - row[1]), "es:0.95", { assets: ["ODD"] }],
  ["measure-ignores-spread", gaining, "es:0", { assets: ["ODD"], option: "measure" }],
])("no solution has the cause %s", (code, scenarios, measure, about) => {
  const { status, message, warnings, diagnostics } = solveWith(scenarios, measure);
  expect({ status, warnings }).toEqual({ status: "no-solution", warnings: [] });
  expect(diagnostics.map(({ parts: _, ...rest }) => rest)).toEqual([
    { code, message, severity: "error", ...about },
  ]);
});

test("advice to remove the mean names no flag, and an app can put in its own", () => {
  const [cause] = solveWith(gaining, "es:0.95").diagnostics;
  expect(cause.message).toContain("Remove the mean (`demean`), weigh the tail more");
  expect(messageIn(({ option }) => `--${option}`, cause)).toContain(
    "Remove the mean (--demean), weigh the tail more",
  );
});

test.each([
  [{ maxIterations: 2 }, "iteration-limit", "maxIterations"],
  [{ timeLimitSeconds: 1e-9 }, "time-limit", "timeLimitSeconds"],
  [{ onIteration: () => false }, "cancelled", undefined],
  [{ tolerance: 1e-30 }, "stalled", undefined],
])("with %j, the oracle's warnings are followed by the failure %s", (options, code, option) => {
  const known = { code: "own-code", message: "First." };
  const oracle = { ...oracleOf(hedged, "es:0.95"), warnings: ["First.", "Second."], diagnostics: [known] };
  const { reason, message, warnings, diagnostics } = cuttingPlane({ oracle, ...options });
  expect({ reason, warnings }).toEqual({ reason: code, warnings: ["First.", "Second."] });
  expect(diagnostics).toEqual([
    known,
    { code: "uncoded-warning", message: "Second." },
    { code, message, option, severity: "error" },
  ]);
});

test("an optimal solution with no warning has an empty list, also where the limits are infinite", () => {
  const solution = solveWith(hedged, "es:0.95", { maxIterations: Infinity, timeLimitSeconds: Infinity });
  expect(solution).toMatchObject({ status: "optimal", warnings: [], diagnostics: [] });
});

test.each([
  ["tolerance", 1],
  ["maxIterations", 0.5],
  ["timeLimitSeconds", 0],
  ["onIteration", true],
  ["solver", "highs"],
])("the error for a bad %s carries the option", (option, value) => {
  expect(thrownBy(() => solveWith(hedged, "es:0.95", { [option]: value }))).toMatchObject({ option });
});

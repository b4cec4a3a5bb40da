import { hedgedScenarios } from "@riskbudget/models";
import {
  demeaned,
  measureNames,
  parseMeasure,
  riskBudget,
  riskReport,
  Scenarios,
} from "@riskbudget/portfolios";
import { hasOutsideData, inFlags, largestRelativeDifference, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const MEASURES = [
  ...measureNames(),
  "lpm:1",
  "higher-moment:0.9:1.2",
  "0.5*es:0.9+0.5*es:0.99",
  "es+volatility",
  "demeaned(es)",
  "demeaned(cdar)",
];

/** Solves, and feeds the weights back both whole and as a table prints them. */
function expectSolved(scenarios, text) {
  const source = { scenarios, measure: parseMeasure(text) };
  const byName = (values) => new Map(scenarios.assets.map((asset, i) => [asset, values[i]]));
  const solution = riskBudget({ ...source, budgets: byName(scenarios.assets.map((_, i) => 1 + (i % 3))) });
  expect(solution.status).toBe("optimal");
  expect(largestRelativeDifference(solution.shares, solution.budgets)).toBeLessThan(1e-4);
  for (const weights of [solution.weights, solution.weights.map((weight) => Number(weight.toFixed(4)))]) {
    const report = riskReport({ ...source, weights: byName(weights) });
    const outside = report.shareRanges.filter(
      ([low, high], i) => !(low <= solution.budgets[i] && solution.budgets[i] <= high),
    );
    expect(outside).toEqual([]);
    if (weights === solution.weights && !report.onKink)
      expect(largestRelativeDifference(report.shares, solution.budgets)).toBeLessThan(1e-3);
  }
}

describe("on hedged data", () => {
  const drawn = hedgedScenarios({ assets: 30, scenarios: 800, seed: 1 });
  const path = Scenarios.fromReturns(drawn.readReturns(0, new Float64Array(30 * 800)), {
    assets: drawn.assets,
  });
  it.each(MEASURES)("%s meets its budgets, and its report's ranges hold them", (text) =>
    expectSolved(path, text),
  );
});

describe.skipIf(!hasOutsideData())("on real stocks", () => {
  it.each(MEASURES)("%s meets its budgets, and its report's ranges hold them", (text) => {
    const { assets, rows } = outsideReturns("stocks-11.csv");
    expectSolved(Scenarios.fromReturns(rows, { assets }), text);
  });
});

describe("where there is no solution", () => {
  const noise = [1, -2, 0.5, 2, -1, -0.5];
  const other = [-1, -1, 2, 0.5, 1, -1.5];
  const solve = (columns, text, wrap = (measure) => measure) =>
    riskBudget({
      scenarios: Scenarios.fromReturns(
        noise.map((_, j) => columns.map((column) => column[j])),
        { assets: ["A", "B", "C"].slice(0, columns.length) },
      ),
      measure: wrap(parseMeasure(text)),
    });
  const gains = noise.map((value) => value + 3);

  it.each([
    ["es:0.8", /"A" has a risk of -1\b.*outweighs its tail/],
    ["lpm:2", /"A" has no risk.*makes up for all its falls/],
    ["max-drawdown", /"A" has no risk.*makes up for all its falls/],
  ])("%s suggests removing a mean that is the cause, and that helps", (text, cause) => {
    const { message, diagnostics } = solve([gains, other], text);
    expect(message).toMatch(cause);
    expect(diagnostics.at(-1)).toMatchObject({ code: "mean-outweighs-risk", message });
    expect(inFlags(diagnostics.at(-1))).toContain("--demean");
    expect(solve([gains, other], text, demeaned).status).toBe("optimal");
  });

  it.each([
    ["cash", [noise.map(() => 1), other], "es:0.8", /like cash/],
    ["a perfect hedge", [noise, noise.map((value) => -value)], "es:0.8", /hedge one another/],
    [
      "a perfect hedge that gains",
      [gains, noise.map((value) => -2 * value), other],
      "es:0.8",
      /hedge one another/,
    ],
    [
      "the same under a drawdown",
      [gains, noise.map((value) => -2 * value), other],
      "ulcer",
      /hedge one another/,
    ],
    [
      "the same under a deviation",
      [gains, noise.map((value) => -2 * value)],
      "mad",
      /its assets hedge one another/,
    ],
    ["a measure that is only a mean", [gains, other], "es:0", /sees no risk in how returns vary/],
  ])("removing the mean is not suggested for %s, where it does not help", (_, columns, text, cause) => {
    const { message, diagnostics } = solve(columns, text);
    expect(message).toMatch(cause);
    expect(diagnostics.at(-1).message).toBe(message);
    expect(diagnostics.at(-1).code).not.toBe("mean-outweighs-risk");
    expect(inFlags(diagnostics.at(-1))).not.toContain("--demean");
    expect(solve(columns, text, demeaned).status).toBe("no-solution");
  });
});

import type { OptimalSolution, Scenarios, WeightUncertainty } from "@riskbudget/portfolios";
import { largestDifference, runDocExample } from "@riskbudget/testing";
import { expect, test } from "vitest";

test("the guide to one's own simulator gives what it says", async () => {
  const { solution, noise, fitted } = (await runDocExample("docs/own-simulator.md")).exports as {
    solution: OptimalSolution;
    noise: WeightUncertainty;
    fitted: Scenarios;
  };
  expect(Math.abs(solution.weights[0] - 1 / 3)).toBeLessThan(0.015);
  expect(noise.solution).toEqual(solution);
  // Five days of variance 0.01², and for stocks of crashes with variance 0.1² × 0.01 × 0.99 as well.
  expect(largestDifference(fitted.spreads, [Math.sqrt(5 * 1.99e-4), Math.sqrt(5e-4)])).toBeLessThan(0.002);
});

test.each([
  ["packages/models/README.md", ["true 10000"]],
  ["docs/uncertainty.md", ["[ '0.01', '0.01' ]", "true"]],
])("the example in %s prints what it says", async (page, lines) => {
  expect((await runDocExample(page)).printed).toEqual(lines);
});

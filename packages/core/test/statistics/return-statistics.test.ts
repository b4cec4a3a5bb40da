import { expect, test } from "vitest";
import { returnStatistics } from "../../src/index.ts";

test("the tail of 30 returns is the worst and half of the next", () => {
  const returns = new Float64Array(30).fill(0.01).with(7, -0.1).with(20, -0.4);
  const { valueAtRisk, expectedShortfall } = returnStatistics(returns, 12);
  expect(valueAtRisk).toBe(-0.1);
  expect(expectedShortfall).toBeCloseTo((-0.4 - 0.05) / 1.5, 15);
});

test("nothing recovers from a total loss", () => {
  expect(returnStatistics(Float64Array.of(0.1, -1, 0.5), 12)).toMatchObject({
    annualReturn: -1,
    maxDrawdown: -1,
  });
});

test("no returns define no figure, not even a drawdown", () => {
  expect(Object.values(returnStatistics(new Float64Array(0), 12))).toEqual(new Array(6).fill(Number.NaN));
});

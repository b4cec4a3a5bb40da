import { Scenarios } from "@riskbudget/core";
import { historical } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { expect, it } from "vitest";

const rows = [[0], [0], [0], [0.1]];
const fit = historical({ halfLife: 1 }).fit(Scenarios.fromReturns(rows));

it.each([
  [1, [1, 2, 4, 8]],
  [2, [1, 2, 4]],
])("a half-life weighs the windows of %d rows, listed or drawn", (horizon, weights) => {
  const total = 2 ** weights.length - 1;
  const { probabilities } = fit.simulate({ horizon, scenarios: 1, seed: 1 });
  for (const [row, weight] of weights.entries()) expect(probabilities?.[row]).toBeCloseTo(weight / total, 14);
  const [draw, random, returns] = [fit.sampler(horizon), new Random(1), new Float64Array(1)];
  let last = 0;
  for (let k = 0; k < 10_000; k++) {
    draw(returns, random);
    if (returns[0] > 0) last++;
  }
  expect(Math.abs(last / 10_000 - weights[weights.length - 1] / total)).toBeLessThan(0.015);
});

it("a half-life needs successive periods", () => {
  for (const options of [{ simulated: true }, { probabilities: [1, 2, 3, 4] }])
    expect(() => historical({ halfLife: 1 }).fit(Scenarios.fromReturns(rows, options))).toThrow(/half-life/);
});

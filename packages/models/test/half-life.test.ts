import { Scenarios } from "@riskbudget/core";
import { estimateCovariance, gaussian, historical } from "@riskbudget/models";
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

it("a decay factor in the place of a half-life is doubted", () => {
  const history = Scenarios.fromReturns(rows);
  const options = { covariance: "exponential", halfLife: 0.94 } as const;
  for (const { warnings } of [
    historical({ halfLife: 0.94 }).fit(history),
    gaussian(options).fit(history),
    estimateCovariance(history, options),
  ])
    expect(warnings[0]).toMatch(/decay factor, its half-life is 11\.2 rows/);
  expect(fit.warnings).toEqual([]);
});

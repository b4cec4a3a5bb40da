import { examplePrices, runCommand } from "@riskbudget/testing";
import { expect, it } from "vitest";

const json = (...args) => JSON.parse(runCommand([...args, "--format", "json"]).stdout);

it("solves on an estimate, and finds the same risk and equal shares for those weights", () => {
  const estimator = ["--covariance", "exponential", "--half-life", "30"];
  const solution = json("solve", examplePrices, ...estimator);
  const weights = solution.assets.map((asset, i) => `${asset}=${solution.weights[i]}`).join(",");
  const report = json("risk", examplePrices, "--weights", weights, ...estimator);
  for (const result of [solution, report])
    expect(result).toMatchObject({
      measure: "volatility",
      covariance: { estimator: "exponential", halfLife: 30 },
    });
  expect(report.risk).toBeCloseTo(solution.risk, 12);
  for (const share of report.shares) expect(share).toBeCloseTo(1 / report.shares.length, 4);
});

import { backtest, reweightingFacts } from "@riskbudget/backtest";
import { allocate } from "@riskbudget/strategies";
import { largestDifference, randomHistory } from "@riskbudget/testing";
import { expect, it } from "vitest";

const history = randomHistory(120);
const run = (strategies, options) =>
  backtest({ history, strategies, window: 60, rebalance: { every: 30 }, ...options });
const views = [`corr("${history.assets[0]}", "${history.assets[1]}") = 0.1`];

it("a backtest's views reach the strategies that read the scenarios, and it says which", async () => {
  const byHand = {
    name: "by hand",
    weights: ({ scenarios }) => allocate({ measure: "volatility", views }, { scenarios }),
  };
  const { strategies } = await run(["sdrp", byHand, "ew"], { views });
  const [plain] = (await run(["sdrp"], {})).strategies;
  expect(largestDifference(strategies[0].weights, strategies[1].weights)).toBeLessThan(1e-5);
  expect(largestDifference(strategies[0].weights, plain.weights)).toBeGreaterThan(1e-4);
  expect(reweightingFacts(strategies)).toEqual([["Reweighting", `${views[0]}, on each date, for sdrp`]]);
});

it("a backtest refuses views that it cannot read or use", async () => {
  await expect(run(["ew"], { views })).rejects.toMatchObject({ option: "views" });
  await expect(run(["sdrp"], { views: ["mean(nothing) = 0"] })).rejects.toMatchObject({
    code: "unknown-asset",
  });
});

it("a half-life is history's only where there is no covariance", async () => {
  const factsUnder = async (strategies, modelOptions) =>
    reweightingFacts((await run(strategies, { modelOptions })).strategies);
  expect(await factsUnder(["historical/es:0.8"], { halfLife: 30 })).toHaveLength(1);
  expect(
    await factsUnder(["historical/es:0.8", "sdrp"], { halfLife: 30, covariance: "exponential" }),
  ).toEqual([]);
});

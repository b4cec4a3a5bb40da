import { Random } from "@riskbudget/numerics";
import { normalQuantile } from "@riskbudget/numerics/distributions";
import { describe, expect, it } from "vitest";
import { backtest, backtestToJson, inProcess } from "../../src/index.ts";

const ASSETS = ["A", "B", "C"];

/** Independent normal returns, with volatilities of 1%, 2% and 3%. */
function normalHistory(rows, seed = 1) {
  const random = new Random(seed);
  const row = () => ASSETS.map((_, i) => 0.01 * (i + 1) * normalQuantile(random.uniform()));
  return { assets: ASSETS, kind: "returns", values: Array.from({ length: rows }, row) };
}

const total = (values) => values.reduce((all, value) => all + value, 0);
const history = normalHistory(900);

describe("realised shares of the risk", () => {
  it("are the covariances of each asset's profit with the total, beside the budgets", async () => {
    const mandate = { groups: { Pair: ["A", "B"] }, groupBudgets: { Pair: 4, C: 1 } };
    const { strategies, assetReturns } = await backtest({
      history,
      window: 300,
      rebalance: { every: 20 },
      strategies: [{ strategy: "sdrp", mandate }, "ew"],
    });
    const [{ realised, weights, returns, statistics }, equal] = strategies;
    const mean = total(returns) / returns.length;
    const parts = ASSETS.map((_, i) =>
      total(returns.map((value, t) => (value - mean) * weights[3 * t + i] * assetReturns[3 * t + i])),
    );
    for (const [i, { share, budget }] of realised.assets.entries()) {
      expect(share).toBeCloseTo(parts[i] / total(parts), 12);
      expect(budget).toBeCloseTo([0.4, 0.4, 0.2][i], 12);
      expect(Math.abs(share - budget)).toBeLessThan(0.08);
    }
    expect(realised.groups[0].share).toBeCloseTo(1 - realised.assets[2].share, 12);
    expect(realised.groups[0].budget).toBeCloseTo(0.8, 12);
    expect(realised.volatility).toBe(statistics.volatility);
    expect(realised.spans.map(({ lastDate }) => lastDate)).toEqual(["row 552", "row 804", "row 900"]);
    expect(equal.realised).toMatchObject({ measure: "volatility" });
    expect(equal.realised.assets[0]).not.toHaveProperty("budget");
  });

  it("are under the strategy's own measure, given rows enough", async () => {
    const strategies = ["historical/es:0.95", "historical/es:0.99"];
    const result = await backtest({ history, window: 300, rebalance: { every: 100 }, strategies });
    const [{ realised, weights, returns }, rare] = result.strategies;
    const worst = Array.from(returns.keys())
      .sort((s, t) => returns[s] - returns[t])
      .slice(0, 30);
    const loss = total(worst.map((t) => weights[3 * t] * result.assetReturns[3 * t]));
    expect(realised.measure).toBe("es:0.95");
    expect(realised.assets[0].share).toBeCloseTo(loss / total(worst.map((t) => returns[t])), 10);
    expect(rare.realised.measure).toBe("volatility");
  });

  it("have budgets that follow a changing universe", async () => {
    const values = history.values.slice(0, 300).map(([a, b, c], t) => [a, b, t < 100 ? Number.NaN : c]);
    const { strategies } = await backtest({
      history: { ...history, values },
      window: 100,
      universe: "changing",
      rebalance: { every: 50 },
      strategies: ["sdrp"],
    });
    const expected = [5 / 12, 5 / 12, 1 / 6];
    for (const [i, { budget }] of strategies[0].realised.assets.entries())
      expect(budget).toBeCloseTo(expected[i], 12);
  });
});

describe("forecasts", () => {
  it("are the window's VaR and ES for the weights, against the next return", async () => {
    const [{ forecasts, returns }] = (await backtest({ history, window: 100, strategies: ["ew"] }))
      .strategies;
    const sorted = history.values
      .slice(0, 100)
      .map((row) => total(row) / 3)
      .sort((a, b) => a - b);
    expect(forecasts).toMatchObject({ level: 0.95, horizon: 1, source: "window", count: 800 });
    expect(forecasts.series.valueAtRisk[0]).toBeCloseTo(sorted[5], 14);
    expect(forecasts.series.expectedShortfall[0]).toBeCloseTo(total(sorted.slice(0, 5)) / 5, 14);
    for (const [t, outcome] of forecasts.series.outcomes.entries())
      expect(outcome).toBeCloseTo(returns[t], 14);
  });

  it("cover horizons that do not overlap, across tasks", async () => {
    const options = { history: normalHistory(302), window: 100, scenarios: 200, strategies: ["grp90"] };
    const [daily, held] = await Promise.all(
      [1, 5].map(async (every) => (await backtest({ ...options, rebalance: { every } })).strategies[0]),
    );
    expect(daily.forecasts).toMatchObject({ level: 0.9, horizon: 5, source: "model", count: 40 });
    expect(daily.forecasts.series.dates).toEqual(Array.from({ length: 40 }, (_, k) => `row ${100 + 5 * k}`));
    expect(daily.forecasts.kupiec).toBeUndefined();
    expect(held.forecasts.series.outcomes[1]).toBeCloseTo(held.wealth[9] / held.wealth[4] - 1, 12);
  });

  it("are for the drifted holdings where a drift rule does not trade", async () => {
    const options = { history: normalHistory(200), window: 100, rebalance: { drift: 0.2 } };
    const [{ forecasts, returns }] = (await backtest({ ...options, strategies: ["sdrp"] })).strategies;
    expect(forecasts.count).toBe(100);
    for (const [t, outcome] of forecasts.series.outcomes.entries())
      expect(outcome).toBeCloseTo(returns[t], 14);
  });

  it("pass on data from the model, and fail once the volatility has doubled", async () => {
    const strategies = [{ objective: "gmv", covariance: "sample" }];
    const check = async (values) =>
      (await backtest({ history: { ...history, values }, window: 500, strategies })).strategies[0].forecasts;
    const right = await check(history.values);
    const wrong = await check(history.values.map((row, t) => row.map((x) => (t < 500 ? x : 2 * x))));
    expect(right.source).toBe("covariance");
    for (const test of ["kupiec", "conditionalCoverage", "shortfall"]) {
      expect(right[test].pValue).toBeGreaterThan(0.05);
      expect(wrong[test].pValue).toBeLessThan(0.05);
    }
  });

  it("are absent, and nothing else changes, if some task kept none", async () => {
    const executor = {
      async open(study) {
        const execution = await inProcess().open(study);
        const run = async (task) => {
          const result = await execution.run(task);
          const older = result.strategies.map(({ forecasts: _, ...others }) => others);
          return task.part === 0 ? { ...result, strategies: older } : result;
        };
        return { ...execution, run };
      },
    };
    const options = { history: normalHistory(200), window: 100, strategies: ["ew"] };
    const [fresh, resumed] = [await backtest(options), await backtest({ ...options, executor })];
    const { forecasts: _, ...others } = fresh.strategies[0];
    expect(resumed.strategies).toEqual([others]);
    expect(backtestToJson(resumed).strategies.ew.forecasts).toBeNull();
    expect(backtestToJson(fresh, { series: false }).strategies.ew.forecasts).not.toHaveProperty("series");
  });
});

describe("a levered strategy", () => {
  const options = { history, window: 300, rowsPerYear: 252, rebalance: { every: 20 }, strategies: ["sdrp"] };

  it("has forecasts and outcomes in proportion, even where its trades are late", async () => {
    const [plain] = (await backtest(options)).strategies;
    const [levered] = (await backtest({ ...options, sizing: { leverage: 2 }, delay: 1 })).strategies;
    for (const key of ["valueAtRisk", "expectedShortfall", "outcomes"])
      expect(levered.forecasts.series[key][3]).toBeCloseTo(2 * plain.forecasts.series[key][3], 12);
  });

  it("shows its target, and a difference of the Sharpe ratios that are reported", async () => {
    const sizing = { targetVolatility: 0.1 };
    const { strategies } = await backtest({
      ...options,
      sizing,
      riskFree: 0.05,
      benchmark: { A: 0.6, B: 0.4 },
    });
    const [{ realised, statistics, sharpeDifference }, benchmark] = strategies;
    expect(realised.targetVolatility).toBe(0.1);
    expect(Math.abs(realised.volatility - 0.1)).toBeLessThan(0.01);
    expect(sharpeDifference.difference).toBeCloseTo(statistics.sharpe - benchmark.statistics.sharpe, 10);
    expect(benchmark.sharpeDifference).toBeUndefined();
  });
});

import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { allocate } from "@riskbudget/strategies";
import { describe, expect, it } from "vitest";
import { type BacktestOptions, backtest } from "../src/index.ts";

const assets = ["A", "B", "C"];
const dayOf = (days: number): string => new Date(Date.UTC(2020, 0, 3 + days)).toISOString().slice(0, 10);
const dates = Array.from({ length: 120 }, (_, week) => dayOf(7 * week));
const random = new Random(3);
const values = Float64Array.from(
  { length: 360 },
  (_, i) => (1 + (i % 3)) * 1e-5 * (random.integer(2000) - 900),
);
const history = { assets, dates, values, kind: "returns" } as const;
const run = (options: Partial<BacktestOptions>) =>
  backtest({ history, strategies: ["sdrp"], window: 40, ...options });
const rows = Array.from({ length: 40 }, (_, t) => Array.from(values.subarray(3 * t, 3 * t + 3)));
const scenarios = Scenarios.fromReturns(rows, { assets, labels: dates.slice(0, 40) });

function deviation(weights: ArrayLike<number>): number {
  const returns = rows.map((row) => row.reduce((total, value, i) => total + value * weights[i], 0));
  const mean = returns.reduce((a, b) => a + b) / 40;
  return Math.sqrt(returns.reduce((total, value) => total + (value - mean) ** 2, 0) / 39);
}

function portfolio(...given: Parameters<typeof allocate>) {
  const solution = allocate(...given);
  if (!("weights" in solution)) throw new Error(solution.message);
  return solution;
}

describe("sizing", () => {
  it.each(["risk-budget", "ew", "gmv", "msr", "min-risk", "hrp"])(
    "takes %s to its target",
    async (objective) => {
      const sizing = { targetVolatility: 0.1 };
      const { exposures = [], cash, weights } = portfolio({ objective, sizing }, { scenarios });
      expect(deviation(exposures) * Math.sqrt(52)).toBeCloseTo(0.1, 12);
      expect(cash).toBeCloseTo(1 - exposures[0] - exposures[1] - exposures[2], 12);
      expect(weights).toEqual(portfolio({ objective }, { scenarios }).weights);
      const { strategies } = await run({ strategies: [{ objective }], sizing });
      for (const i of assets.keys()) expect(strategies[0].weights[i]).toBeCloseTo(exposures[i], 8);
    },
  );

  it("caps the gross exposure, and gives money", () => {
    const objective = { name: "fixed", weights: { A: 0.75, B: 0.25 } };
    const sizing = { leverage: 2, maxLeverage: 1.5, investment: 1000 };
    expect(portfolio({ objective, sizing }, { scenarios })).toMatchObject({
      leverage: 1.5,
      exposures: [1125, 375, 0],
      cash: -500,
      grossExposure: 1500,
      capped: true,
    });
    const hedged = portfolio(
      { mandate: { short: ["A"], normalise: "gross" }, sizing: { leverage: 5, maxLeverage: 2 } },
      { scenarios },
    );
    expect(hedged.exposures?.reduce((gross, one) => gross + Math.abs(one), 0)).toBeCloseTo(2, 12);
  });

  it("refuses two targets, an unknown year and a riskless portfolio", () => {
    const sizing = { targetVolatility: 0.1 };
    const deposit = Scenarios.fromReturns([[0.01], [0.01], [0.01]], { assets: ["A"] });
    const data = { scenarios: deposit, rowsPerYear: 12 };
    expect(() => allocate({ sizing: { ...sizing, leverage: 2 } }, data)).toThrow(/each settle/);
    expect(() => allocate({ sizing }, { scenarios: deposit })).toThrow(/rowsPerYear/);
    expect(() => allocate({ objective: "ew", sizing }, data)).toThrow(/no leverage meets/);
    expect(portfolio({ objective: "ew", sizing: { ...sizing, maxLeverage: 2 } }, data).leverage).toBe(2);
  });

  it.each([{ objective: "msr" }, { objective: "max-ratio", measure: "volatility" }])(
    "takes the rate off the means of $objective",
    (strategy) => {
      const moments = {
        assets: ["A", "B"],
        mean: [0.05, 0.08],
        covariance: [
          [0.01, 0],
          [0, 0.04],
        ],
      };
      // In proportion to (μ − r) / σ², which is 3 to 1.5.
      expect(portfolio(strategy, { moments, riskFree: 0.02, rowsPerYear: 1 }).weights[0]).toBeCloseTo(
        2 / 3,
        4,
      );
    },
  );
});

describe("a levered backtest", () => {
  it("is the plain one at a leverage of 1", async () => {
    const [plain, one] = [await run({ cost: 1e-3 }), await run({ cost: 1e-3, sizing: { leverage: 1 } })];
    expect(one.strategies[0].wealth).toEqual(plain.strategies[0].wealth);
  });

  it("matches an account kept by hand", async () => {
    const { strategies, riskFreeReturns = [] } = await backtest({
      history: {
        assets: ["A", "B"],
        dates: [0, 1, 2, 5, 6].map(dayOf),
        kind: "prices",
        values: Float64Array.of(99, 98, 101, 97, 100, 100, 110, 90, 99, 99),
      },
      strategies: [{ name: "mine", signed: true, weights: () => [2, -0.5] }],
      window: 2,
      rebalance: { every: 5 },
      riskFree: { dates: [dayOf(2), dayOf(3), dayOf(6)], rates: [0.03, 0.05, 0.5] },
      borrowSpread: 0.01,
      shortFee: 0.02,
    });
    const debt = 0.5 * 1.04 ** (3 / 365) + 0.5 * (1.02 ** (3 / 365) - 1);
    const later = debt * 1.06 ** (1 / 365) + 0.45 * (1.02 ** (1 / 365) - 1);
    expect(strategies[0].wealth[0]).toBeCloseTo(2.2 - 0.45 - debt, 13);
    expect(strategies[0].wealth[1]).toBeCloseTo(1.98 - 0.495 - later, 13);
    expect(riskFreeReturns[1]).toBeCloseTo(1.05 ** (1 / 365) - 1, 15);
  });

  it("takes the rate off the Sharpe ratio", async () => {
    const { annualReturn, volatility, sharpe } = (await run({ riskFree: 0.03 })).strategies[0].statistics;
    expect(sharpe).toBeCloseTo((annualReturn - (1.03 ** (364 / 365) - 1)) / volatility, 12);
  });

  it("knows no later price or rate", async () => {
    const options = { strategies: ["msr"], sizing: { targetVolatility: 0.2 } };
    const rates = (later: number) => ({ dates: [dates[0], dates[80]], rates: [0.01, later] });
    const changed = { ...history, values: values.map((value, i) => (i >= 3 * 81 ? -value : value)) };
    const [a] = (await run({ ...options, riskFree: rates(0.02) })).strategies;
    const [b] = (await run({ ...options, riskFree: rates(0.09), history: changed })).strategies;
    expect(b.weights.subarray(0, 3 * 41)).toEqual(a.weights.subarray(0, 3 * 41));
    expect(b.returns.subarray(0, 41)).toEqual(a.returns.subarray(0, 41));
    expect(b.weights[3 * 41]).not.toBe(a.weights[3 * 41]);
  });

  it("refuses rates that begin too late, and warns of those that end early", async () => {
    await expect(run({ riskFree: { dates: [dates[40]], rates: [0.01] } })).rejects.toMatchObject({
      code: "missing-rate",
    });
    const { diagnostics } = await run({ riskFree: { dates: [dates[39]], rates: [0.01] } });
    expect(diagnostics?.map(({ code }) => code)).toEqual(["stale-rate"]);
  });
});

it("takes a row that is labelled by its month to close at the month's end", async () => {
  const months = ["2019-11", "2019-12", "2020-01", "2020-02", "2020-03"];
  const { riskFreeReturns = [] } = await run({
    history: { assets, dates: months, values: values.slice(0, 15), kind: "returns" },
    strategies: ["ew"],
    window: 3,
    riskFree: { dates: ["2020-01-31", "2020-02-29", "2020-03-31"], rates: [0.01, 0.02, 0.03] },
  });
  expect([...riskFreeReturns]).toEqual(
    [1.01 ** (29 / 365) - 1, 1.02 ** (31 / 365) - 1].map((value) => expect.closeTo(value, 14)),
  );
});

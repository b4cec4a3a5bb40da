import { backtest } from "@riskbudget/backtest";
import { threads } from "@riskbudget/backtest/node";
import { Scenarios } from "@riskbudget/core";
import { allocate, type Strategy } from "@riskbudget/strategies";
import { randomHistory } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const TOO_LARGE = { name: "InputError", code: "too-large" };
const STUDY = { history: randomHistory(70), strategies: ["ew", "grp95"], window: 60 };

describe("work above the limits", () => {
  it.each([{ scenarios: 1e10 }, { horizon: 1e8 }, { scenarios: 1e6, horizon: 1e6 }])(
    "is refused in a backtest: %j",
    async (options) => {
      await expect(backtest({ ...STUDY, ...options })).rejects.toMatchObject(TOO_LARGE);
    },
  );

  it("is refused as a window, for want of rows", async () => {
    await expect(backtest({ ...STUDY, strategies: ["sdrp"], window: 1e15 })).rejects.toMatchObject({
      code: "window-too-long",
    });
  });

  it("is refused as a number of workers", () => {
    expect(() => threads({ workers: 100_000 })).toThrow("above the limit of 1,024");
  });

  const assets = Array.from({ length: 50_000 }, (_, i) => `A${i}`);
  const rows = Array.from({ length: 24 }, (_, row) => assets.map((_, i) => 0.01 * Math.sin(row + i)));
  const wide = Scenarios.fromReturns(rows, { assets });
  const narrow = Scenarios.fromReturns(rows.map((row) => row.slice(0, 2)));

  it.each<[Strategy, Scenarios]>([
    [{ objective: "gmv" }, wide],
    [{ model: "gaussian" }, wide],
    [{ model: "student-t" }, wide],
    [{ model: "bootstrap", uncertainty: { resamples: 1e9 } }, narrow],
    [{ model: { name: "bootstrap", horizon: 1e6 }, algorithm: "sgd" }, narrow],
    [{ algorithm: { name: "sgd", draws: 1e15 } }, narrow],
  ])("is refused in the strategy %j", (strategy, scenarios) => {
    expect(() => allocate(strategy, { scenarios })).toThrow(expect.objectContaining(TOO_LARGE));
  });

  it("spares equal weights, which need no covariance", () => {
    const solution = allocate({ objective: "ew" }, { scenarios: wide });
    const returns = rows.map((row) => row.reduce((total, value) => total + value) / assets.length);
    const mean = returns.reduce((total, value) => total + value) / returns.length;
    const variance = returns.reduce((total, value) => total + (value - mean) ** 2, 0) / returns.length;
    expect(solution).toMatchObject({
      status: "optimal",
      volatility: expect.closeTo(Math.sqrt(variance), 14),
    });
  });

  it("ends a backtest when a task meets it, on a thread too", async () => {
    const history = { assets, kind: "returns", values: rows } as const;
    for (const executor of [undefined, threads({ workers: 1 })])
      await expect(
        backtest({ history, strategies: ["gmv"], window: 22, rowsPerYear: 252, executor }),
      ).rejects.toMatchObject(TOO_LARGE);
  });
});

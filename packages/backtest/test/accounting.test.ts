import { backtest, backtestTable, backtestToJson } from "@riskbudget/backtest";
import { largestDifference, randomHistory, weekdays } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { tradeDates, weightRows } from "./support.ts";

const WINDOW = [
  [0.01, 0.02],
  [0.02, -0.01],
];
const history = {
  assets: ["A", "B"],
  kind: "returns",
  values: [...WINDOW, [0.2, -0.2], [0.5, 0], [-0.1, 0.3]],
};
const byHand = () =>
  backtest({ history, strategies: ["ew"], window: 2, rebalance: { every: 2 }, cost: 0.01, rowsPerYear: 3 });

describe("a backtest that can be worked by hand", () => {
  it("lets weights drift, and charges costs on the trade from the drifted weights", async () => {
    const result = await byHand();
    const [{ weights, turnover, returns, wealth, statistics }] = result.strategies;
    // 50:50 drifts to 60:40, and then to 90:40, from which 25/130 is sold and as much is bought.
    expect(largestDifference(weights, [0.5, 0.5, 0.6, 0.4, 0.5, 0.5])).toBeLessThan(1e-15);
    expect(largestDifference(turnover, [1, 0, 5 / 13])).toBeLessThan(1e-15);
    expect(largestDifference(returns, [-0.01, 0.3, (1 - 0.05 / 13) * 1.1 - 1])).toBeLessThan(1e-15);
    expect(largestDifference(wealth, [0.99, 1.287, 1.410255])).toBeLessThan(1e-14);
    expect(statistics.turnover).toBeCloseTo(18 / 13, 14);
    expect(statistics.rebalances).toBe(2);
    expect(result).toMatchObject({ dated: false, startDate: "row 2", dates: ["row 3", "row 4", "row 5"] });
  });

  it("exports its series by date", async () => {
    const result = await byHand();
    expect(backtestTable(result, "weights").slice(0, 2)).toEqual([
      ["date", "strategy", "A", "B"],
      ["row 3", "ew", 0.5, 0.5],
    ]);
    expect(backtestTable(result, "wealth").slice(0, 2)).toEqual([
      ["date", "ew"],
      ["row 3", 0.99],
    ]);
    expect(backtestTable(result, "returns")[1]).toEqual(["row 3", -0.01]);
    expect(backtestToJson(result).strategies.ew.weights).toEqual(weightRows(result));
    expect(backtestToJson(result, { series: false }).strategies.ew).not.toHaveProperty("weights");
  });

  it("gives the same from prices, returns and losses", async () => {
    const prices = [[1, 1]];
    for (const row of history.values) prices.push(row.map((value, i) => prices.at(-1)[i] * (1 + value)));
    const losses = history.values.map((row) => row.map((value) => -value));
    for (const other of [
      { kind: "prices", values: prices },
      { kind: "losses", values: losses },
    ]) {
      const { strategies } = await backtest({
        history: { ...history, ...other },
        strategies: ["ew"],
        window: 2,
      });
      expect(largestDifference(strategies[0].returns, [0, 0.25, 0.1])).toBeLessThan(1e-15);
    }
  });

  it("stays ruined after a total loss", async () => {
    const values = [...WINDOW, [-1, -1], [0.5, 0.5]];
    const { strategies } = await backtest({ history: { ...history, values }, strategies: ["ew"], window: 2 });
    expect(strategies[0].statistics).toMatchObject({ finalWealth: 0, annualReturn: -1, maxDrawdown: -1 });
  });
});

describe("the statistics", () => {
  const single = (returns, options = {}) =>
    backtest({
      history: {
        assets: ["A"],
        kind: "returns",
        values: [0.01, 0.02, ...returns].map((value) => [value]),
        ...options,
      },
      strategies: ["ew"],
      window: 2,
    });

  it("are annualised by the dates, and split by calendar year", async () => {
    const dates = ["2019-09-30", "2019-10-31", "2019-11-30", "2019-12-31", "2020-01-31", "2020-02-29"];
    const { settings, strategies, assetStatistics } = await single([-0.1, -0.2, 0.5, 0.2], { dates });
    const { statistics } = strategies[0];
    expect(settings.rowsPerYear).toBe(12);
    expect(statistics.annualReturn).toBeCloseTo(1.296 ** 3 - 1, 12);
    expect(statistics.volatility).toBeCloseTo(Math.sqrt(0.1 * 12), 12);
    expect(statistics.sharpe).toBeCloseTo((1.296 ** 3 - 1) / Math.sqrt(1.2), 12);
    expect(statistics.maxDrawdown).toBeCloseTo(-0.28, 12);
    expect(statistics.yearlySharpe).toEqual([
      { year: 2019, periods: 2, sharpe: Number.NaN, partial: true },
      { year: 2020, periods: 2, sharpe: Number.NaN, partial: true },
    ]);
    expect(statistics).toMatchObject(assetStatistics[0]);
  });

  it("annualise half a year's Sharpe ratio, and mark it", async () => {
    const dates = ["2019-11", "2019-12", "2020-01", "2020-02", "2020-03", "2020-04", "2020-05", "2020-06"];
    const { strategies } = await single([0.5, 0.2, 0.5, 0.2, 0.5, 0.2], { dates });
    expect(strategies[0].statistics.yearlySharpe).toEqual([
      {
        year: 2020,
        periods: 6,
        sharpe: expect.closeTo((1.8 ** 6 - 1) / Math.sqrt(0.027 * 12), 10),
        partial: true,
      },
    ]);
  });

  it("take VaR and ES from the worst 5% of rows", async () => {
    const { strategies } = await single(Array.from({ length: 50 }, (_, i) => (i - 10) / 100));
    expect(strategies[0].statistics.valueAtRisk).toBeCloseTo(-0.08, 14);
    expect(strategies[0].statistics.expectedShortfall).toBeCloseTo(-(0.1 + 0.09 + 0.04) / 2.5, 14);
  });

  it("give no Sharpe ratio without volatility, and say that undated rows are taken for days", async () => {
    const { strategies, warnings } = await single([0.1, 0.1, 0.1]);
    expect(strategies[0].statistics).toMatchObject({ volatility: 0, sharpe: Number.NaN });
    expect(warnings).toEqual([expect.stringContaining("252")]);
  });
});

describe("a history with four days in a week", () => {
  it("is annualised by its true count, with a warning unless the rows per year are given", async () => {
    const dates = weekdays(400).filter((_, day) => day % 5 < 4);
    const options = { history: { ...randomHistory(320), dates }, strategies: ["ew"], window: 12 };
    const counted = await backtest(options);
    expect(counted.warnings).toEqual([expect.stringMatching(/209\.6 rows, not the usual 252/)]);
    expect(counted.settings.rowsPerYear).toBeCloseTo((307 * 365.25) / 535, 10);
    const { warnings, strategies } = await backtest({ ...options, rowsPerYear: 307 });
    expect(warnings).toEqual([]);
    expect(strategies[0].statistics.annualReturn).toBeCloseTo(strategies[0].wealth.at(-1) - 1, 13);
  });
});

describe("the calendar", () => {
  const daily = randomHistory(45);
  const trades = async (rebalance, history = daily) =>
    tradeDates(await backtest({ history, strategies: ["ew"], window: 12, rebalance }));

  it("trades at the close of each month's first row", async () => {
    expect(await trades("monthly")).toEqual(["2020-01-22", "2020-02-03", "2020-03-02"]);
  });

  it("trades on Tuesday in a week without a Monday", async () => {
    const dates = weekdays(46).filter((date) => date !== "2020-02-03");
    expect((await trades("weekly", { ...daily, dates })).slice(0, 4)).toEqual([
      "2020-01-22",
      "2020-01-27",
      "2020-02-04",
      "2020-02-10",
    ]);
  });

  it("counts rows from the first trade", async () => {
    expect(await trades({ every: 15 })).toEqual(["2020-01-22", "2020-02-12", "2020-03-04"]);
  });

  it("earns its first return on or after the start", async () => {
    const result = await backtest({ history: daily, strategies: ["ew"], window: 12, start: "2020-02" });
    expect([result.startDate, result.dates[0]]).toEqual(["2020-01-31", "2020-02-03"]);
  });
});

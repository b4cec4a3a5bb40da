import { backtest } from "@riskbudget/backtest";
import { changed, randomHistory, weekdays } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { tradeDates } from "./support.ts";

const history = randomHistory(140);
const run = (options) => backtest({ history, window: 60, ...options });

describe("a backtest's warnings", () => {
  it("sum up the many ways in which constraints bind, and keep each under the strategy", async () => {
    const { warnings, strategies } = await run({
      history: randomHistory(200, 1, [..."ABCDEFGH"]),
      window: 20,
      strategies: ["sdrp"],
      mandate: { maxWeight: 0.16 },
    });
    const counts = strategies[0].warnings.map(({ count }) => count);
    expect(counts.length).toBeGreaterThan(3);
    const most = Math.max(...counts);
    const others = counts.reduce((total, count) => total + count) - most;
    expect(warnings).toEqual([expect.stringMatching(`^sdrp: on ${most} dates.* came ${others} more times`)]);
  });

  it("say that a drift rule never leaves a single asset", async () => {
    const strategies = ["ew", { name: "all in", weights: () => ({ B: 1 }) }];
    const result = await run({ strategies, rebalance: { drift: 0.01 } });
    expect(tradeDates(result, 1)).toHaveLength(1);
    expect(result.warnings).toEqual([expect.stringMatching(/^all in: .* one asset alone/)]);
    expect((await run({ strategies })).warnings).toEqual([]);
  });

  it("say which shared constraints a strategy's own mandate sets aside", async () => {
    const budgets = { A: 9, B: 1, C: 1 };
    const strategies = [
      "gmv",
      { strategy: "sdrp", name: "free", mandate: { budgets } },
      { strategy: "sdrp", mandate: { budgets, maxWeight: 1 } },
    ];
    const { warnings } = await run({ strategies, mandate: { maxWeight: 0.4 } });
    expect(warnings).toEqual([expect.stringMatching(/^free has a mandate .* maxWeight\./)]);
  });

  it("say for which strategies a minimum return spans several rows", async () => {
    const options = { strategies: ["sdrp", "grp90"], window: 135, mandate: { minReturn: -0.5 } };
    expect((await run(options)).warnings).toEqual([expect.stringMatching(/^For grp90 the minimum return/)]);
    expect((await run({ ...options, horizon: 1 })).warnings).toEqual([]);
  });

  it("say when a holiday puts off the start", async () => {
    const options = {
      history: changed(history, (price, row, asset) => (row === 99 && asset === 1 ? Number.NaN : price)),
      universe: "changing",
      strategies: ["ew"],
    };
    const { dates, warnings } = await run({ ...options, start: history.dates[100] });
    expect(dates[0]).toBe(history.dates[101]);
    expect(warnings).toEqual([expect.stringContaining(`the first return is that of ${history.dates[101]}`)]);
    expect((await run({ ...options, start: history.dates[101] })).warnings).toEqual([]);
  });

  it("pass over the usual holidays of an exchange, but tell of 238 trading days a year", async () => {
    const warningsWith = async (holidayEvery) => {
      const dates = weekdays(660)
        .filter((_, day) => day % holidayEvery !== 0)
        .slice(0, 600);
      return (await run({ history: { ...randomHistory(600), dates }, strategies: ["ew"] })).warnings;
    };
    expect(await warningsWith(29)).toEqual([]);
    expect(await warningsWith(11)).toEqual([expect.stringContaining("237.8 rows")]);
  });

  it("report whatever a function throws", async () => {
    const weights = () => {
      throw Object.create(null);
    };
    const { strategies, dates } = await run({ strategies: [{ name: "odd", weights }] });
    expect(strategies[0].failures.map(({ date }) => date)).toEqual(dates);
  });
});

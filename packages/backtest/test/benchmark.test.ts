import { backtest, backtestTable, backtestToJson } from "@riskbudget/backtest";
import { expect, test } from "vitest";
import { calendarHistory, weightRows } from "./support.ts";

// After a window of two returns, A earns 10%, −20%, 10% and 25%, and B half as much.
const returns = [0.01, -0.01, 0.1, -0.2, 0.1, 0.25].map((value) => [value, value / 2]);
const prices = [[1, 1]];
for (const row of returns) prices.push(row.map((r, i) => prices.at(-1)[i] * (1 + r)));
const study = { history: { assets: ["A", "B"], values: prices }, window: 2, rowsPerYear: 4 };

test("the ratios and the comparison with a benchmark, by hand", async () => {
  const result = await backtest({ ...study, strategies: ["fixed:A=1"], benchmark: { B: 1 } });
  const [own, benchmark] = result.strategies.map(({ statistics }) => statistics);
  const excess = 0.21 - (1.05 * 0.9 * 1.05 * 1.125 - 1);
  const expected = {
    sortino: 0.21 / 0.2,
    calmar: 0.21 / 0.2,
    longestDrawdown: 2,
    beta: 2,
    excessReturn: excess,
    trackingError: own.volatility / 2,
    informationRatio: excess / (own.volatility / 2),
  };
  for (const [key, value] of Object.entries(expected)) expect(own[key], key).toBeCloseTo(value, 12);
  expect(benchmark).toMatchObject({ beta: 1, trackingError: 0, excessReturn: 0 });
  expect(benchmark).not.toHaveProperty("informationRatio");
  expect(backtestToJson(result).benchmark).toBe("benchmark");
  expect(backtestTable(result, "statistics")[2].slice(-4)).toEqual([0, 0, "", 1]);
});

test("Sortino's gain and its losses are both measured from cash", async () => {
  // Cash earns 1% a row, so the one loss is 21%.
  const { strategies } = await backtest({ ...study, strategies: ["fixed:A=1"], riskFree: 1.01 ** 4 - 1 });
  expect(strategies[0].statistics.sortino).toBeCloseTo((1.21 - 1.01 ** 4) / 0.21, 12);
});

test("a strategy that never loses has no Sortino or Calmar ratio", async () => {
  const history = { assets: ["A"], values: [[1], [2], [3], [4], [6]] };
  const [{ statistics }] = (await backtest({ history, window: 2, strategies: ["ew"] })).strategies;
  expect([statistics.sortino, statistics.calmar, statistics.longestDrawdown]).toEqual([
    undefined,
    undefined,
    0,
  ]);
});

test("fixed weights can be written in several ways, and no mandate binds the benchmark", async () => {
  const result = await backtest({
    ...study,
    strategies: ["ew", "fixed:A=75%,B=25%", { objective: { name: "fixed", weights: { B: "25%", A: 0.75 } } }],
    mandate: { maxWeight: 0.6 },
    benchmark: new Map([
      ["A", 0.75],
      ["B", 0.25],
    ]),
  });
  for (const k of [1, 2, 3]) expect(weightRows(result, k)).toEqual(Array(4).fill([0.75, 0.25]));
  expect((await backtest({ ...study, strategies: ["ew"], benchmark: "ew" })).strategies).toHaveLength(1);
});

test("the weight of an asset that is not in the universe goes to the others, with a warning", async () => {
  const history = calendarHistory(40, { A: () => true, B: () => true, C: (day) => day >= 20 });
  const benchmark = { A: 0.375, B: 0.125, C: 0.5 };
  const result = await backtest({ history, window: 5, universe: "changing", strategies: ["ew"], benchmark });
  const rows = weightRows(result, 1);
  expect([rows[0], rows.at(-1)]).toEqual([
    [0.75, 0.25, 0],
    [0.375, 0.125, 0.5],
  ]);
  expect(result.diagnostics.map(({ code }) => code)).toContain("absent-weights");
});

test.each([
  [{ benchmark: { A: 60, B: 40 } }, /add up to 100, not 1/],
  [{ benchmark: { A: 0.6, B: 0.3 } }, /add up to 0.9/],
  [{ benchmark: { SPY: 1 } }, /Unknown asset "SPY" in the benchmark/],
  [{ benchmark: "gmv" }, /neither a strategy nor an asset/],
  [{ strategies: ["fixed"] }, /needs its weights/],
  [{ strategies: ["fixed:A=0.5,A=0.5"] }, /twice/],
  [{ strategies: ["fixed:A=2,B=-1"] }, /0 or more/],
])("%j is refused", async (options, message) => {
  await expect(backtest({ ...study, strategies: ["ew"], ...options })).rejects.toThrow(message);
});

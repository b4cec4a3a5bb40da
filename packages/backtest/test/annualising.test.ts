import { backtest, backtestTable, paperPreset } from "@riskbudget/backtest";
import { expect, it } from "vitest";
import { calendarHistory, isWeekday } from "./support.ts";

const fourDays = (day) => day % 7 < 4;
const run = (history, options = {}) => backtest({ history, strategies: ["ew"], window: 20, ...options });

it("gives the growth and turnover of a calendar year, unless the paper's preset is used", async () => {
  const history = calendarHistory(1000, { A: fourDays, B: fourDays });
  const { strategies, startDate, dates } = await run(history);
  const [{ statistics, turnover }] = strategies;
  const years = (Date.parse(dates.at(-1)) - Date.parse(startDate)) / (365.25 * 864e5);
  expect(statistics.annualReturn).toBeCloseTo(statistics.finalWealth ** (1 / years) - 1, 12);
  expect(statistics.turnover).toBeCloseTo(turnover.reduce((total, one) => total + one) / years, 12);
  const paper = await run(history, { ...paperPreset(), strategies: ["ew"], window: 20 });
  expect(paper.settings.rowsPerYear).toBe(252);
});

it("counts each asset's own rows in a changing universe", async () => {
  const history = calendarHistory(1000, { A: () => true, B: (day) => day > 300 && fourDays(day) });
  const { settings, assetStatistics, diagnostics } = await run(history, { universe: "changing" });
  expect(settings.rowsPerYear).toBe(365);
  expect(assetStatistics.map(({ rowsPerYear }) => Math.round(rowsPerYear / 5) * 5)).toEqual([365, 210]);
  expect(diagnostics[0]).toMatchObject({ code: "miscounted-year", assets: ["B"] });
});

it("marks a part of a year, and gives a few rows no Sharpe ratio", async () => {
  const result = await run(calendarHistory(734, { A: isWeekday, B: isWeekday }));
  expect(backtestTable(result, "yearly-sharpe")).toEqual([
    ["year", "ew", "partial"],
    [2021, expect.toSatisfy(Number.isFinite), 1],
    [2022, expect.toSatisfy(Number.isFinite), 0],
    [2023, Number.NaN, 1],
  ]);
  expect(result.strategies[0].statistics.extrapolated).toBeUndefined();
  const short = await run(calendarHistory(40, { A: isWeekday, B: isWeekday }));
  expect(short.strategies[0].statistics.extrapolated).toBe(true);
});

import { backtest, backtestTable, paperPreset } from "@riskbudget/backtest";
import { returnStatistics } from "@riskbudget/core";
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

it("keeps the usual count of any frequency under the paper's preset, and says where the dates disagree", async () => {
  const paper = { ...paperPreset(), strategies: ["ew"], window: 20 };
  const mondays = (day) => day % 7 === 0;
  const weekly = await run(calendarHistory(1000, { A: mondays, B: mondays }), paper);
  expect(weekly).toMatchObject({ settings: { rowsPerYear: 52 }, warnings: [] });
  const { warnings } = await run(calendarHistory(1000, { A: fourDays, B: fourDays }), paper);
  expect(warnings).toEqual([
    expect.stringMatching(/has 20\d(\.\d)? rows, but annual figures count the usual 252/),
  ]);
});

it.each([
  ["a hole", (day) => isWeekday(day) && (day < 400 || day > 800)],
  ["monthly rows before daily ones", (day) => (day < 1400 ? day % 30 === 0 : isWeekday(day))],
])("gives the growth of a calendar year over prices with %s", async (_, calendar) => {
  const { strategies, startDate, dates } = await run(calendarHistory(2000, { A: calendar, B: calendar }));
  const [{ statistics }] = strategies;
  const years = (Date.parse(dates.at(-1)) - Date.parse(startDate)) / (365.25 * 864e5);
  expect(statistics.annualReturn).toBeCloseTo(statistics.finalWealth ** (1 / years) - 1, 12);
});

it("keeps 252 for daily returns from which the reader dropped rows", async () => {
  const prices = calendarHistory(1000, { A: fourDays, B: fourDays });
  const values = prices.values.map((row) => row.map((price) => (price % 1) / 100));
  const history = { ...prices, kind: "returns", values };
  expect((await run({ ...history, provenance: { droppedRows: 140 } })).settings.rowsPerYear).toBe(252);
  expect((await run(history)).settings.rowsPerYear).toBeCloseTo((4 * 365.25) / 7, 0);
});

it.each([
  ["a part of a year with every day", (day) => day > 2900 || isWeekday(day), 3200, -1, 365, true],
  [
    "a monthly year",
    (day) => (day < 1400 ? new Date(Date.UTC(2021, 0, 4 + day)).getUTCDate() === 15 : isWeekday(day)),
    2000,
    1,
    12,
    undefined,
  ],
])("annualises %s by its own rows", async (_, calendar, days, at, rows, partial) => {
  const { strategies, dates } = await run(calendarHistory(days, { A: calendar, B: calendar }));
  const found = strategies[0].statistics.yearlySharpe.at(at);
  const own = strategies[0].returns.filter((_, t) => dates[t].startsWith(String(found.year)));
  expect(found.sharpe).toBe(returnStatistics(own, rows).sharpe);
  expect(found.partial).toBe(partial);
});

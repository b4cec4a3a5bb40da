import { backtest } from "@riskbudget/backtest";
import { describe, expect, it } from "vitest";
import { calendarHistory, isWeekday, weightRows } from "./support.ts";

const always = () => true;
const run = (days, calendars, options = {}) =>
  backtest({
    history: calendarHistory(days, calendars),
    strategies: ["ew"],
    window: 20,
    universe: "changing",
    ...options,
  });
/** The assets held, each time that they change. */
const holdings = (result) =>
  weightRows(result)
    .map((row) =>
      result.assets
        .filter((_, i) => row[i] > 0)
        .sort()
        .join(),
    )
    .filter((held, t, all) => held !== all[t - 1]);
const singles = ({ diagnostics }) => diagnostics.filter(({ code }) => code === "single-asset");

describe("admission, in either order of the columns", () => {
  it.each([
    ["joins a coin with a stock", { A: always, B: isWeekday }, ["A,B"]],
    [
      "waits for a first price that a holiday put off",
      { A: isWeekday, B: (day) => day > 6 && isWeekday(day) },
      ["A,B"],
    ],
    [
      "joins a later group as one",
      { A: always, B: (day) => day > 48, C: (day) => day > 48 && isWeekday(day) },
      ["A", "A,B,C"],
    ],
    [
      "takes back a group as one",
      { A: always, B: (day) => day < 40 || day > 76, C: (day) => (day < 40 || day > 76) && isWeekday(day) },
      ["A,B,C", "A", "A,B,C"],
    ],
    ["does not wait for a sparse asset", { A: always, B: isWeekday, C: (day) => day % 14 === 0 }, ["A,B"]],
  ])("%s", async (_, calendars, expected) => {
    for (const entries of [Object.entries(calendars), Object.entries(calendars).reverse()])
      expect(holdings(await run(140, Object.fromEntries(entries)))).toEqual(expected);
  });

  it("does not leave the universe to a younger coin that fills its window first", async () => {
    const result = await run(220, { A: (day) => day > 20, B: isWeekday, C: isWeekday }, { window: 100 });
    expect(holdings(result)).toEqual(["B,C", "A,B,C"]);
  });

  it("depends on no later row", async () => {
    const calendars = {
      A: always,
      B: (day) => day > 1 && isWeekday(day),
      C: (day) => day > 30,
      D: (day) => day > 32 && day % 9 > 1,
    };
    const whole = weightRows(await run(90, calendars, { maxGap: 5 }));
    for (let days = 33; days < 90; days++) {
      const part = weightRows(await run(days, calendars, { maxGap: 5 }));
      expect(part).toEqual(whole.slice(0, part.length));
    }
  });
});

describe("having only one asset to hold", () => {
  it("is told with the asset and the dates", async () => {
    expect(singles(await run(90, { A: always, B: (day) => day >= 30 }))).toMatchObject([
      { assets: ["A"], rows: ["2021-01-25", "2021-02-23"], option: "universe" },
    ]);
  });

  it.each([
    [{ budgets: { A: 1, B: 0 } }, ["sdrp"], "sdrp:"],
    [{ maxWeight: { B: 0 } }, ["ew", "gmv"], "ew and gmv:"],
  ])("is told where the mandate %j is the cause", async (mandate, strategies, names) => {
    expect(singles(await run(40, { A: always, B: always }, { mandate, strategies }))).toMatchObject([
      { assets: ["A"], option: "mandate", message: expect.stringContaining(names) },
    ]);
  });

  it("is not told of a history of one asset, or of a strategy that prefers one", async () => {
    expect(singles(await run(40, { A: always }))).toEqual([]);
    const options = { strategies: ["mmv"], mandate: { constraints: ["A + B >= 0.5"] } };
    expect(singles(await run(60, { A: always, B: always }, options))).toEqual([]);
  });
});

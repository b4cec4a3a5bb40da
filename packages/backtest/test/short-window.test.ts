import { backtest } from "@riskbudget/backtest";
import { changed, randomHistory, rejection } from "@riskbudget/testing";
import { expect, it } from "vitest";
import { calendarHistory } from "./support.ts";

const run = (strategy, options) =>
  backtest({
    history: randomHistory(105),
    strategies: ["ew", strategy],
    rebalance: { every: 40 },
    ...options,
  });

it.each([
  ["rpa95", {}, 100],
  ["student-t/es", {}, 20],
  ["grp95", {}, 3],
  ["historical/es", { horizon: 10 }, 11],
])("refuses %s a window below its least, and runs it on that", async (strategy, options, least) => {
  expect(await rejection(run(strategy, { ...options, window: least - 1 }))).toMatchObject({
    code: "window-too-short",
    option: "window",
    message: expect.stringContaining(`at least ${least} returns`),
  });
  const { diagnostics } = (await run(strategy, { ...options, window: least })).strategies[1];
  expect(diagnostics.map(({ code }) => code)).not.toContain("short-history");
});

it("lets an expanding window through only if it grows long enough", async () => {
  const { failures, statistics } = (await run("rpa95", { window: 60, expanding: true })).strategies[1];
  expect([failures.length, statistics.rebalances]).toEqual([1, 1]);
  expect((await rejection(run("rpa95", { window: 50, expanding: true }))).code).toBe("window-too-short");
});

it("asks only what the members of a changing universe need", async () => {
  const calendars = Object.fromEntries(Array.from("ABCDEFGHIJKLMNO", (name) => [name, () => true]));
  const full = calendarHistory(90, calendars);
  expect((await rejection(run("student-t/es", { history: full, window: 22 }))).message).toContain(
    "at least 25",
  );
  const history = changed(full, (price, row, i) => (i > 2 && row < 40 ? Number.NaN : price));
  const { strategies } = await run("student-t/es", { history, window: 22, universe: "changing" });
  expect(strategies[1].statistics.rebalances).toBeGreaterThan(0);
});

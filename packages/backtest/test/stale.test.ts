import { backtest } from "@riskbudget/backtest";
import { describe, expect, it } from "vitest";
import { calendarHistory, isWeekday } from "./support.ts";

const history = calendarHistory(700, { A: isWeekday, B: isWeekday });
const { dates } = history;
const frozen = (first, last) => ({
  ...history,
  values: history.values.map(([a, b], t) => [a, t >= first && t <= last ? history.values[first - 1][1] : b]),
});
async function stale(history, options = {}) {
  const { diagnostics } = await backtest({ history, strategies: ["ew"], window: 50, ...options });
  return diagnostics.filter(({ code }) => code === "stale-series");
}

describe("a history that the user built", () => {
  it("draws a warning for a frozen price, by asset and dates", async () => {
    expect(await stale(frozen(100, 159))).toMatchObject([{ assets: ["B"], rows: [dates[100], dates[159]] }]);
  });

  it("draws one for zeros before a listing", async () => {
    const { values } = frozen(1, 80);
    const returns = values.slice(1).map((row, t) => row.map((price, i) => price / values[t][i] - 1));
    expect(
      await stale({ ...history, kind: "returns", dates: dates.slice(1), values: returns }),
    ).toMatchObject([{ assets: ["B"], rows: [dates[1], dates[80]] }]);
  });

  it("draws none if it is sound, or if the run ends before the first window", async () => {
    expect(await stale(history)).toEqual([]);
    expect(await stale(frozen(100, 159), { start: dates[300] })).toEqual([]);
  });
});

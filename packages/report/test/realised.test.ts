import { backtest } from "@riskbudget/backtest";
import { backtestPage } from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import { expect, it } from "vitest";
import { BROKEN, madeUpReturns, readPage } from "./read-page.ts";

it("shows how a backtest's budgets and forecasts held, or that the forecasts are absent", async () => {
  const result = await backtest({
    history: { kind: "returns", assets: ["A", "B", "C"], values: madeUpReturns(150, 3) },
    strategies: [{ strategy: "sdrp", mandate: { groups: { Pair: ["A", "B"] } } }, "ew"],
    benchmark: "ew",
    window: 50,
    rebalance: { every: 10 },
  });
  const [parity, { forecasts: _, ...equal }] = result.strategies;
  const markup = backtestPage({ ...result, strategies: [parity, equal] }, { document: createDocument() });
  expect(markup).not.toMatch(BROKEN);
  const page = readPage(markup);
  const share = `${(100 * parity.realised.groups[0].share).toFixed(1)}%`;
  expect(page.section("Did the budgets hold?").textContent).toContain(`Pair66.7%${share}`);
  expect(page.rows("Forecasts against outcomes")).toMatchObject([
    { Strategy: "sdrp", Forecast: "95%, 1 row", Expected: "0.5", "Kupiec p": "too few" },
  ]);
  expect(page.text).toContain("The forecasts of ew are absent");
  expect(page.rows("Sharpe ratio less the benchmark's")).toMatchObject([{ Strategy: "sdrp" }]);
});

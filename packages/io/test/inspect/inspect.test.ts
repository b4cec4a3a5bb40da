import { inspect } from "@riskbudget/io";
import { weekdays } from "@riskbudget/testing";
import { expect, it } from "vitest";
import { CLEAN, lines, sourcesOf } from "../support.ts";

it("gives the statistics that pandas and NumPy give", async () => {
  const [alfa] = (await inspect(sourcesOf(CLEAN))).assets;
  expect(alfa.volatility).toBeCloseTo(0.17290185136181313, 12);
  expect(alfa.return).toBeCloseTo(-0.6091946747491408, 12);
  expect(alfa.sharpe).toBeCloseTo(-0.6091946747491408 / 0.17290185136181313, 11);
  expect(alfa.maxDrawdown).toBeCloseTo(-0.2707037740918, 12);
  expect(alfa.valueAtRisk).toBeCloseTo(-0.02281662, 8);
  expect(alfa.expectedShortfall).toBeCloseTo(-(0.02554126 + 0.02531471 + 0.02441576 + 0.02397648) / 4, 8);
});

it("describes each asset on its own rows, even where they share none", async () => {
  const text = lines(
    "Date;A;B;Note",
    "31.01.2023;100;;x",
    "28.02.2023;110,0;;x",
    "31.03.2023;;5;x",
    "30.06.2023;;4;x",
  );
  const inspection = await inspect(sourcesOf(text));
  expect(inspection).toMatchObject({
    rows: 4,
    completeRows: 0,
    frequency: { name: "monthly", perYear: 12 },
    gaps: [{ after: "2023-03-31", before: "2023-06-30", days: 91 }],
    files: [
      { format: "text with semicolons", layout: "wide", dateFormat: "day/month/year", decimal: "comma" },
    ],
    assets: [
      { name: "A", values: 2, missing: 2, last: "2023-02-28", volatility: Number.NaN },
      { name: "B", first: "2023-03-31" },
    ],
  });
  expect(inspection.assets[0].return).toBeCloseTo(1.1 ** 12 - 1, 12);
  expect(inspection.files[0].columns.map(({ use }) => use)).toEqual(["date", "asset", "asset", "unused"]);
});

it.each([
  [1, "daily", 365],
  [7, "weekly", 52],
  [91, "quarterly", 4],
])("takes a step of %i days as %s", async (days, name, perYear) => {
  const rows = Array.from({ length: 30 }, (_, i) => `${new Date(i * days * 864e5).toISOString()},${100 + i}`);
  expect((await inspect(sourcesOf(lines("Date,A", rows)))).frequency).toEqual({ name, perYear });
});

it("gives a price that grows at a fixed rate no volatility, and so no Sharpe ratio", async () => {
  const rows = weekdays(50).map((date, i) => `${date},${100 * 1.0001 ** i}`);
  const [cash] = (await inspect(sourcesOf(lines("Date,Cash", rows)))).assets;
  expect(cash).toMatchObject({ volatility: 0, sharpe: Number.NaN, maxDrawdown: 0 });
  expect(cash.return).toBeCloseTo(1.0001 ** 252 - 1, 12);
});

it("annualises each asset by its own dates, unless the rows per year are given", async () => {
  const rows = weekdays(1001).map((date, i) => `${date},${100 + i},${i % 5 === 2 ? "" : 100 + i}`);
  const sources = sourcesOf(lines("Date,A,B", rows));
  const { assets, diagnostics } = await inspect(sources);
  for (const asset of assets) expect(asset.return).toBeCloseTo(11 ** (365.25 / 1400) - 1, 12);
  expect(diagnostics.at(-1)).toMatchObject({ code: "miscounted-year", assets: ["A", "B"] });
  const given = await inspect(sources, { rowsPerYear: 1000 });
  expect(given.assets[0].return).toBeCloseTo(10, 11);
  expect(given.diagnostics.map(({ code }) => code)).not.toContain("miscounted-year");
  await expect(inspect(sources, { rowsPerYear: 0 })).rejects.toMatchObject({ option: "rowsPerYear" });
});

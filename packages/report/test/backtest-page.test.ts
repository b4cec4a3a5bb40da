import { backtest, paperPreset } from "@riskbudget/backtest";
import { backtestPage } from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import { describe, expect, it } from "vitest";
import { rankAssets } from "../src/backtest/assets.ts";
import { pricesOf } from "../src/backtest/paths.ts";
import { bandsOf } from "../src/backtest/weights.ts";
import { placesOf } from "../src/backtest/yearly.ts";
import { BROKEN, HOSTILE_NAMES, madeUpReturns, readPage } from "./read-page.ts";

const day = (row) => new Date(Date.UTC(2000, 0, 1 + row)).toISOString().slice(0, 10);

function historyOf(values, { dated = true, assets = values[0].map((_, i) => `S${i}`) } = {}) {
  return { kind: "returns", values, assets, dates: dated ? values.map((_, row) => day(row)) : undefined };
}

function pageOf(result) {
  const markup = backtestPage(result, { document: createDocument() });
  expect(markup).not.toMatch(BROKEN);
  return { markup, ...readPage(markup) };
}

const run = (history, options) => backtest({ history, strategies: ["ew"], window: 10, ...options });

describe("the page of a backtest", () => {
  it("draws the deepest drawdown of the table, though it lasted one date in thousands", async () => {
    const values = Array.from({ length: 4000 }, () => [0]);
    [values[1234][0], values[1235][0]] = [-0.4, 1];
    const page = pageOf(await run(historyOf(values)));
    expect(page.rows("Summary statistics")).toMatchObject([
      { "Max drawdown": "−40.00%", "Final wealth": "120.0" },
    ]);
    expect(page.section("Drawdowns").textContent).toContain(`−40.00% on ${day(1234)}`);
    const chart = page.chart("Drawdowns of ew");
    const path = chart.querySelector('[aria-label="area"] path').getAttribute("d");
    const lowest = Math.max(...Array.from(path.matchAll(/,([\d.]+)/g), ([, y]) => Number(y)));
    const tick = page.all("text", chart).find(({ textContent }) => textContent === "−40%");
    expect(tick.getAttribute("transform")).toMatch(new RegExp(`,${lowest}\\)`));
    expect(page.titles).not.toContain("Pairwise returns");
  });

  it("lists and marks failed dates, and shows the cash held before the first purchase", async () => {
    const failing = new Set([9, 10, 11, 20].map(day));
    const weights = ({ date }) => {
      if (failing.has(date)) throw new Error("No signal");
      return [0.5, 0.5];
    };
    const result = await run(historyOf(madeUpReturns(40, 2)), {
      strategies: ["ew", { name: "mine", weights }],
    });
    const page = pageOf(result);
    expect(page.all(".bad")[0].textContent).toContain("1 strategy failed on some dates: mine");
    expect(page.rows("Summary statistics").map((row) => row["Failed dates"])).toEqual(["0", "4"]);
    expect(page.rows("Failed dates")).toMatchObject([
      {
        Strategy: "mine",
        Dates: `${day(10)} to ${day(12)} and ${day(21)}`,
        "Reason, as first given": expect.stringContaining("No signal"),
      },
    ]);
    for (const label of ["Weights of mine", "Drawdowns of mine"])
      expect(page.chart(label).querySelector('[aria-label="failed dates"]').getAttribute("d")).toMatch(
        /^(M[\d.]+,2v6){4}$/,
      );
    const cash = bandsOf(result, result.strategies[1], rankAssets(result)).at(-1);
    expect(cash.name).toMatch(/^Cash/);
    expect(Array.from(cash.values.subarray(0, 4))).toEqual([1, 1, 1, 0]);
  });

  it("marks the best three of a year, and flags a year that is not whole", async () => {
    const hold = (share) => ({ name: `hold ${share}`, weights: () => [share, 1 - share] });
    // The two assets swing alike, so the Sharpe ratio rises with the weight of the first, which drifts up.
    const values = madeUpReturns(500, 1).map(([swing]) => [swing + 0.002, swing]);
    const page = pageOf(await run(historyOf(values), { strategies: [0.5, 1, 0, 0.75, 0.25].map(hold) }));
    const rows = page.all("tr", page.section("Sharpe ratio by year"));
    expect(rows[0].children.map((cell) => cell.textContent)).toEqual(["Strategy", "2000", "2001*"]);
    expect(rows.slice(1).map((row) => row.children[1].querySelector("sup")?.textContent)).toEqual([
      "3",
      "1",
      undefined,
      "2",
      undefined,
    ]);
  });

  it("lets ties share a place, and gives none to the last or to a ratio that is not defined", () => {
    expect(placesOf([2, 2 + 1e-15, Number.NaN, 1, 0.5, 0])).toEqual([
      1,
      1,
      undefined,
      3,
      undefined,
      undefined,
    ]);
    expect(placesOf([-1, -2])).toEqual([1, undefined]);
  });

  it("draws rows without dates by their number, and states the options and the seed", async () => {
    const options = { seed: 42, cost: 0.001, rebalance: { every: 5 }, strategies: ["ew", "gmv"] };
    const page = pageOf(await run(historyOf(madeUpReturns(60, 2), { dated: false }), options));
    expect(page.chart("Wealth").textContent).toContain("row 30");
    expect(page.section("Sharpe ratio by year").querySelector("table")).toBeNull();
    expect(page.section("Data and options").textContent).toMatch(/every 5 rows, at a cost of 10 bp.*Seed42/);
  });

  it.each([
    ["one return", madeUpReturns(11, 2)],
    ["returns that are all 0", Array.from({ length: 15 }, () => [0, 0])],
    ["a near total loss", [...madeUpReturns(12, 2), [-0.9999, -0.9999], [0, 0]]],
  ])("draws every chart for %s", async (_, values) => {
    expect(pageOf(await run(historyOf(values), { strategies: ["ew", "gmv"] })).all("svg")).toHaveLength(9);
  });

  it("keeps names as text", async () => {
    const strategies = HOSTILE_NAMES.map((name) => ({ name, strategy: "ew" }));
    const page = pageOf(
      await run(historyOf(madeUpReturns(20, 3), { assets: HOSTILE_NAMES }), { strategies }),
    );
    expect(page.all("script, img, [src], [href], [onerror]")).toEqual([]);
    expect(page.rows("Assets")[0].Asset).toBe(HOSTILE_NAMES[0]);
  });

  it("draws no price before an asset's first, after its last, or over a long gap", () => {
    const gap = Number.NaN;
    const assetReturns = Float64Array.of(gap, 1, gap, 0.5, gap, gap, 1, gap);
    const result = { assets: ["A"], assetReturns, dates: Array(8), settings: { maxGap: 1 } };
    expect(Array.from(pricesOf(result, 0))).toEqual([gap, 100, 200, 200, 300, gap, gap, 600, gap]);
  });

  it("groups 500 assets into a few bands that still add up to 1, and lists them all", async () => {
    const result = await run(historyOf(madeUpReturns(20, 500)));
    const bands = bandsOf(result, result.strategies[0], rankAssets(result));
    expect(bands).toHaveLength(17);
    expect(bands.at(-1).name).toMatch(/to 500$/);
    expect(bands.reduce((total, { values }) => total + values[3], 0)).toBeCloseTo(1, 12);
    expect(pageOf(result).rows("Assets")).toHaveLength(500);
  });

  it("shows all of the paper's 29 portfolios over 3,142 dates in under 5 MB, with weights that never rest", async () => {
    const values = madeUpReturns(3152, 11);
    const long = await run(historyOf(values));
    const short = await run(historyOf(values.slice(0, 301)), {
      ...paperPreset(),
      window: 300,
      scenarios: 200,
    });
    const noise = madeUpReturns(3142, 11).flatMap((row) => {
      const total = row.reduce((sum, value) => sum + Math.abs(value), 0);
      return row.map((value) => Math.abs(value) / total);
    });
    const strategies = short.strategies.map(({ name, definition }, k) => ({
      ...long.strategies[0],
      name,
      definition,
      weights: Float64Array.from(noise),
      returns: Float64Array.from(long.dates, (_, row) => values[(row + k) % 3152][0]),
    }));
    const page = pageOf({ ...long, strategies });
    expect(Buffer.byteLength(page.markup)).toBeLessThan(5e6);
    expect(page.all("*").length).toBeLessThan(15_000);
    const legends = page
      .all(".legend", page.section("Wealth"))
      .map(({ children }) => children.map((item) => item.textContent));
    expect(legends[0]).toEqual(["sdrp", "msr", "gmv", "mmv", "ew", "grp95", "rpa95", "rpb95"]);
    expect(new Set(legends.flat()).size).toBe(29);
    for (const { name } of strategies)
      for (const kind of ["Weights", "Drawdowns", "Returns"])
        expect(page.markup).toContain(`"${kind} of ${name}"`);
  });
});

import { readFileSync } from "node:fs";
import { readHistory } from "@riskbudget/io";
import { describe, expect, it } from "vitest";
import {
  ASSETS,
  codesOf,
  DAYS,
  daysBetween,
  expectClean,
  fixture,
  inChunks,
  lines,
  plainRow,
  priceOn,
  RETURNS,
  read,
  refusal,
  sourcesOf,
  table,
  valuesOf,
} from "../support.ts";

const DATES = daysBetween("2020-01-01", "2021-06-30");
const QUOTES = ["A", "B"].flatMap((name, k) =>
  DATES.map((date, i) => ({
    name,
    k,
    date,
    i,
    price: priceOn(name, date),
    compact: date.replaceAll("-", ""),
  })),
);
type Quote = (typeof QUOTES)[number];
const ORDERS: Record<string, Quote[]> = {
  asset: QUOTES,
  "asset, newest first": QUOTES.toReversed(),
  date: QUOTES.toSorted((a, b) => a.i - b.i),
  nothing: QUOTES.map((_, i) => QUOTES[(i * 467) % QUOTES.length]),
};
const IDS = ["30001", "30002"];

describe.each(Object.entries(ORDERS))("a long table sorted by %s", (_, quotes) => {
  it.each<[string, (quote: Quote) => string | string[], object?, string[]?]>([
    ["ref_date,ticker,price_adjusted,ret_x,cumret_x", (q) => `${q.date},${q.name},${q.price},0.01,1.5`],
    ["Papier,Handelstag,Wert", (q) => `${q.name},${q.date},${q.price}`],
    [
      "Markt,Papier,Handelstag,Wert,Menge",
      (q) => `Wien,${q.name},${q.date},${q.price},${q.i}.5`,
      { column: "Wert" },
    ],
    ["Kennung,Datum,Wert", (q) => `${IDS[q.k]},${q.date},${q.price}`, {}, IDS],
    ["id,when,value", (q) => `${IDS[q.k]},${q.compact},${q.price}`, {}, IDS],
    [
      "PERMNO,date,SHRCD,EXCHCD,PRC,RET,CFACPR",
      (q) => `${IDS[q.k]},${q.compact},11,${q.k + 1},${q.price},C,1`,
      {},
      IDS,
    ],
    ["PERMNO,DlyCalDt,Ticker,DlyPrc,DlyRet", (q) => `${IDS[q.k]},${q.compact},${q.name},${q.price},0.01`],
    [
      "date,ticker,field,value",
      (q) => [`${q.date},${q.name},volume,${q.i}`, `${q.date},${q.name},close,${q.price}`],
    ],
    ["Tag,Papier,Art,Wert", (q) => [`${q.date},${q.name},Open,1.5`, `${q.date},${q.name},Close,${q.price}`]],
    [
      "date,ticker,item,value",
      (q) => [`${q.date},${q.name},X1,1.5`, `${q.date},${q.name},X2,${q.price}`],
      { column: "X2" },
    ],
  ])("%s", async (header, write, options = {}, assets = ["A", "B"]) => {
    const text = lines(header, quotes.flatMap(write));
    const { values, warnings } = await readHistory(sourcesOf(inChunks(Buffer.from(text), 1000)), {
      ...options,
      assets,
    });
    expect([...values]).toEqual(DATES.flatMap((date) => [priceOn("A", date), priceOn("B", date)]));
    expect(warnings).toEqual([]);
  });
});

describe("a column of fields", () => {
  const melted = (fields: string[], assets = [0, 1, 2]) =>
    fields.flatMap((field) =>
      assets.flatMap((i) =>
        DAYS.map((d) => `${d.date},${ASSETS[i]},${field},${field === "Adj Close" ? d.prices[i] : 5 + d.i}`),
      ),
    );
  const HEADER = "Date,Ticker,variable,value";

  it("may show the best field last", async () => {
    const text = lines(HEADER, melted(["Open", "Close", "Adj Close"]));
    expect((await expectClean(text)).provenance.columns).toEqual([{ column: "Adj Close", assets: ASSETS }]);
    expect((await read(text, { column: "open" })).provenance.columns[0].column).toBe("Open");
    expect(await refusal(text, { column: "clse" })).toMatch(/Did you mean "Close"/);
  });

  it("never gives a volume for a price", async () => {
    const text = lines(HEADER, melted(["Adj Close"], [0, 1]), melted(["Volume"], [2]));
    expect(await refusal(text)).toMatch(/"GAMA" has no close among "Volume"/);
    expect((await read(text, { assets: ["BETA"] })).scenarios.count).toBe(80);
  });

  it("may be one asset's", async () => {
    const text = lines("Date,variable,value", melted(["Open", "High", "Adj Close"], [0])).replaceAll(
      "ALFA,",
      "",
    );
    expect(valuesOf((await read(text)).scenarios)).toEqual(RETURNS.map(([first]) => first));
  });

  it("is not a rating or a style", () =>
    expectClean(
      table("date,ticker,style,price", (d) =>
        ASSETS.map((a, i) => `${d.date},${a},${["Low", "High", "Value"][i]},${d.prices[i]}`),
      ),
    ));
});

describe("a wide table stays wide", () => {
  const wide = (cell: (i: number) => string | number) =>
    DATES.map((date, i) => `${date},${priceOn("A", date)},${cell(i)}`);

  it("beside a regime, or a price that stands still", async () => {
    expect(
      (
        await read(
          lines(
            "Date,A,Regime",
            wide((i) => (i % 300 < 150 ? "BULL" : "BEAR")),
          ),
        )
      ).scenarios.assets,
    ).toEqual(["A"]);
    expect(
      (
        await read(
          lines(
            "Date,A,B",
            wide((i) => 100 + (i >> 7)),
          ),
        )
      ).scenarios.assets,
    ).toEqual(["A", "B"]);
  });

  it("where a remark marks a corrected row", async () => {
    const text = table("Date,ALFA,BETA,GAMA,Note", (d) => [
      ...(d.i === 30 ? [`${d.date},1,2,3,early`] : []),
      `${plainRow(d)},final`,
    ]);
    await expectClean(text, { duplicates: "last" });
  });

  it("where groups tell its names apart", async () => {
    const { scenarios } = await read(readFileSync(fixture("layouts/two-blocks-same-names.xlsx")));
    expect(scenarios.assets).toEqual(
      ["Home", "World"].flatMap((group) => ASSETS.map((asset) => `${group} ${asset}`)),
    );
  });
});

describe("CRSP", () => {
  const crsp = ({
    first = "",
    price = (_: number, own: string) => own,
    ticker = (k: number, _: number) => ASSETS[k],
  }) =>
    lines(
      "PERMNO,date,TICKER,PRC,RET",
      ASSETS.flatMap((_, k) =>
        DAYS.map(
          (d) =>
            `${90001 + k},${d.date},${ticker(k, d.i)},${price(d.i, d.prices[k])},${RETURNS[d.i - 1]?.[k] ?? first}`,
        ),
      ),
    );

  it.each(["B", "C", "-44", "-55", "-66.0", "-77", "-88", "-99.000000", "-99.99", "-999"])(
    "writes %s for no return",
    async (first) => {
      const reading = await expectClean(crsp({ first }), { input: "returns" });
      expect(reading.provenance.droppedRows).toBe(1);
      expect(codesOf(reading)).toEqual(first.startsWith("-") ? ["missing-codes"] : []);
    },
  );

  it("has codes that mean nothing elsewhere", async () => {
    expect(valuesOf((await read("A\n-66\n5\n", { input: "percent-returns" })).scenarios)).toEqual([
      -0.66, 0.05,
    ]);
    expect(valuesOf((await read("A\n-66\n25\n", { input: "returns" })).scenarios)).toEqual([-66, 25]);
    expect(await refusal("A\n0.01\n0.02\nC\n0.01\n", { input: "returns" })).toMatch(/"C" is not a number/);
    expect(
      await refusal(crsp({ price: (i, own) => (i === 9 ? `-${own}` : own) }).replace("PRC", "Close")),
    ).toMatch(/above zero/);
  });

  it("writes a minus before a mean of bid and ask, and zero for no price", async () => {
    await expectClean(crsp({ price: (i, own) => (i % 2 ? `-${own}` : own) }));
    expect((await read(crsp({ price: (i, own) => (i === 9 ? "0" : own) }))).provenance.droppedRows).toBe(1);
  });

  it("follows an asset through its tickers", async () => {
    const ticker = (k: number, i: number) => (k === 1 && i < 30 ? "OLD" : i === 50 ? "" : ASSETS[k]);
    const { warnings } = await expectClean(crsp({ ticker }));
    expect(warnings).toEqual([expect.stringContaining('"BETA" was "OLD"')]);
  });

  it("tells apart the classes of shares under one ticker", () =>
    expectClean(
      crsp({ ticker: (k) => (k ? "BRK" : "ALFA") }),
      {},
      { assets: ["ALFA", "BRK (90002)", "BRK (90003)"] },
    ));
});

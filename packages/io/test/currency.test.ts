import { inspect, provenanceFacts, readDataset, readHistory, readScenarios } from "@riskbudget/io";
import { hasOutsideData, largestDifference, outsideCsv, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const file = (rows, name = "prices.csv") => ({ name, contents: rows.join("\n") });
const rates = (rows, name = "fx.csv") => file(rows, name);
const near = (found, expected) => {
  expect(found).toHaveLength(expected.length);
  expect(largestDifference(Array.from(found), Array.from(expected))).toBeLessThan(1e-11);
};
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const PRICES = file([
  "Date,A,B,C",
  "2024-01-15,1500,200,10",
  "2024-01-16,1600,220,11",
  "2024-01-17,1760,210,12",
]);
/** A yen is worth 1/150 and then 1/160 of a dollar, and a pound 1.5 and then 2. The 17th has no rates. */
const ECB = rates([
  "Date,USD,JPY,GBP",
  "2024-01-18,9,9,9",
  "2024-01-16,1.1,176,0.55",
  "2024-01-15,1.2,180,0.8",
]);
const IN_DOLLARS = [10, 3, 10, 10, 4.4, 11, 11, 4.2, 12];
const OPTIONS = { currency: "A=JPY,B=GBp,USD", baseCurrency: "USD", fx: ECB, fxPer: "EUR" };
const read = (options = {}, prices = PRICES) => readHistory([prices], { ...OPTIONS, ...options });
const inPairs = (...rows) => ({ fx: rates(rows), fxPer: undefined });

/** Weekdays from 1 January 2024, with an asset and a rate that both move. */
const DAYS = Array.from({ length: 130 }, (_, day) => new Date(Date.UTC(2024, 0, 1 + day)))
  .filter((date) => date.getUTCDay() % 6 > 0)
  .map((date, t) => ({
    date: date.toISOString().slice(0, 10),
    a: 100 + 5 * Math.sin(t),
    b: 50 + Math.cos(t),
    rate: 1.1 + 0.05 * Math.sin(2 * t),
  }));
const daily = (heading, cells, days = DAYS) =>
  file([`Date,${heading}`, ...days.map((day, t) => [day.date, ...cells(day, t)].join())]);
const EURO = { currency: "A=EUR,B=USD", baseCurrency: "USD", fx: daily("EURUSD", ({ rate }) => [rate]) };

describe("prices", () => {
  it("cross through a third currency at the latest rate, and say so", async () => {
    const { values, provenance, warnings } = await read();
    near(values, IN_DOLLARS);
    expect(warnings).toEqual([]);
    expect(provenanceFacts(provenance).slice(2)).toEqual([
      ["Currency", "USD"],
      ["Converted", "A from JPY, by JPY and USD"],
      ["", "B from GBp, by GBP and USD"],
      ["Exchange rates", "fx.csv"],
    ]);
  });

  it.each(["USDJPY,GBPUSD", "JPY=X,GBPUSD=X", "USD/JPY,GBP/USD", "usd_jpy,GBPUSD Curncy"])(
    "take pairs named %s",
    async (names) => {
      near(
        (await read(inPairs(`Date,${names}`, "2024-01-15,150,1.5", "2024-01-16,160,2"))).values,
        IN_DOLLARS,
      );
    },
  );

  it("take a file for each pair", async () => {
    const bars = (name, ...closes) =>
      rates(
        ["Date,Open,High,Low,Close", ...closes.map((close, t) => `2024-01-1${5 + t},1,999,1,${close}`)],
        name,
      );
    const fx = [bars("JPY=X.csv", 150, 160), bars("rates/gbpusd.csv", 1.5, 2)];
    near((await read({ fx, fxPer: undefined })).values, IN_DOLLARS);
  });

  it("prefer a fresh pair to a cross, and a cross to a stale pair", async () => {
    const fx = inPairs("Date,EURGBP,EURUSD,GBPUSD", "2024-01-15,1,3,2", "2024-01-16,1,3,", "2024-01-17,1,3,");
    const { values } = await read({ ...fx, currency: "GBP", assets: ["C"], fxMaxAge: 1 });
    near(values, [20, 22, 36]);
  });

  it.each([
    ["GBp", 2],
    ["GBX", 2],
    ["gbp", 200],
    ["GBP", 200],
  ])("in %s become pounds with no rates or dates", async (code, first) => {
    const { values } = await readHistory([file(["B", "200", "220"])], {
      currency: code,
      baseCurrency: "GBP",
    });
    expect(values[0]).toBeCloseTo(first, 12);
  });

  it("come back as they were", async () => {
    const there = await read({
      currency: "JPY",
      baseCurrency: "ZAc",
      ...inPairs("Date,ZARJPY", "2024-01-15,7.7", "2024-01-17,7.9"),
    });
    const rows = there.dates.map((date, t) => [date, ...there.values.subarray(3 * t, 3 * t + 3)].join());
    const back = await read(
      { currency: "ZAc", baseCurrency: "JPY", ...inPairs("Date,ZARJPY", "2024-01-15,7.7", "2024-01-17,7.9") },
      file(["Date,A,B,C", ...rows]),
    );
    near(back.values, (await readHistory([PRICES])).values);
  });

  it("never use a later rate", async () => {
    const prices = daily("A,B", ({ a, b }) => [a, b]);
    const holed = (future) =>
      daily("EURUSD", ({ rate }, t) => [t > 40 ? future * rate : t % 4 === 3 || t === 40 ? "" : rate]);
    const [one, other] = await Promise.all(
      [1, 1.2].map((future) => readHistory([prices], { ...EURO, fx: holed(future) })),
    );
    expect(other.values.slice(0, 82)).toEqual(one.values.slice(0, 82));
    expect(other.values[82]).not.toBe(one.values[82]);
  });

  it("during a day take the day before's rate, and by month the month's last", async () => {
    const options = {
      currency: "EUR",
      ...inPairs("Date,EURUSD", "2024-01-30,2", "2024-01-31,2.5", "2024-02-29,3"),
    };
    near(
      (
        await read(
          options,
          file(["Date,A", "2024-01-31 10:00,1", "2024-01-31 11:00,1", "2024-02-01 10:00,1"]),
        )
      ).values,
      [2, 2, 2.5],
    );
    near((await read(options, file(["Date,A", "2024-01,1", "2024-02,1"]))).values, [2.5, 3]);
  });

  it("are resampled as if converted first, though an asset closes its month early", async () => {
    const isShut = ({ date }) => date === "2024-02-29";
    const local = daily("A,B", (day) => [isShut(day) ? "" : day.a, day.b]);
    const byHand = daily("A,B", (day) => [isShut(day) ? "" : day.a * day.rate, day.b]);
    const frequency = "monthly";
    near(
      (await readHistory([local], { ...EURO, frequency })).values,
      (await readHistory([byHand], { frequency })).values,
    );
  });

  it("move with their currency while they are carried", async () => {
    const prices = file(["Date,A,C", "2024-01-15,1500,1", "2024-01-16,,1"]);
    near((await read({ currency: "A=JPY,USD", missing: "carry" }, prices)).values, [10, 1, 1500 / 160, 1]);
  });

  it("are checked for a frozen price before a rate moves it", async () => {
    const prices = daily("A,B", ({ a, b }, t) => [t > 30 ? 100 : a, b]);
    expect(codes(await readScenarios([prices], EURO))).toContain("stale-series");
  });

  it("need rates only on the rows in use, in every reader", async () => {
    const [prices, fx] = [
      daily("A,B", ({ a, b }) => [a, b]),
      daily("EURUSD", ({ rate }) => [rate], DAYS.slice(-11)),
    ];
    const dataset = await readDataset([prices], { ...EURO, fx });
    expect(dataset.scenarios({ assets: ["B"] }).scenarios.count).toBe(DAYS.length - 1);
    const [before, last] = DAYS.slice(-2).map(({ a, rate }) => a * rate);
    expect(dataset.scenarios({ window: 10 }).scenarios.readReturns(9)[0]).toBeCloseTo(last / before - 1, 12);
    expect(() => dataset.scenarios({ window: 11 })).toThrow(/rates start on/);
    expect((await inspect([prices], EURO)).currency.converted).toEqual([
      { currency: "EUR", assets: ["A"], rates: ["EURUSD"] },
    ]);
  });
});

describe("returns", () => {
  const growth = (value, t) => (t === 0 ? 1.01 : value(DAYS[t]) / value(DAYS[t - 1]));
  const returns = (write, value) =>
    daily("A,B", (_, t) => [write(growth(value, t)), write(growth(({ b }) => b, t))]);

  it.each([
    ["returns", (ratio) => ratio - 1],
    ["percent-returns", (ratio) => 100 * (ratio - 1)],
    ["log-returns", Math.log],
  ])("as %s are those of the converted prices, but for the first", async (input, write) => {
    const [local, byHand] = [returns(write, ({ a }) => a), returns(write, ({ a, rate }) => a * rate)];
    const found = await readHistory([local], { ...EURO, input });
    near(found.values, (await readHistory([byHand], { input })).values.subarray(2));
    expect(codes(found)).toEqual(["first-return-left-out"]);
    const monthly = { input, frequency: "monthly", from: "2024-02" };
    near(
      (await readHistory([local], { ...EURO, ...monthly })).values,
      (await readHistory([byHand], monthly)).values,
    );
  });

  it("span a holiday", async () => {
    const rows = file(["Date,A,B", "2024-01-02,0,0", "2024-01-03,,0", "2024-01-04,0.1,0"]);
    const { values } = await readHistory([rows], { ...EURO, input: "returns" });
    expect(values[2]).toBeCloseTo((1.1 * DAYS[3].rate) / DAYS[1].rate - 1, 12);
  });
});

describe("currencies", () => {
  it.each([
    ["A,JPY", "B,GBp", "C,USD"],
    [
      "Currencies of the fund",
      "",
      "Name;Currency;Ticker",
      "Alfa;JPY;A",
      "Beta;GBp;B",
      "Gama;usd;C",
      "Other;CHF;Z",
    ],
    ["A,B,C", "JPY,GBp,USD"],
    ['{ "A": "JPY", "B": "GBp", "*": "USD" }'],
  ])("come from a file that starts %s", async (...rows) => {
    near((await read({ currency: file(rows) })).values, IN_DOLLARS);
  });

  it("are assumed only with a warning", async () => {
    const { values, diagnostics, provenance } = await read({ currency: { A: "JPY", B: "GBp" } });
    near(values, IN_DOLLARS);
    expect(diagnostics).toMatchObject([{ code: "currency-assumed", assets: ["C"] }]);
    expect(provenance.currency.assumed).toEqual(["C"]);
  });
});

it("warns of rates that are coarse, that jump, or that may be a period early", async () => {
  const prices = daily("A,B", ({ a, b }) => [a, b]);
  const warned = async (fx, source = prices) => codes(await readHistory([source], { ...EURO, fx }));
  expect(await warned(daily("EURUSD", ({ rate }, t) => [t % 5 ? "" : rate]))).toEqual(["coarse-rates"]);
  expect(await warned(daily("EURUSD", ({ rate }, t) => [t === 9 ? 10 * rate : rate]))).toEqual(["rate-jump"]);
  expect(
    await warned(
      EURO.fx,
      daily(
        "A,B",
        ({ a, b }) => [a, b],
        DAYS.filter(({ date }) => date.endsWith("-01")),
      ),
    ),
  ).toContain("rates-at-period-start");
});

it.each([
  ["missing-rate", /"A" needs a rate from CHF to USD on 2024-01-15/, { currency: "A=CHF" }],
  [
    "missing-rate",
    /"A".*JPY.*2024-01-15.*start on 2024-01-16/,
    inPairs("Date,USDJPY", "2024-01-16,1", "2024-01-17,1"),
  ],
  ["stale-rate", /"A".*JPY.*2024-01-17.*2024-01-09/, inPairs("Date,USDJPY", "2024-01-09,1", "2024-01-18,1")],
  ["invalid-rate", /fx.csv, line 3/, inPairs("Date,USDJPY", "2024-01-15,1", "2024-01-16,0")],
  ["duplicate-date", /2024-01-16/, inPairs("Date,USDJPY", "2024-01-15,1", "2024-01-16,1", "2024-01-16,2")],
  ["no-dates", /fx.csv/, inPairs("USDJPY", "1.5", "1.6")],
  ["no-dates", /"A".*prices.csv/, {}, file(["A,B", "1.5,2", "1.6,3"])],
  ["invalid-rate", /"USD".*would be 1/, { fxPer: "USD" }],
  ["no-rates", /fxPer/, { fxPer: undefined }],
  ["unknown-asset", /"AA"/, { currency: "AA=JPY" }],
  ["unknown-asset", /"AA"/, { currency: file(["AA,JPY", "B,GBp", "C,USD"]) }],
  ["invalid-currency", /"yens"/, { currency: "A=yens" }],
  ["invalid-currency", /"CHf"/, { currency: "A=CHf" }],
  ["duplicate-asset", /both GBP and GBp/, { currency: "B=GBP,B=GBp" }],
  ["invalid-option", /baseCurrency/, { baseCurrency: undefined }],
  ["invalid-option", /which currency/, { currency: undefined }],
  ["unconvertible-input", /losses/, { input: "losses" }],
  [
    "unconvertible-input",
    /start of their periods/,
    { input: "returns" },
    file(["Date,A,B", "2024-01-01,0.1,0", "2024-02-01,0,0.1", "2024-03-01,0.1,0"]),
  ],
])("refuses with %s: %s", async (code, words, options, prices = PRICES) => {
  expect(await rejection(read(options, prices))).toMatchObject({
    code,
    message: expect.stringMatching(words),
  });
});

it.skipIf(!hasOutsideData())("converts 11 indices by the ECB's rates, with no false alarm", async () => {
  const [indices, ecb] = [outsideCsv("data/indices-11.csv"), outsideCsv("data/ecb-rates.csv")];
  const currency = "^HSI=HKD,^FTSE=GBP,^GDAXI=EUR,^FCHI=EUR,^BVSP=BRL,000001.SS=CNY,^N225=JPY,USD";
  const options = { currency, baseCurrency: "USD", fx: rates(ecb), fxPer: "EUR" };
  const [local, found] = [
    await readHistory([file(indices)], { from: "2008-02" }),
    await readHistory([file(indices)], { ...options, from: "2008-02" }),
  ];
  expect(found.warnings).toEqual(local.warnings);
  // The ECB is shut on Good Friday and Easter Monday, and Tokyo is not.
  const [, dollars, yen] = ecb.find(([date]) => date === "2019-04-18");
  const at = 11 * found.dates.indexOf("2019-04-22") + 10;
  expect(found.values[at]).toBeCloseTo((local.values[at] * dollars) / yen, 9);
  expect((await rejection(readHistory([file(indices)], options))).code).toBe("missing-rate");
});

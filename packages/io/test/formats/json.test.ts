import { describe, expect, it } from "vitest";
import { ASSETS, DAYS, type Day, expectClean, read, refusal } from "../support.ts";

const DATES = DAYS.slice(1).map(({ date }) => date);
const byAsset = (value: (i: number) => unknown) =>
  Object.fromEntries(ASSETS.map((asset, i) => [asset, value(i)]));
const byDate = (value: (day: Day) => unknown) =>
  Object.fromEntries(DAYS.map((day) => [day.date, value(day)]));
const column = (i: number) => DAYS.map(({ prices }) => +prices[i]);
const flat = (value: number) => DAYS.map(() => value);
const bar = ({ prices }: Day, i: number) => ({
  open: 20,
  high: 9999,
  low: 1,
  close: +prices[i],
  volume: 700,
});
const bars = (i: number) => DAYS.map((day) => ({ date: day.date, ...bar(day, i) }));
const letters = (i: number) =>
  DAYS.map(({ time, prices }) => ({ v: 700, vw: 3.5, o: 20, c: +prices[i], h: 9999, l: 1, t: time, n: 5 }));
const pairs = (i: number) => DAYS.map(({ time, prices }) => [time, +prices[i]]);

async function expectDated(files: Record<string, unknown>) {
  const sources = Object.entries(files).map(([name, value]) => ({
    name: `${name}.json`,
    contents: JSON.stringify(value),
  }));
  const { scenarios, warnings } = await expectClean(sources);
  expect([scenarios.labels, warnings]).toEqual([DATES, []]);
}

describe("JSON", () => {
  it.each(
    Object.entries<(i: number) => unknown>({
      "Alpha Vantage": (i) => ({
        "Meta Data": {
          "1. Information": "Daily Prices",
          "2. Symbol": ASSETS[i],
          "3. Last Refreshed": "2023-04-25",
        },
        "Time Series (Daily)": byDate(({ prices }) => ({
          "1. open": "20",
          "4. close": prices[i],
          "5. volume": "7",
        })),
      }),
      CoinGecko: (i) => ({ prices: pairs(i), market_caps: pairs(0), total_volumes: pairs(1) }),
      "Yahoo's chart, from Sydney": (i) => ({
        chart: {
          result: [
            {
              meta: {
                symbol: ASSETS[i],
                exchangeTimezoneName: "Australia/Sydney",
                dataGranularity: "1d",
                validRanges: ["1d"],
              },
              timestamp: DAYS.map(({ time }) => time / 1000 - 3600),
              events: { dividends: { 1675000000: { amount: 1, date: 1675000000 } } },
              indicators: { quote: [{ close: flat(5), open: flat(4) }], adjclose: [{ adjclose: column(i) }] },
            },
          ],
          error: null,
        },
      }),
      Polygon: (i) => ({ ticker: ASSETS[i], resultsCount: 81, results: letters(i) }),
      Finnhub: (i) => ({
        c: column(i),
        h: flat(9999),
        l: flat(1),
        o: flat(20),
        s: "ok",
        t: DAYS.map(({ time }) => time / 1000),
      }),
      "Twelve Data": (i) => ({ meta: { symbol: ASSETS[i] }, values: bars(i), status: "ok" }),
      "Nasdaq Data Link": (i) => ({
        dataset: {
          id: 7,
          column_names: ["Date", "Open", "Close"],
          data: DAYS.map(({ date, prices }) => [date, 20, prices[i]]),
        },
      }),
      "records deep down": (i) => ({
        data: { totalRecords: 81, table: { headers: { date: "Date" }, rows: bars(i) } },
        status: { code: 200 },
      }),
      "records after a note": (i) => [{ page: 1, pages: 1 }, bars(i)],
      "prices beside dividends": (i) => ({
        dividends: [{ date: "2023-02-01", amount: 0.5 }],
        prices: bars(i),
      }),
      "a value per date": (i) => byDate(({ prices }) => +prices[i]),
      "a value per date, wrapped": (i) => ({
        bpi: byDate(({ prices }) => +prices[i]),
        time: { updated: "today" },
      }),
    }),
  )("in a file per asset: %s", (_, file) => expectDated(byAsset(file)));

  it.each(
    Object.entries({
      "rates by date": { amount: 1, base: "EUR", rates: byDate(({ prices }) => byAsset((i) => +prices[i])) },
      "bars by date and asset": byDate((day) => byAsset((i) => bar(day, i))),
      "closes by date and asset": byDate((day) => byAsset((i) => ({ close: +day.prices[i] }))),
      "bars by asset and date": byAsset((i) => byDate((day) => bar(day, i))),
      "records by asset": { bars: byAsset(letters), next_page_token: null },
      "answers by asset": byAsset((i) => ({ meta: { symbol: ASSETS[i] }, values: bars(i) })),
      "pairs by asset": byAsset(pairs),
      "columns by asset": byAsset((i) => ({ timestamp: DAYS.map(({ time }) => time), close: column(i) })),
      "columns by field": {
        Open: byAsset(() => byDate(() => 1)),
        Close: byAsset((i) => byDate(({ prices }) => +prices[i])),
      },
      "a list of assets": { stocks: ASSETS.map((symbol, i) => ({ symbol, historical: bars(i) })) },
      "a list of series": ASSETS.map((name, i) => ({ name, data: pairs(i) })),
      "a list of days": DAYS.map(({ date, prices }) => ({
        date,
        quotes: ASSETS.map((symbol, i) => ({ symbol, close: +prices[i] })),
      })),
      "nested records": DAYS.map(({ date, prices }) => ({ date, prices: byAsset((i) => +prices[i]) })),
      "dates beside columns": { dates: DAYS.map(({ date }) => date), prices: byAsset(column) },
      "a labelled matrix": {
        tickers: ASSETS,
        dates: DAYS.map(({ date }) => date),
        prices: ASSETS.map((_, i) => column(i)),
      },
      "pandas' table": {
        schema: { fields: [{ name: "date", type: "datetime" }], primaryKey: ["date"] },
        data: DAYS.map(({ date, prices }) => ({ date, ...byAsset((i) => +prices[i]) })),
      },
    }),
  )("in one file: %s", async (name, value) => {
    const { scenarios } = await expectClean(JSON.stringify(value));
    expect(scenarios.labels, name).toEqual(DATES);
  });

  it("names the tables that it passes over, and takes the one asked for", async () => {
    const wide = DAYS.map(({ date, prices }) => ({ date, ...byAsset((i) => +prices[i]) }));
    const text = JSON.stringify({ index: bars(0), funds: { daily: wide } });
    expect((await read(text)).warnings.join()).toMatch(/"index" was read, not "funds.daily".*--sheet/);
    await expectClean(text, { sheet: "funds.daily" });
  });

  it("takes lists under numbers as columns, and leaves a list of notes in a record alone", async () => {
    const numbered = JSON.stringify(Object.fromEntries([0, 1, 2].map((i) => [i, column(i)])));
    await expectClean(numbered, {}, { assets: ["0", "1", "2"] });
    await expectClean(
      JSON.stringify(
        DAYS.map(({ date, prices }) => ({ date, ...byAsset((i) => prices[i]), tags: ["a", "b"] })),
      ),
    );
  });

  it("leaves out the live quote at the end of daily prices, and says so", async () => {
    const text = JSON.stringify(byAsset((i) => [...pairs(i), [DAYS[80].time + 40_000_000 + i, 1]]));
    expect((await expectClean(text)).warnings).toEqual([expect.stringMatching(/within its last day/)]);
  });

  it("quotes a service's refusal", async () => {
    expect(await refusal('{"Information": "Too many requests"}')).toMatch(/no table.*"Too many requests"/);
  });
});

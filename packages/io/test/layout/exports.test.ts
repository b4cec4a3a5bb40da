import { describe, expect, it } from "vitest";
import {
  CLEAN,
  DAYS,
  type Day,
  expectClean,
  lines,
  plainRow,
  RETURNS,
  read,
  refusal,
  table,
  valuesOf,
} from "../support.ts";

const HEADER = "Date,ALFA,BETA,GAMA";
const compact = ({ year, month, day }: Day) => year + month + day;
const dated = (write: (day: Day) => string) => table(HEADER, (day) => `${write(day)},${day.prices}`);
const english = ({ time }: Day) => new Date(time).toUTCString().replace(",", "").split(" ");
const labelsOf = async (text: string) => (await read(text)).scenarios.labels;
const newestFirst = (corner: string, dates: string[]) =>
  lines(`${corner},A`, dates.map((date, i) => `${date},${100.5 + i}`).toReversed());

describe("an export gives its prices and dates without a warning", () => {
  it.each(
    Object.entries({
      "a title and a note that start with a quoted word": `"Global" funds, "daily" closes\n${CLEAN}"Source": us\n`,
      "quotes round every cell": CLEAN.replace(/[^,\n]+/g, '"$&"'),
      "dates guarded as formulas": dated(({ date }) => `="${date}"`),
      "R's row numbers before a date, without a heading": table(
        HEADER,
        (day) => `"${day.i + 1}",${plainRow(day)}`,
      ),
      "fixed-width text without a corner": lines(
        table(["This file was made from a database", "", "   ALFA  BETA  GAMA"], (day) =>
          [compact(day), ...day.prices].join("  "),
        ),
        "Copyright 2024 by us",
      ),
      "numeric codes below the names": table([HEADER, "Code,912345,902211,923456"], plainRow),
      "multipliers above the names": table(["Multiplier:,1,1,1", HEADER], plainRow),
      "a time without a colon": table("Date,Time,ALFA,BETA,GAMA", (day) => `${day.date},1600,${day.prices}`),
      YYYYMMDDhhmm: dated((day) => `${compact(day)}1600`),
      DDMMYYYY: dated(({ year, month, day }) => day + month + year),
      "a zone's name": dated((day) => `${compact(day)} 16:00:00 US/Eastern`),
      "JavaScript's dates": dated((day) => {
        const [weekday, date, month, year] = english(day);
        return `${weekday} ${month} ${date} ${year} 00:00:00 GMT+0900 (Japan Standard Time)`;
      }),
      "Java's dates": dated((day) => {
        const [weekday, date, month, year] = english(day);
        return `${weekday} ${month} ${date} 00:00:00 CET ${year}`;
      }),
    }),
  )("%s", async (_, text) => {
    const { warnings, scenarios } = await expectClean(text);
    expect(warnings).toEqual([]);
    expect(scenarios.labels).toEqual(DAYS.slice(1).map(({ date }) => date));
  });
});

describe("one asset's close is found", () => {
  it.each<[string, string, (day: Day) => string | string[]]>([
    ["among initials", "v,o,c,h,l,t", ({ prices, time }) => `900,1.5,${prices[0]},2.5,0.5,${time}`],
    [
      "beside its class of shares",
      "Date,Series,Open,Close",
      ({ date, prices }) => `${date},EQ,1.5,${prices[0]}`,
    ],
    [
      "beside a total volume",
      "date,price,market_cap,total_volume",
      ({ date, prices }) => `${date},${prices}`,
    ],
    [
      "as a fund's value",
      "As Of,NAV per Share,Shares Outstanding",
      ({ date, prices }) => `${date},${prices[0]},900`,
    ],
    [
      "among notices of dividends",
      "Date,Open,Close",
      ({ date, prices, i }) => [`${date},1.5,${prices[0]}`, ...(i === 9 ? [`${date},0.24 Dividend,`] : [])],
    ],
  ])("%s", async (_, header, write) => {
    const { scenarios, warnings } = await read(table(header, write));
    expect([scenarios.assets, warnings]).toEqual([["prices"], []]);
    expect(valuesOf(scenarios)).toEqual(RETURNS.map(([first]) => expect.closeTo(first, 14)));
  });

  it("with a warning, if a ticker stands beside it", async () => {
    const { warnings } = await read(
      table("Date,Close,SPY", ({ date, prices }) => `${date},${prices.slice(1)}`),
    );
    expect(warnings).toEqual([expect.stringMatching(/"SPY"\) was left out/)]);
  });
});

describe.each([
  ["DT", "DAY", "TIME"],
  ["7203", "6758", "9984"],
  ["7203", "0700", "130A"],
  ["NA", "NULL", "NAN"],
  ["OPEN", "LOW", "PRICE"],
])("the tickers %s, %s and %s stay names", (...assets) => {
  it("in a wide table", () => expectClean(table(`Date,${assets}`, plainRow), {}, { assets }));

  it("in yfinance's header", () => {
    const header = ["Price,Close,Close,Close,Open,Open,Open", `Ticker,${assets},${assets}`, "Date,,,,,,"];
    return expectClean(
      table(header, (day) => `${plainRow(day)},1.5,1.5,1.5`),
      {},
      { assets },
    );
  });

  it("in a long table", () => {
    const rows = ({ date, prices }: Day) => assets.map((asset, i) => `${date},${asset},${prices[i]}`);
    return expectClean(table("date,security_id,close", rows), {}, { assets });
  });

  it("in JSON records, in the file's order", () => {
    const records = DAYS.map(
      ({ date, prices }) => `{"date":"${date}",${assets.map((asset, i) => `"${asset}":${prices[i]}`)}}`,
    );
    return expectClean(`[${records}]`, {}, { assets });
  });
});

describe("columns stay assets", () => {
  it.each(["Date,", ""])("with whole prices under %sStock,Bond", async (corner) => {
    const text = table(
      `${corner}Stock,Bond`,
      ({ date, i }) => `${corner && `${date},`}${100 + (i % 5)},${50 + (i % 3)}`,
    );
    expect((await read(text)).scenarios.assets).toEqual(["Stock", "Bond"]);
  });

  it("where portfolios run from Low to High", async () => {
    const text = lines("Low,Mid,High", RETURNS.map(String));
    const { warnings } = await expectClean(text, { input: "returns" }, { assets: ["Low", "Mid", "High"] });
    expect(warnings).toEqual([]);
  });
});

describe("dates put the rows in order", () => {
  it.each([
    ["", "2019 2020 2021 2022 2023", "2020 2021 2022 2023"],
    ["Date", "2023.09 2023.1 2023.11 2023.12 2024.01", "2023-10 2023-11 2023-12 2024-01"],
    ["Week", "2020-W52 2020-W53 2021-W01", "2020-12-28 2021-01-04"],
    ["Date", "2024-01-01/2024-01-07 2024-01-08/2024-01-14", "2024-01-14"],
    ["Date", "2024-01-31T23:30:00.250-05:30 2024-01-31T23:45:01-05:30", "2024-02-01T05:15:01"],
  ])("under %j as %s", async (corner, dates, labels) => {
    expect(await labelsOf(newestFirst(corner, dates.split(" ")))).toEqual(labels.split(" "));
  });

  it.each(["01/M/Y", "M/01/Y"])("as %s, over more than a year of months", async (form) => {
    const months = Array.from({ length: 14 }, (_, i) =>
      new Date(Date.UTC(2022, i)).toISOString().slice(0, 10),
    );
    const written = months.map((date) => form.replace("M", date.slice(5, 7)).replace("Y", date.slice(0, 4)));
    const { scenarios, warnings } = await read(newestFirst("Date", written), { from: "2022" });
    expect([scenarios.labels, warnings]).toEqual([months.slice(1), []]);
  });

  it("with a warning, where summer midnights in London are written in UTC", async () => {
    const text = dated(({ time }) =>
      new Date(time - (time > Date.UTC(2023, 2, 26) ? 3_600_000 : 0)).toISOString(),
    );
    expect((await read(text)).warnings).toEqual([expect.stringContaining("may be a day early")]);
  });
});

describe("a file is refused", () => {
  it.each([
    [
      "where a spreadsheet swapped day and month up to the 12th",
      dated(({ year, month, day }) =>
        Number(day) > 12 ? `${day}/${month}/${year}` : `${month}/${day}/${year}`,
      ),
      /line \d+, column 1.*swapped/,
    ],
    [
      "where dates have only two short parts",
      newestFirst("Date", ["01/22", "02/22", "03/22"]),
      /"03\/22" is not a date/,
    ],
    [
      "where a record repeats a key",
      '[{"A":1,"B":"\\":"},\n{"A":1,"B":2,"\\u0041":3}]',
      /line 2, column 14: "A" appears twice/,
    ],
    [
      "where a number is only partly quoted",
      `${CLEAN}2030-01-02,"10"1,2,3\n`,
      /line 83, column 2.*not a number/,
    ],
    ["where a date has values twice", CLEAN + lines(`${DAYS[3].date},,2,`), /appears twice/],
  ])("%s", async (_, text, cause) => {
    expect(await refusal(text)).toMatch(cause);
  });
});

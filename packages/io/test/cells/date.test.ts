import { readHistory } from "@riskbudget/io";
import { inFlags, rejection } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DAYS, type Day, expectClean, lines, read, refusal, sourcesOf } from "../support.ts";

const MONTHS = ["January", "February", "March", "April"];
const name = ({ month }: Day) => MONTHS[+month - 1];
const serial = ({ time }: Day) => time / 864e5 + 25569;

const SPELLINGS: Record<string, (day: Day) => string | number> = {
  "ISO with a time": (d) => `${d.date}T16:00:00.000Z`,
  "ISO with a zone behind UTC": (d) => `${d.date} 23:30:00-05:00`,
  "ISO with a zone ahead of UTC": (d) => `${d.date}T00:00:00+0900`,
  "year first with slashes": (d) => `${d.year}/${+d.month}/${+d.day}`,
  Japanese: (d) => `${d.year}年${+d.month}月${+d.day}日`,
  "day first": (d) => `${d.day}/${d.month}/${d.year}`,
  "month first": (d) => `${+d.month}/${+d.day}/${d.year}`,
  "month first with a clock": (d) => `${+d.month}/${+d.day}/${d.year} 12:00:00 AM`,
  "day first, two-digit year": (d) => `${d.day}.${d.month}.23`,
  "month first, two-digit year": (d) => `${+d.month}/${+d.day}/23`,
  "year first, two-digit year": (d) => `23/${d.month}/${d.day}`,
  "02-JAN-23": (d) => `${d.day}-${name(d).slice(0, 3).toUpperCase()}-23`,
  "23-Jan-02": (d) => `23-${name(d).slice(0, 3)}-${d.day}`,
  "02JAN2023": (d) => `${d.day}${name(d).slice(0, 3)}${d.year}`,
  "Monday, January 2, 2023": (d) => `"Monday, ${name(d)} ${+d.day}, ${d.year}"`,
  "German month names": (d) => `${+d.day}. ${["Jan.", "Feb.", "März", "Apr."][+d.month - 1]} ${d.year}`,
  YYYYMMDD: (d) => d.year + d.month + d.day,
  serials: serial,
  "serials with a time": (d) => serial(d) + 0.6875,
  "Unix seconds": (d) => d.time / 1000,
};

const withDates = (dates: readonly (string | number)[], heading = "Date") =>
  lines(
    `${heading},A`,
    dates.map((date, i) => `${date},${100.5 + i}`),
  );
const datesOf = async (text: string, options = {}) => (await readHistory(sourcesOf(text), options)).dates;

describe("a column of dates", () => {
  describe.each(["Date", "", "Handelstag"])("headed %j, newest first", (heading) => {
    it.each(Object.entries(SPELLINGS))("%s", async (_, spell) => {
      const rows = DAYS.map((day) => `${spell(day)},${day.prices}`).reverse();
      const { scenarios, warnings } = await expectClean(lines(`${heading},ALFA,BETA,GAMA`, rows));
      expect(scenarios.labels).toEqual(DAYS.slice(1).map(({ date }) => date));
      expect(warnings).toEqual([]);
    });
  });

  it.each([
    [
      ["202402", "202312", "202401"],
      ["2023-12", "2024-01", "2024-02"],
    ],
    [
      ["2024-02", "2023-12"],
      ["2023-12", "2024-02"],
    ],
    [
      ["Feb 2024", "Dec 2023"],
      ["2023-12", "2024-02"],
    ],
    [
      ["Jan-00", "Dec-99"],
      ["1999-12", "2000-01"],
    ],
    [
      ["2024Q1", "2023Q4"],
      ["2023-12", "2024-03"],
    ],
    [
      ["2024", "2023"],
      ["2023", "2024"],
    ],
    [
      ["01.02.2024", "02.01.2024"],
      ["2024-01-02", "2024-02-01"],
    ],
  ])("%j is %j", async (given, dates) => {
    expect(await datesOf(withDates(given))).toEqual(dates);
  });

  it("keeps the time of intraday rows, in their true order as the clocks go back", async () => {
    const given = ["2023-11-05 01:00-04:00", "2023-11-05 01:45-04:00", "2023-11-05 01:15-05:00"];
    expect(await datesOf(withDates(given))).toEqual([
      "2023-11-05T05:00:00",
      "2023-11-05T05:45:00",
      "2023-11-05T06:15:00",
    ]);
  });

  it("refuses a day that comes twice in daily data, whatever its time", async () => {
    expect(await refusal(withDates([...DAYS.map(({ date }) => date), "2023-04-25 15:59"]))).toMatch(
      /2023-04-25 appears twice/,
    );
  });

  it("warns where local midnights were written in UTC", async () => {
    const { warnings } = await read(
      withDates(DAYS.map(({ time }) => new Date(time - 9 * 36e5).toISOString())),
    );
    expect(warnings).toEqual([expect.stringMatching(/a day early/)]);
  });

  it("refuses two-digit years whose centuries are unknown", async () => {
    expect(await refusal(withDates(["12/30/38", "12/29/39", "12/31/40"]), { dateOrder: "mdy" })).toMatch(
      /four digits/,
    );
  });
});

describe("day first or month first", () => {
  const ambiguous = withDates(["01/02/2024", "02/02/2024", "01/03/2024"]);
  const monthly = withDates(["01/10/2023", "01/11/2023", "01/12/2023", "01/01/2024"]);

  it("is asked for where the order of the rows depends on it", async () => {
    expect(await refusal(ambiguous)).toMatch(/line 2, column 1.*"01\/02\/2024" could be.*--date-order/);
    expect(await datesOf(ambiguous, { dateOrder: "dmy" })).toEqual([
      "2024-02-01",
      "2024-02-02",
      "2024-03-01",
    ]);
    expect(await datesOf(ambiguous, { dateOrder: "mdy" })).toEqual([
      "2024-01-02",
      "2024-01-03",
      "2024-02-02",
    ]);
  });

  it("only gets a warning where nothing but the order is used, and that is the same", async () => {
    const { scenarios, warnings } = await read(monthly);
    expect(scenarios.labels).toEqual(["2023-11-01", "2023-12-01", "2024-01-01"]);
    expect(warnings).toEqual([expect.stringMatching(/--date-order/)]);
  });

  it("is asked for where the dates select or join rows", async () => {
    expect(await refusal(monthly, { from: "2023-11" })).toMatch(/--date-order/);
    expect(await refusal(["A.csv", "B.csv"].map((name) => ({ name, contents: monthly })))).toMatch(
      /--date-order/,
    );
    expect(inFlags(await rejection(datesOf(monthly)))).toMatch(/--date-order/);
  });

  it("is never decided cell by cell", async () => {
    expect(await refusal(withDates(["13/01/2024", "14/01/2024", "01/15/2024"]))).toMatch(
      /line 4.*day\/month\/year/,
    );
    expect(await refusal(withDates(["01/13/2024", "01/14/2024"]), { dateOrder: "dmy" })).toMatch(
      /line 2.*--date-order dmy/,
    );
  });

  it("gives the true dates or a refusal, for any dates in any order", async () => {
    const days = fc.uniqueArray(fc.integer({ min: 10_000, max: 22_000 }), { minLength: 2, maxLength: 14 });
    const property = fc.asyncProperty(
      days,
      fc.constantFrom("$3/$2/$1", "$2/$3/$1"),
      fc.boolean(),
      async (numbers, order, short) => {
        const dates = numbers.map((day) => new Date(day * 864e5).toISOString().slice(0, 10));
        const given = dates.map((date) => date.slice(short ? 2 : 0).replace(/(\d+)-(\d+)-(\d+)/, order));
        const found = await datesOf(withDates(given)).catch((error) => error.code);
        if (found !== "ambiguous-date") expect(found).toEqual(dates.toSorted());
      },
    );
    await fc.assert(property, { numRuns: 500 });
  });
});

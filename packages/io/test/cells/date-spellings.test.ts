import { readHistory } from "@riskbudget/io";
import { describe, expect, it } from "vitest";
import {
  ASSETS,
  codesOf,
  DAYS,
  daysBetween,
  expectClean,
  lines,
  RETURNS,
  read,
  refusal,
  sourcesOf,
  table,
} from "../support.ts";

const file = (heading: string | undefined, dates: readonly (string | number)[]) =>
  lines(
    heading === undefined ? [] : `${heading};A`,
    dates.map((date, i) => `${date};${100.5 + i}`),
  );
const datesOf = async (text: string, options = {}) => (await readHistory(sourcesOf(text), options)).dates;

describe("Unix times", () => {
  describe.each([
    ["1962-01-02", "1962-04-02"],
    ["1969-11-03", "1970-03-02"],
    ["1970-01-01", "1970-02-10"],
    ["1969-01-02", "1974-01-02"],
    ["1972-01-03", "1972-06-01"],
  ])("from %s to %s", (from, to) => {
    const days = daysBetween(from, to);

    it.each(["time", "Date", "", undefined])("under %j, in any unit and direction", async (heading) => {
      for (const zeros of ["", "000", "000000000"]) {
        const counts = days.map((day) => Date.parse(`${day}T14:30Z`) / 1000 + zeros);
        expect(await datesOf(file(heading, counts))).toEqual(days);
        expect(await datesOf(file(heading, counts.toReversed()))).toEqual(days);
      }
    });
  });

  it("may change their unit midway", async () => {
    const counts = DAYS.map(({ time, i }) => (i < 30 ? time / 1000 : time));
    for (const given of [counts, counts.toReversed()])
      expect(await datesOf(file("timestamp", given))).toEqual(DAYS.map(({ date }) => date));
  });

  it("are not a stray zero, nor the seconds of a simulation", async () => {
    expect(
      await refusal(
        file(
          "time",
          DAYS.map(({ time, i }) => (i === 70 ? 0 : time / 1000)),
        ),
      ),
    ).toMatch(/"0" is not a date/);
    expect(
      await datesOf(
        file(
          "time",
          DAYS.map(({ i }) => 60 * i),
        ),
      ),
    ).toBeUndefined();
  });
});

describe("six digits", () => {
  const finam = (write: (day: (typeof DAYS)[number]) => string) =>
    ASSETS.map((asset, i) => ({
      name: `${asset}.txt`,
      contents: table("<DATE> <TIME> <CLOSE>", (day) => `${write(day)} 000000 ${day.prices[i]}`),
    }));

  it.each([
    ["ymd", (d) => `23${d.month}${d.day}`],
    ["ymd", (d) => `06${d.month}${d.day}`],
    ["dmy", (d) => `${d.day}${d.month}23`],
    ["mdy", (d) => `${d.month}${d.day}23`],
  ] as const)("are dates in the order %s, once that is given", async (dateOrder, write) => {
    const { scenarios } = await expectClean(finam(write), { dateOrder });
    expect(scenarios.labels?.[0]).toMatch(/^20(23|06)-01-03$/);
    expect(await refusal(finam(write))).toMatch(/column 1.*--date-order/);
  });

  it("stay months where they can be", async () => {
    expect(await datesOf(file("Date", [201010, 201011]), { dateOrder: "ymd" })).toEqual([
      "2010-10",
      "2010-11",
    ]);
  });

  it("never become an asset", async () => {
    expect(await refusal(table("Handelstag,A", (d) => `23${d.month}${d.day},${d.prices[0]}`))).toMatch(
      /--date-order/,
    );
  });
});

describe("a column that looks like dates is not dropped in silence", () => {
  it.each([
    ["time", (i: number) => 5_000_003 + 86_399 * i],
    ["trade_date", (i: number) => 2023001 + i],
    ["", (i: number) => `23${DAYS[i].month}${DAYS[i].day}`],
  ])("under %j", async (heading, write) => {
    expect(
      codesOf(
        await read(
          file(
            heading,
            DAYS.map(({ i }) => write(i)),
          ),
        ),
      ),
    ).toEqual(["numbers-not-dates"]);
  });

  it("beside returns without a header", async () => {
    const text = lines(RETURNS.map((row, i) => `Xyz ${80 - i}, 2023;${row.join(";")}`));
    expect(codesOf(await read(text, { input: "returns" }))).toEqual(["dates-not-understood"]);
  });
});

it.each("da sv nb fi pl cs sk hu ro tr id ru uk el de fr es pt it nl".split(" "))(
  "months are known in %s",
  async (locale) => {
    const times = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15));
    for (const month of ["long", "short"] as const) {
      const format = new Intl.DateTimeFormat(locale, { month, timeZone: "UTC" });
      const written = times.map((time) => `15 ${format.format(time)} 2023`);
      expect(await datesOf(file("Date", written))).toEqual(
        times.map((time) => new Date(time).toISOString().slice(0, 10)),
      );
    }
  },
);

it.each(["maj 02, 2023", "2 мая 2023 г.", "2023. máj. 2.", "2023년 5월 2일", "20230502 170000"])(
  "%s is a date",
  async (text) => {
    expect(await datesOf(file("Date", [text]).concat(`${text.replace("2023", "2024")};5\n`))).toEqual([
      "2023-05-02",
      "2024-05-02",
    ]);
  },
);

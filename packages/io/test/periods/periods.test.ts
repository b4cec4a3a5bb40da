import { inspect, provenanceFacts, type ReadOptions, readDataset, readHistory } from "@riskbudget/io";
import { largestDifference, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { codesOf, datedFile, daysBetween, priceOn, read, refusal, valuesOf } from "../support.ts";

const DAYS = daysBetween("2020-12-31", "2023-12-29");
const lastOfEach = (key: (date: string) => string) =>
  DAYS.filter((date, i) => key(date) !== key(DAYS[i + 1] ?? ""));
const MONTH_ENDS = lastOfEach((date) => date.slice(0, 7));
const FRIDAYS = DAYS.filter((date) => new Date(date).getUTCDay() === 5);
const shifted = (days: number) => (date: string) =>
  new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);
const calendarEnd = (date: string) =>
  new Date(Date.UTC(Number(date.slice(0, 4)), Number(date.slice(5, 7)), 0)).toISOString().slice(0, 10);
const firstOfMonth = (date: string) => `${date.slice(0, 8)}01`;

const prices = (name: string, dates: string[], label = (date: string) => date) =>
  datedFile(
    name,
    dates.map((date) => [label(date), priceOn(name, date)]),
  );
const growth = (name: string, dates: string[]) =>
  dates.slice(1).map((date, i) => priceOn(name, date) / priceOn(name, dates[i]));
const returns = (
  name: string,
  dates: string[],
  label = (date: string) => date,
  write = (g: number): string | number => g - 1,
) =>
  datedFile(
    name,
    growth(name, dates).map((g, i) => [label(dates[i + 1]), write(g)]),
  );

/** Expects the returns of these assets between these dates. */
async function expectReturns(files: Parameters<typeof read>[0], options: ReadOptions, dates: string[]) {
  const reading = await read(files, options);
  const columns = reading.scenarios.assets.map((name) => growth(name, dates));
  const expected = dates.slice(1).flatMap((_, t) => columns.map((column) => column[t] - 1));
  expect(reading.scenarios.count).toBe(dates.length - 1);
  expect(largestDifference(valuesOf(reading.scenarios), expected)).toBeLessThan(1e-12);
  return reading;
}

describe("resampling", () => {
  const ENDS = {
    weekly: FRIDAYS,
    monthly: MONTH_ENDS,
    quarterly: MONTH_ENDS.filter((_, i) => i % 3 === 0),
    yearly: MONTH_ENDS.filter((_, i) => i % 12 === 0),
  };

  it.each(["weekly", "monthly", "quarterly", "yearly"] as const)(
    "gives %s returns from every kind of input",
    async (frequency) => {
      const ends = ENDS[frequency];
      const { scenarios, warnings } = await expectReturns([prices("A", DAYS)], { frequency }, ends);
      expect([scenarios.labels, warnings]).toEqual([ends.slice(1), []]);
      for (const [input, write] of [
        ["returns", (g: number) => g - 1],
        ["returns", (g: number) => `${100 * (g - 1)}%`],
        ["percent-returns", (g: number) => 100 * (g - 1)],
        ["log-returns", Math.log],
      ] as const)
        await expectReturns([returns("A", DAYS, undefined, write)], { frequency, input }, ends);
    },
  );

  it("makes quarters of whole months only", async () => {
    const file = returns("A", MONTH_ENDS.slice(1, -1), (date) => date.slice(0, 7));
    await expectReturns([file], { frequency: "quarterly", input: "returns" }, ENDS.quarterly.slice(1, -1));
    const holed = { ...file, contents: file.contents.replace(/2022-05.*\n/, "") };
    const { scenarios } = await read([holed], { frequency: "quarterly", input: "returns" });
    expect(scenarios.labels?.filter((label) => label.startsWith("2022"))).toEqual([
      "2022-03",
      "2022-09",
      "2022-12",
    ]);
  });

  it("leaves out incomplete periods, says so, and takes a first price from one", async () => {
    const days = daysBetween("2021-01-14", "2023-12-20");
    const fromPrices = await expectReturns(
      [prices("A", days)],
      { frequency: "monthly" },
      MONTH_ENDS.slice(1, -1),
    );
    expect(fromPrices.provenance.periods).toEqual({
      frequency: "monthly",
      resampled: ["A"],
      incomplete: ["2023-12-20"],
    });
    const options = { frequency: "monthly", input: "returns", missing: "error" } as const;
    const { provenance } = await expectReturns([returns("A", days)], options, MONTH_ENDS.slice(1, -1));
    expect(provenanceFacts(provenance).slice(2)).toEqual([
      ["Periods", "monthly, returns compounded over each month"],
      ["Incomplete", "the month to 2021-01-29 and the month to 2023-12-20, left out"],
    ]);
    await expectReturns(
      [returns("A", DAYS)],
      { ...options, from: "2021-01-14", to: "2023-12-20" },
      MONTH_ENDS.slice(1, -1),
    );
    await expectReturns([returns("A", DAYS)], { ...options, window: 12 }, MONTH_ENDS.slice(-13));
  });

  it.each([
    ["before Good Friday", "2024-03-28", ["2022-04-15", "2023-04-07"], true],
    ["before a Good Friday on which it trades", "2024-03-28", [], false],
    ["before Memorial Day", "2021-05-28", ["2019-05-27", "2020-05-25"], true],
    ["before a New Year's Eve on which it never trades", "2021-12-30", ["2019-12-31", "2020-12-31"], true],
    ["before a New Year's Eve on which it trades", "2021-12-30", [], false],
    ["a day early", "2023-11-29", [], false],
  ])("judges a month that ends %s", async (_, last, closed, complete) => {
    const days = daysBetween(shifted(-740)(last), last).filter((date) => !closed.includes(date as never));
    const { provenance } = await read([prices("A", days)], { frequency: "monthly" });
    expect(provenance.last === last).toBe(complete);
  });

  it("needs the weekend of an asset that trades on it", async () => {
    const { provenance } = await read([prices("A", daysBetween("2023-06-01", "2023-12-29", 7))], {
      frequency: "monthly",
    });
    expect(provenance.last).toBe("2023-11-30");
  });

  it("gives no price for the month in which an asset leaves", async () => {
    const files = [prices("A", DAYS), prices("B", daysBetween("2020-12-31", "2023-11-10"))];
    const { values, frequency } = await readHistory(files, { frequency: "monthly" });
    expect(frequency).toMatchObject({ name: "monthly" });
    expect([values.at(-5), values.at(-3)]).toEqual([priceOn("B", "2023-10-31"), Number.NaN]);
  });

  it("still sees a split, and a wrong unit", async () => {
    const split = datedFile(
      "A",
      DAYS.map((date) => [date, priceOn("A", date) / (date < "2022-06-15" ? 1 : 2)]),
    );
    expect((await read([split], { frequency: "yearly" })).diagnostics).toMatchObject([
      { code: "possible-split", rows: ["2022-06-15"] },
    ]);
    const percent = returns("A", DAYS, undefined, (g) => 100 * (g - 1));
    expect(await refusal([percent], { frequency: "monthly", input: "returns" })).toMatch(
      /--input percent-returns/,
    );
  });

  it("applies to a dataset", async () => {
    const dataset = await readDataset([prices("A", DAYS)], { frequency: "monthly" });
    expect(dataset.inspect()).toMatchObject({ rows: 37, frequency: { perYear: 12 } });
  });

  it.each([
    [[prices("A", DAYS), prices("B", MONTH_ENDS)], {}, /"B" has monthly values.*--frequency monthly/],
    ["A\n1\n2\n3\n", {}, /--frequency needs dates/],
    [[prices("A", DAYS)], { input: "losses" }, /--frequency does not take --input losses/],
    [[prices("A", DAYS)], { probabilities: "A" }, /--frequency is for a history/],
    [[prices("A", DAYS.slice(2, 5))], {}, /no whole week/],
  ] as const)("is refused where it cannot be done (%#)", async (files, options, message) => {
    expect(await refusal(files as never, { frequency: "weekly", ...options })).toMatch(message);
  });
});

describe("different frequencies", () => {
  const input = "returns";
  const daily = returns("A", DAYS);

  it("of returns are refused in separate files and in one, and compounded on request", async () => {
    const monthly = returns("B", MONTH_ENDS);
    const cells = new Map(monthly.contents.split("\n").map((line) => line.split(",") as [string, string]));
    const one = daily.contents.replace(
      /^([^,\n]+),.*$/gm,
      (line, date) => `${line},${cells.get(date) ?? ""}`,
    );
    for (const files of [[daily, monthly], [daily, returns("B", MONTH_ENDS, firstOfMonth)], one]) {
      expect(await refusal(files, { input })).toMatch(/"B" are monthly.*"A" daily.*--frequency monthly/);
      await expectReturns(files, { input, frequency: "monthly" }, MONTH_ENDS);
    }
    expect(await rejection(readHistory([daily, monthly], { input }))).toMatchObject({
      code: "mixed-frequencies",
    });
    expect(codesOf(await inspect([daily, monthly], { input, rowsPerYear: 252 }))).toEqual([
      "mixed-frequencies",
    ]);
  });

  it("are refused where only a part is monthly", async () => {
    const files = [
      daily,
      returns(
        "B",
        DAYS.filter((date) => date > "2022" || MONTH_ENDS.includes(date)),
      ),
    ];
    expect(await refusal(files, { input })).toMatch(
      /"B" has a value only about every 3\d days from 2021-01-29 to 2021-12-31/,
    );
    expect((await read(files, { input, from: "2022" })).warnings).toEqual([]);
  });

  it("of prices draw a warning with the remedy, whatever the rule for gaps", async () => {
    const files = [prices("A", DAYS), prices("B", MONTH_ENDS, firstOfMonth)];
    for (const { warnings } of [await read(files), await read(files, { missing: "carry" })])
      expect(warnings).toEqual([expect.stringMatching(/start of its period.*--frequency monthly/)]);
    expect(codesOf(await readHistory(files))).toEqual(["mixed-frequencies"]);
    await expectReturns(files, { frequency: "monthly" }, MONTH_ENDS);
  });
});

describe("files of one frequency join by period", () => {
  it.each([
    ["calendar ends", MONTH_ENDS, calendarEnd, []],
    ["months", MONTH_ENDS, (date: string) => date.slice(0, 7), []],
    ["first days", MONTH_ENDS, firstOfMonth, ["dated-apart"]],
    ["the 15th", MONTH_ENDS, (date: string) => `${date.slice(0, 8)}15`, ["dated-apart"]],
    ["Mondays", FRIDAYS, shifted(-4), ["dated-apart"]],
    ["Saturdays", FRIDAYS, shifted(1), []],
    ["Sundays", FRIDAYS, shifted(2), ["dated-apart"]],
  ])("when one is dated by %s", async (_, dates, label, codes) => {
    expect(codesOf(await expectReturns([prices("A", dates), prices("B", dates, label)], {}, dates))).toEqual(
      codes,
    );
    await expectReturns([returns("A", dates), returns("B", dates, label)], { input: "returns" }, dates);
  });

  it("without a last month that one of them has only begun", async () => {
    const begun = prices("A", [...MONTH_ENDS.slice(0, -1), "2023-12-27"]);
    await expectReturns([begun, prices("B", MONTH_ENDS, calendarEnd)], {}, MONTH_ENDS.slice(0, -1));
  });

  it("and a missing month shifts nothing", async () => {
    const without = (file: ReturnType<typeof prices>) => ({
      ...file,
      contents: file.contents.replace(/2022-05.*\n/, ""),
    });
    const files = [returns("A", MONTH_ENDS), without(returns("B", MONTH_ENDS, calendarEnd))];
    const { scenarios, provenance } = await read(files, { input: "returns" });
    expect([scenarios.count, provenance.droppedRows]).toEqual([35, 1]);
    const gappy = [prices("A", MONTH_ENDS), without(prices("B", MONTH_ENDS, calendarEnd))];
    const reading = await expectReturns(
      gappy,
      {},
      MONTH_ENDS.filter((date) => date !== "2022-05-31"),
    );
    expect(codesOf(reading)).toEqual(["skipped-periods"]);
  });
});

describe("a pause of under three weeks while others trade", () => {
  const without = (from: string, to: string) => DAYS.filter((date) => date < from || date > to);
  const monthly = { frequency: "monthly" } as const;
  const paused = (name: string, from: string, to: string) =>
    datedFile(
      name,
      growth(name, DAYS)
        .map((g, i) => [DAYS[i + 1], g - 1])
        .filter(([date]) => date < from || date > to),
    );

  it("is named where returns are compounded over it, and refused where gaps are errors", async () => {
    const files = [returns("A", DAYS), paused("B", "2022-03-07", "2022-03-18")];
    const options = { ...monthly, input: "returns" } as const;
    const { diagnostics } = await read(files, options);
    expect(diagnostics).toMatchObject([{ code: "taken-as-holidays", assets: ["B"], rows: ["2022-03-07"] }]);
    expect(diagnostics[0].message).toContain("no return on 10 weekdays");
    expect(await refusal(files, { ...options, missing: "error" })).toMatch(
      /^"B" has no return on 10 weekdays.* Fill them in/,
    );
    expect(codesOf(await read(files, { ...options, window: 12, missing: "error" }))).toEqual([]);
  });

  it("is named among prices only where it leaves a close old", async () => {
    const late = [prices("A", DAYS), prices("B", without("2022-03-16", "2022-03-31"))];
    const { diagnostics } = await read(late, monthly);
    expect(diagnostics).toMatchObject([{ code: "taken-as-holidays", assets: ["B"] }]);
    expect(diagnostics[0].message).toContain(
      "1 month, though others have; the first such close is that of 2022-03-15",
    );
    for (const [from, to] of [
      ["2022-03-07", "2022-03-18"],
      ["2022-03-31", "2022-03-31"],
    ])
      expect(codesOf(await read([prices("A", DAYS), prices("B", without(from, to))], monthly))).toEqual([]);
  });
});

describe("returns that may not cover the same days", () => {
  const input = "returns";

  it.each([
    ["first days", MONTH_ENDS, firstOfMonth],
    ["Mondays", FRIDAYS, shifted(-4)],
  ])("draw a warning if dated on %s", async (_, dates, label) => {
    const { diagnostics } = await read([returns("A", dates), returns("B", dates, label)], { input });
    expect(diagnostics).toMatchObject([{ code: "dated-apart", assets: ["B"] }]);
  });

  it("are refused where only four of them are monthly", async () => {
    const dates = [...MONTH_ENDS.slice(0, 5), ...DAYS.filter((date) => date > MONTH_ENDS[4])];
    expect(await refusal([returns("A", DAYS), returns("B", dates)], { input })).toContain(
      '"B" has a value only about every 30 days from 2021-01-29 to 2021-04-30',
    );
  });
});

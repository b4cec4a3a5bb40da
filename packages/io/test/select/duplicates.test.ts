import { readDataset, readHistory } from "@riskbudget/io";
import { describe, expect, it } from "vitest";
import {
  ASSETS,
  CLEAN,
  codesOf,
  DAYS,
  expectClean,
  lines,
  plainRow,
  read,
  refusal,
  sourcesOf,
  table,
} from "../support.ts";

const HEADER = "Date,ALFA,BETA,GAMA";
const BODY = DAYS.map(plainRow);
/** A wrong price of BETA on one day, followed by the right one. */
const corrected = (at: number) =>
  table(HEADER, (day) => [
    ...(day.i === at ? [`${day.date},${day.prices.with(1, "50")}`] : []),
    plainRow(day),
  ]);
const LONG = table("date,ticker,close", ({ date, prices }) =>
  ASSETS.map((asset, i) => `${date},${asset},${prices[i]}`),
);

describe("identical rows count once, with one warning", () => {
  it.each([
    ["one row", lines(HEADER, BODY, BODY[9]), /line 83.*2023-01-13 appears twice, also on line 11.*once\.$/],
    ["overlapping downloads", lines(HEADER, BODY.slice(0, 50), BODY.slice(40)), /9 more dates/],
    ["every row thrice", lines(HEADER, BODY, BODY, BODY), /80 more dates/],
    ["a long table", `${LONG}2023-01-03,BETA,47.440\n`, /line 245.*also on line 6/],
  ])("%s", async (_, text, message) => {
    const reading = await expectClean(text);
    expect(codesOf(reading)).toEqual(["duplicate-rows"]);
    expect(reading.warnings[0]).toMatch(message);
  });

  it("and do not hide a gap", async () => {
    const { provenance } = await read(lines(HEADER, BODY.with(5, `${DAYS[5].date},1000,,4000`), BODY[9]));
    expect(provenance).toMatchObject({ rows: 80, droppedRows: 1 });
  });
});

describe("conflicting rows", () => {
  it("are refused with the asset and the remedy", async () => {
    expect(await refusal(corrected(9))).toMatch(/line 12.*also on line 11.*"BETA".*--duplicates last/);
  });

  it("give their last value on request", async () => {
    expect(codesOf(await expectClean(corrected(9), { duplicates: "last" }))).toEqual(["duplicate-replaced"]);
    const dataset = await readDataset(sourcesOf(corrected(9)), { duplicates: "last" });
    expect(dataset.history().values[3 * 9 + 1]).toBe(43.77);
  });

  it("give the day's latest value, whichever way the file runs", async () => {
    const rows = [`${DAYS[80].date} 16:00,${DAYS[80].prices}`, `${DAYS[80].date} 11:30,1,2,3`];
    await expectClean(lines(HEADER, rows, BODY.slice(0, 80).reverse()), { duplicates: "last" });
  });

  it.each([{ from: "2023-02" }, { to: "2023-01-12" }, { window: 70 }, { frequency: "monthly" } as const])(
    "do not matter outside %j",
    async (options) => {
      const [one, other] = await Promise.all([corrected(9), CLEAN].map((text) => read(text, options)));
      expect(one.warnings).toEqual(other.warnings);
      expect(one.scenarios.readReturns(0)).toEqual(other.scenarios.readReturns(0));
    },
  );

  it("do not matter in an asset that is not chosen", async () => {
    expect(codesOf(await read(corrected(9), { assets: ["ALFA", "GAMA"] }))).toEqual(["duplicate-rows"]);
  });

  it("matter as the base of a window, the close of a period or a carried price", async () => {
    expect(await refusal(corrected(9), { window: 71 })).toMatch(/twice/);
    expect(await refusal(corrected(20), { frequency: "monthly" })).toMatch(/2023-01-31 appears twice/);
    const gap = corrected(9).replace(BODY[10], `${DAYS[10].date},950,,3900`);
    expect(await refusal(gap, { from: DAYS[10].date, missing: "carry" })).toMatch(/twice/);
  });

  it("are named rather than the lack of rows that they cause", async () => {
    expect(await refusal("Date,A\n2024-01-31,1.5\n2024-01-31,2.5\n")).toMatch(/twice/);
  });
});

it("rows that fill one another's blanks are one row", async () => {
  const { values, warnings } = await readHistory(
    sourcesOf("Date,A,B\n2024-01-30,10,\n2024-01-30,,20\n2024-01-31,11,21\n"),
  );
  expect([[...values], warnings]).toEqual([[10, 20, 11, 21], []]);
});

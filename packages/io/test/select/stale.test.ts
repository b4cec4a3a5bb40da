import { inspect, readHistory } from "@riskbudget/io";
import { largestDifference } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { codesOf, datedFile, daysBetween, priceOn, read, refusal, valuesOf } from "../support.ts";

const DAYS = daysBetween("2020-12-31", "2023-12-29");
const pricedAt = (name: string, asOf = (date: string) => date) =>
  DAYS.map((date) => priceOn(name, asOf(date)));
const prices = (name: string, asOf?: (date: string) => string) =>
  datedFile(
    name,
    pricedAt(name, asOf).map((price, i) => [DAYS[i], price]),
  );
const returns = (name: string, asOf?: (date: string) => string) => {
  const all = pricedAt(name, asOf);
  return datedFile(
    name,
    DAYS.slice(1).map((date, i) => [date, all[i + 1] / all[i] - 1]),
  );
};
const delisted = (date: string) => (date > "2023-06-30" ? "2023-06-30" : date);
const listed = (date: string) => (date < "2021-06-30" ? "2021-06-30" : date);
const MONTH_ENDS = DAYS.filter((date, i) => date.slice(0, 7) !== DAYS[i + 1]?.slice(0, 7));
const monthly = (date: string) => MONTH_ENDS.findLast((end) => end <= date) ?? date;

describe("a frozen price", () => {
  const files = [prices("A"), prices("B", delisted)];

  it("is named with its dates in scenarios, histories and inspections", async () => {
    for (const { diagnostics } of [
      await read(files),
      await readHistory(files),
      await inspect(files, { rowsPerYear: 252 }),
    ])
      expect(diagnostics).toMatchObject([
        { code: "stale-series", assets: ["B"], rows: ["2023-07-03", "2023-12-29"] },
      ]);
  });

  it("is named only where it is used, also if it fills the window", async () => {
    for (const options of [{ to: "2023-06" }, { assets: ["A"] }, { stale: "ignore" as const }])
      expect(codesOf(await read(files, options))).toEqual([]);
    expect((await read(files, { window: 50 })).warnings).toEqual([
      expect.stringMatching(/on 50 of the 50 returns.*--stale missing/),
    ]);
    expect(codesOf(await read(files, { frequency: "monthly" }))).toEqual(["stale-series"]);
  });

  it("can be treated as missing", async () => {
    const reading = await read(files, { stale: "missing" });
    expect(reading.provenance).toMatchObject({ last: "2023-06-30", staleValues: 130, droppedRows: 130 });
    expect(codesOf(reading)).toEqual(["stale-removed"]);
    expect((await readHistory(files, { stale: "missing" })).values.filter(Number.isNaN)).toHaveLength(130);
    expect(await refusal(files, { stale: "missing", missing: "carry" })).toMatch(/would put them back/);
    expect(await refusal(files, { stale: "missing", missing: "error" })).toMatch(/treated as missing/);
  });

  it("draws one warning where it is carried", async () => {
    const ended = datedFile(
      "B",
      DAYS.filter((date) => date < "2023-07").map((date) => [date, priceOn("B", date)]),
    );
    for (const reading of [read, readHistory])
      expect(codesOf(await reading([prices("A"), ended], { missing: "carry" }))).toEqual(["stale-prices"]);
  });
});

it("takes out what precedes a listing, and nothing of the listing", async () => {
  const fromPrices = await read([prices("A"), prices("B", listed)], { stale: "missing" });
  const fromReturns = await read([returns("A"), returns("B", listed)], {
    stale: "missing",
    input: "returns",
  });
  expect(fromPrices.scenarios.labels?.[0]).toBe("2021-07-01");
  expect(valuesOf(fromReturns.scenarios)).toEqual(valuesOf(fromPrices.scenarios));
});

describe("a monthly series that is filled forward", () => {
  const expectMonths = async (...args: Parameters<typeof read>) => {
    const expected = valuesOf((await read([prices("A"), prices("B")], { frequency: "monthly" })).scenarios);
    const reading = await read(...args);
    expect(reading.scenarios.count).toBe(36);
    expect(largestDifference(valuesOf(reading.scenarios), expected)).toBeLessThan(1e-12);
    return codesOf(reading);
  };

  it("draws a warning until it is resampled", async () => {
    const files = [prices("A"), prices("B", monthly)];
    expect((await read(files)).warnings).toEqual([
      expect.stringMatching(/"B" looks like a monthly series filled forward.*--frequency monthly/),
    ]);
    expect(await expectMonths(files, { frequency: "monthly" })).toEqual([]);
    await expectMonths(files, { stale: "missing" });
  });

  it("keeps a month in which the price truly did not change", async () => {
    const asOf = (date: string) => (monthly(date) === "2022-06-30" ? "2022-05-31" : monthly(date));
    const { scenarios } = await read([prices("B", asOf)], { stale: "missing", frequency: "monthly" });
    expect([scenarios.count, valuesOf(scenarios)[17]]).toEqual([36, 0]);
  });

  it("is not paired with daily returns once its zeros are gone", async () => {
    const files = [returns("A"), returns("B", monthly)];
    expect(await refusal(files, { input: "returns", stale: "missing" })).toMatch(/--frequency monthly/);
    await expectMonths(files, { input: "returns", stale: "missing", frequency: "monthly" });
  });

  it("is put back where a month's end on a weekend shows only on the Monday", async () => {
    const isOver = (end: string, date: string) =>
      Date.UTC(Number(end.slice(0, 4)), Number(end.slice(5, 7)), 0) <= Date.parse(date) ||
      date === "2023-12-29";
    const files = [
      prices("A"),
      prices("B", (date) => MONTH_ENDS.findLast((end) => isOver(end, date)) ?? date),
    ];
    expect(codesOf(await read(files, { frequency: "monthly" }))).toEqual(["stale-series"]);
    await expectMonths(files, { frequency: "monthly", stale: "missing" });
  });

  it("loses its monthly part if it goes on daily", async () => {
    const files = [returns("A"), returns("B", (date) => (date < "2022" ? monthly(date) : date))];
    expect((await read(files, { input: "returns", stale: "missing" })).provenance.first).toBe("2022-01-03");
    await expectMonths(files, { input: "returns", stale: "missing", frequency: "monthly" });
  });
});

describe("a series that is filled forward on another schedule", () => {
  const onlyOn = (dates: readonly string[]) => (date: string) => dates.findLast((one) => one <= date) ?? date;
  const uneven = DAYS.filter((_, i) => i % 21 === (7 * Math.floor(i / 21)) % 11);

  it.each([
    ["fortnightly", DAYS.filter((_, i) => i % 10 === 0)],
    ["half-yearly", MONTH_ENDS.filter((_, i) => i % 6 === 0)],
    ["uneven", uneven],
  ])("draws a warning if %s, and can be cut down to its true prices", async (_, dates) => {
    const files = [prices("A"), prices("B", onlyOn(dates))];
    expect((await read(files)).warnings).toEqual([
      expect.stringMatching(/"B" seldom moves.*--stale missing;/),
    ]);
    const { scenarios } = await read(files, { stale: "missing" });
    const expected = dates
      .slice(1)
      .flatMap((date, k) => ["A", "B"].map((name) => priceOn(name, date) / priceOn(name, dates[k]) - 1));
    expect(scenarios.labels).toEqual(dates.slice(1));
    expect(largestDifference(valuesOf(scenarios), expected)).toBeLessThan(1e-12);
  });

  it("is not paired with daily returns once its zeros are gone", async () => {
    const files = [returns("A"), returns("B", onlyOn(uneven))];
    expect(await refusal(files, { input: "returns", stale: "missing" })).toMatch(/different lengths/);
  });

  it("keeps its true prices if it is then frozen, and loses them if it goes on daily", async () => {
    const early = uneven.filter((date) => date < "2022-07");
    const frozen = await read([prices("B", onlyOn(early))], { stale: "missing" });
    expect(frozen.scenarios.labels).toEqual(early.slice(1));
    const asOf = (date: string) => (date < early[early.length - 1] ? onlyOn(early)(date) : date);
    expect((await read([prices("B", asOf)], { stale: "missing" })).scenarios.labels?.[0]).toBe(
      DAYS[DAYS.indexOf(early[early.length - 1]) + 1],
    );
  });
});

describe("a freeze of under three weeks", () => {
  const files = [prices("A"), prices("B", (date) => (date > "2023-12-12" ? "2023-12-12" : date))];

  it("counts where it is a fifth of the rows used", async () => {
    expect((await read(files, { window: 20 })).warnings).toEqual([
      expect.stringMatching(/on 13 of the 20 returns/),
    ]);
    for (const options of [{ window: 20 }, { from: "2023-11" }]) {
      expect(codesOf(await read(files, options))).toEqual(["stale-series"]);
      expect((await read(files, { ...options, stale: "missing" })).provenance.last).toBe("2023-12-12");
    }
  });

  it("passes as a holiday among more rows", async () => {
    for (const options of [
      {},
      { window: 100 },
      { stale: "missing" as const },
      { frequency: "weekly" as const },
    ])
      expect(codesOf(await read(files, options))).toEqual([]);
  });

  it("passes in any window if it is no longer than Golden Week", async () => {
    const asOf = (date: string) => (date > "2023-09-28" && date < "2023-10-09" ? "2023-09-28" : date);
    expect(codesOf(await read([prices("A"), prices("B", asOf)], { to: "2023-10-13", window: 20 }))).toEqual(
      [],
    );
  });
});

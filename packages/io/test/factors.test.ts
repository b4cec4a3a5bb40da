import { readFactors, readHistory, readScenarios } from "@riskbudget/io";
import { inFlags, largestDifference, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { codesOf, daysBetween, lines, priceOn, valuesOf, warningsInFlags } from "./support.ts";

const DAYS = daysBetween("2020-01-01", "2020-12-31");
const LONG = daysBetween("2019-01-01", "2022-12-31");
const monthEnds = (days) => days.filter((day, i) => day.slice(0, 7) !== days[i + 1]?.slice(0, 7));
const onWeekday = (days, weekday) => days.filter((day) => new Date(day).getUTCDay() === weekday);
const WRITE = {
  returns: (ratio) => ratio - 1,
  "percent-returns": (ratio) => 100 * (ratio - 1),
  "log-returns": Math.log,
  losses: (ratio) => 1 - ratio,
};

/** One and the same series, so that a factor that is rightly joined has the asset's returns. */
function file(days, kind = "prices", dated = (day) => day) {
  const rows = days.map((day, i) =>
    kind === "prices"
      ? `${dated(day)},${priceOn("A", day)}`
      : i > 0 && `${dated(day)},${WRITE[kind](priceOn("A", day) / priceOn("A", days[i - 1]))}`,
  );
  return lines("Date,A", rows.filter(Boolean));
}

const sources = (name, contents) => [{ name, contents }];
async function join(assets, factors, { factorInput, factorNames, assets: chosen, ...options } = {}) {
  const files = await readFactors(sources("factors.csv", factors), {
    input: options.input,
    factorInput,
    factorNames,
  });
  return readScenarios(sources("assets.csv", assets), { ...options, assets: chosen }, {}, files);
}

async function expectJoined(reading, count, codes = []) {
  const { scenarios, factors } = await reading;
  expect(scenarios.count).toBe(count);
  expect(factors.labels).toEqual(scenarios.labels);
  expect(largestDifference(valuesOf(factors), valuesOf(scenarios))).toBeLessThan(1e-13);
  expect(codesOf(await reading)).toEqual(codes);
}
const refusal = async (reading) => inFlags(await rejection(reading));

describe("factors joined with assets", () => {
  it.each([
    ["prices", "prices"],
    ["prices", "percent-returns"],
    ["prices", "losses"],
    ["returns", "prices"],
    ["returns", "returns"],
    ["percent-returns", "log-returns"],
    ["losses", "returns"],
  ])("pairs %s with %s, of the same dates or of more", async (input, factorInput) => {
    for (const days of [DAYS, LONG])
      await expectJoined(
        join(file(DAYS, input), file(days, factorInput), { input, factorInput }),
        DAYS.length - 1,
      );
  });

  it.each(["prices", "percent-returns"])(
    "keeps a return to the same dates over each file's holidays: %s",
    async (factorInput) => {
      const [own, theirs] = [7, 11].map((every) => DAYS.filter((_, i) => i % every !== 3));
      const reading = join(file(own), file(theirs, factorInput), { factorInput });
      await expectJoined(reading, own.filter((day) => theirs.includes(day)).length - 1, ["factor-rows-lost"]);
    },
  );

  it("takes factors' prices over the dates of the assets' returns", async () => {
    const own = DAYS.filter((_, i) => i % 7 !== 3);
    await expectJoined(
      join(file(own, "returns"), file(LONG), { input: "returns", factorInput: "prices" }),
      own.length - 1,
    );
  });

  it("takes the window from the rows in common, and says what is lost after its start", async () => {
    const reading = join(file(DAYS), file(DAYS.slice(20, -5)), { window: 50 });
    await expectJoined(reading, 50, ["factor-rows-lost"]);
    expect((await reading).warnings[0]).toContain(
      "5 of the assets' 56 rows, which are left out: 5 after 2020-12-24",
    );
    await expectJoined(join(file(DAYS), file(DAYS.slice(20)), { window: 50 }), 50);
    expect(await refusal(join(file(DAYS), file(DAYS.slice(200)), { window: 100 }))).toContain("200 before");
  });

  const MONTHS = monthEnds(LONG);
  const byName = (day) => day.slice(0, 7);
  it.each(["prices", "percent-returns"])(
    "joins other frequencies and ways of dating: %s",
    async (factorInput) => {
      const options = { factorInput };
      const count = MONTHS.length - 1;
      await expectJoined(join(file(MONTHS), file(MONTHS, factorInput, byName), options), count);
      await expectJoined(
        join(file(LONG), file(MONTHS, factorInput, byName), { ...options, frequency: "monthly" }),
        count,
      );
      await expectJoined(join(file(MONTHS), file(LONG, factorInput), options), count);
      await expectJoined(join(file(MONTHS, "prices", byName), file(LONG, factorInput), options), count);
      await expectJoined(
        join(file(MONTHS, "returns"), file(LONG, factorInput), { ...options, input: "returns" }),
        count,
      );
      const wednesdays = onWeekday(DAYS, 3);
      await expectJoined(join(file(wednesdays), file(LONG, factorInput), options), wednesdays.length - 1);
      expect(await refusal(join(file(LONG), file(MONTHS, factorInput), options))).toContain(
        "Give --frequency monthly",
      );
    },
  );

  it("does not set half a month beside a whole one", async () => {
    const own = [...MONTHS.slice(0, 12), "2020-01-15"];
    await expectJoined(join(file(own), file(MONTHS)), 11, ["factor-rows-lost"]);
  });

  it("warns of weeks that end on different days", async () => {
    expect(codesOf(await join(file(onWeekday(DAYS, 3)), file(onWeekday(LONG, 5))))).toEqual(["dated-apart"]);
  });

  it("refuses a missing month among the factors' returns", async () => {
    const gappy = file(MONTHS, "returns").replace(/2020-03.*\n/, "");
    expect(await refusal(join(file(MONTHS), gappy, { factorInput: "returns" }))).toContain(
      "a gap from 2020-02-28 to 2020-04-30",
    );
  });

  it("follows the rule for missing values", async () => {
    const lacking = file(DAYS.toSpliced(9, 1));
    expect(await refusal(join(file(DAYS), lacking, { missing: "error" }))).toContain(
      `no value for ${DAYS[9]}`,
    );
    const { factors } = await join(file(DAYS), lacking, { missing: "carry" });
    expect([factors.count, valuesOf(factors)[8]]).toEqual([DAYS.length - 1, 0]);
  });

  it("names the factors' own options", async () => {
    expect(await refusal(join(file(DAYS), file(DAYS, "returns")))).toMatch(
      /factors\.csv.*--factor-input returns/,
    );
    expect(await refusal(join(file(DAYS), file(DAYS), { factorNames: ["B"] }))).toContain(
      '"B" in --factor-names',
    );
    expect(await refusal(join(file(DAYS), file(LONG.slice(0, 50))))).toContain(
      "Give factors for the same dates",
    );
  });

  it("chooses assets and factors apart, and doubts a risk-free rate", async () => {
    const both = lines(
      "Date,A,RF",
      DAYS.map((day) => `${day},${priceOn("A", day)},${priceOn("B", day)}`),
    );
    const all = await join(both, both, { assets: ["A"] });
    expect([all.scenarios.assets, all.factors.assets]).toEqual([["A"], ["A", "RF"]]);
    expect(warningsInFlags(all)).toEqual([expect.stringContaining("--factor-names")]);
    await expectJoined(join(both, both, { assets: ["A"], factorNames: ["A"] }), DAYS.length - 1);
  });

  it("pairs undated files only if their counts agree", async () => {
    const undated = (text) => text.replace(/^[^,]*,/gm, "");
    const [prices, returns] = [undated(file(DAYS)), undated(file(DAYS, "returns"))];
    await expectJoined(join(prices, prices, { window: 30 }), 30);
    await expectJoined(join(prices, returns, { factorInput: "returns" }), DAYS.length - 1);
    await expectJoined(join(returns, prices, { input: "returns", factorInput: "prices" }), DAYS.length - 1);
    await expectJoined(join(file(DAYS), prices), DAYS.length - 1, ["paired-by-order"]);
    expect(await refusal(join(prices, undated(file(DAYS.slice(1)))))).toContain(
      "261 returns and the factors 260",
    );
  });

  it("gives a history the factors' returns since each row before", async () => {
    const factors = await readFactors(sources("factors.csv", file(LONG)));
    const { values, factors: own } = await readHistory(
      sources("assets.csv", file(DAYS.toSpliced(9, 1))),
      {},
      factors,
    );
    const expected = values.map((price, row) => (row === 0 ? 0 : price / values[row - 1] - 1));
    expect(own).toEqual({ names: ["A"], returns: expected });
  });
});

import { readScenarios } from "@riskbudget/io";
import { Random } from "@riskbudget/numerics";
import { randomHistory, weekdays } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const months = (count) =>
  Array.from({ length: count }, (_, k) => new Date(Date.UTC(2015, k + 1, 0)).toISOString().slice(0, 10));

async function diagnosticsOn(dates, columns, input) {
  const rows = dates.map((date, t) => [date, ...columns.map((column) => column(t))]);
  const contents = [["Date", ...columns.map((_, i) => "ABC"[i])], ...rows].join("\n");
  return (await readScenarios([{ name: "a.csv", contents }], { input })).diagnostics;
}

/** Normal draws, none of them below -1. */
function draws(mean, spread, seed) {
  const random = new Random(seed);
  return () => Math.max(-0.95, mean + spread * random.normal());
}

describe("returns", () => {
  it.each([
    [
      "monthly bonds in percent",
      months(60),
      [draws(0.2, 0.45, 1), draws(0, 0.45, 2)],
      ["looks-like-percent"],
    ],
    [
      "monthly bills in percent",
      months(60),
      [draws(0.15, 0.05, 1), draws(0.2, 0.1, 2)],
      ["looks-like-percent"],
    ],
    [
      "daily bills in percent",
      weekdays(300),
      [draws(0.01, 0.004, 1), draws(0.012, 0.005, 2)],
      ["looks-like-percent"],
    ],
    [
      "one daily column in percent",
      weekdays(300),
      [draws(0, 0.01, 1), draws(0, 0.01, 2), draws(0, 0.25, 3)],
      ["mixed-scales"],
    ],
    [
      "daily coins with a volatility of 100%",
      weekdays(300),
      [draws(0.004, 0.063, 1), draws(0.004, 0.063, 2)],
      [],
    ],
    ["monthly coins with a volatility of 90%", months(60), [draws(0.05, 0.26, 1), draws(0.05, 0.26, 2)], []],
    ["bills that pay 20% a year", months(60), [draws(0.016, 0.002, 1), draws(0.005, 0.04, 2)], []],
  ])("that are %s", async (_, dates, columns, codes) => {
    expect((await diagnosticsOn(dates, columns, "returns")).map(({ code }) => code)).toEqual(codes);
  });
});

describe("a hundredfold jump", () => {
  const dates = weekdays(100);
  const price = (t) => 50 + Math.sin(t) + t / 50;
  const slipping = (rows) => (t) => price(t) * (rows(t) ? 100 : 1);
  const returns = (prices, form) => (t) => form(prices(t) / prices(t - 1));

  it.each([
    ["up", "prices", slipping((t) => t >= 40), [40]],
    ["down", "prices", slipping((t) => t < 40), [40]],
    ["to and fro", "prices", slipping((t) => t % 6 === 4 && t > 0), [4, 5]],
    [
      "in returns",
      "returns",
      returns(
        slipping((t) => t < 40),
        (factor) => factor - 1,
      ),
      [40],
    ],
    [
      "in log returns",
      "log-returns",
      returns(
        slipping((t) => t >= 40),
        Math.log,
      ),
      [40],
    ],
  ])("%s is called a slip of unit, and no split", async (_, input, column, rows) => {
    const calm = input === "prices" ? price : returns(price, Math.log);
    const found = await diagnosticsOn(dates, [calm, (t) => calm(2 * t), column], input);
    expect(found).toEqual([
      expect.objectContaining({
        code: "possible-unit-slip",
        assets: ["C"],
        message: expect.stringContaining("pence and pounds"),
      }),
    ]);
    expect(found[0].rows.slice(0, 2)).toEqual(rows.map((row) => dates[row]));
  });
});

describe("prices", () => {
  const { dates, values } = randomHistory(300);
  const [first, second, third] = [0, 1, 2].map((asset) => (t) => values[t][asset]);

  it.each([
    [
      "with a bad one",
      (t) => third(t) * (t === 150 ? 1.4 : 1),
      { code: "possible-bad-price", assets: ["C"], rows: [dates[150]] },
    ],
    ["with two digits", (t) => (first(t) / 100).toFixed(2), { code: "coarse-prices", assets: ["C"] }],
    [
      "that are another's in other units",
      (t) => (3.7 * second(t)).toFixed(2),
      { code: "same-returns", assets: ["B", "C"] },
    ],
    ["with a crash that lasts", (t) => third(t) * (t >= 150 ? 0.75 : 1), undefined],
    ["of a bill fund, in cents", (t) => (91.5 * 1.00007 ** t).toFixed(2), undefined],
    ["of a levered twin", (t) => second(t) ** 2 / 100, undefined],
  ])("%s", async (_, column, found) => {
    expect(await diagnosticsOn(dates, [first, second, column], "prices")).toEqual(
      found ? [expect.objectContaining(found)] : [],
    );
  });
});

describe("returns on every day of the week", () => {
  const days = Array.from({ length: 700 }, (_, k) =>
    new Date(Date.UTC(2020, 0, k + 1)).toISOString().slice(0, 10),
  );

  it.each([
    ["coins in fractions", 0.07, []],
    ["calm series in percent", 0.25, ["looks-like-percent"]],
  ])("tells %s", async (_, spread, codes) => {
    const found = await diagnosticsOn(days, [draws(0, spread, 1), draws(0, spread, 2)], "returns");
    expect(found.map(({ code }) => code)).toEqual(codes);
  });
});

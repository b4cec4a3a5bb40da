import { staleRuns } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { hasOutsideData, outsideCsv, randomHistory, weekdays } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const DATES = weekdays(1000);
const TIMES = Float64Array.from(DATES, Date.parse);
const PRICES = Float64Array.from(randomHistory(1000).values, (row) => row[1]);
const returnsOf = (prices: Float64Array) => prices.map((price, t) => price / prices[t - 1] - 1);

/** The prices, with the last one repeated wherever `isHeld`. */
function held(isHeld: (row: number) => boolean): Float64Array {
  let last = PRICES[0];
  return PRICES.map((price, row) => {
    if (!isHeld(row)) last = price;
    return last;
  });
}

/** Prices in cents, from each day's change. */
function inCents(start: number, change: (row: number) => number): Float64Array {
  let price = start;
  return TIMES.map((_, row) => {
    price += change(row);
    return Math.round(100 * price) / 100;
  });
}

const isMidMonth = (row: number) => DATES[row].slice(0, 7) === DATES[row + 1]?.slice(0, 7);

describe("stale runs are found", () => {
  it("after a delisting and in suspensions that lie close together", () => {
    const prices = held((row) => (row >= 300 && row < 320) || (row >= 325 && row < 500) || row >= 900);
    const runs = [
      { first: 300, end: 320 },
      { first: 325, end: 500 },
      { first: 900, end: 1000 },
    ];
    expect(staleRuns(prices, "prices", TIMES)).toEqual(runs);
    expect(staleRuns(prices, "prices")).toEqual(runs);
    expect(staleRuns(returnsOf(prices), "returns", TIMES)).toEqual(runs);
  });

  it.each([100, 990])("before a listing on row %i, whose price is the first true one", (listing) => {
    const prices = PRICES.map((_, row) => PRICES[Math.max(row, listing)]);
    expect(staleRuns(prices, "prices", TIMES)).toEqual([{ first: 0, end: listing }]);
    expect(staleRuns(returnsOf(prices), "returns")).toEqual([{ first: 1, end: listing + 1 }]);
  });

  it.each([
    ["weekly", (row: number) => row % 5 !== 4],
    ["monthly", isMidMonth],
  ])("in a %s series that is filled forward", (filled, isHeld) => {
    expect(staleRuns(held(isHeld), "prices", TIMES)).toEqual([{ first: 0, end: 1000, filled }]);
    expect(staleRuns(returnsOf(held(isHeld)), "returns", TIMES)).toEqual([{ first: 1, end: 1000, filled }]);
  });

  it("in a series that is monthly at first, and daily later", () => {
    const daily = DATES.indexOf("2021-01-01");
    const prices = held((row) => row < daily && isMidMonth(row));
    expect(staleRuns(prices, "prices", TIMES)).toEqual([{ first: 0, end: daily, filled: "monthly" }]);
  });

  const isOffSchedule = (row: number) => row % 21 !== (7 * Math.floor(row / 21)) % 11;

  it.each([
    ["every third day", (row: number) => row % 3 !== 0],
    ["fortnightly", (row: number) => row % 10 !== 0],
    ["half-yearly", (row: number) => row % 130 !== 0],
    ["every other year", (row: number) => row % 400 !== 0],
    ["monthly, on uneven days", isOffSchedule],
  ])("in a series that moves %s", (_, isHeld) => {
    const filled = "sparse";
    expect(staleRuns(held(isHeld), "prices", TIMES)).toEqual([{ first: 0, end: 1000, filled }]);
    expect(staleRuns(returnsOf(held(isHeld)), "returns", TIMES)).toEqual([{ first: 1, end: 1000, filled }]);
  });

  it("in a series that moves on uneven days at first, and daily later", () => {
    const prices = held((row) => row < 500 && isOffSchedule(row));
    expect(staleRuns(prices, "prices", TIMES)).toEqual([{ first: 0, end: 501, filled: "sparse" }]);
  });

  it.each([0.95, 0.99])("in dated returns that are zero at random with probability %f", (share) => {
    const random = new Random(4);
    for (let trial = 0; trial < 100; trial++) {
      const returns = TIMES.map(() => (random.uniform() < share ? 0 : 0.05 * random.normal()));
      const rows = staleRuns(returns, "returns", TIMES).reduce((sum, { first, end }) => sum + end - first, 0);
      expect(rows).toBeGreaterThanOrEqual(800);
    }
  });

  it.each([[[0.05]], [[0.05, 0.06]], [[-0.05, -0.02]], [[0.05, 0.01, 0.09, 0.03, 0.02, 0.07]]])(
    "before a listing whose few returns %j go one way",
    (live) => {
      const times = Float64Array.from({ length: 48 }, (_, month) => Date.UTC(2020, month + 1, 0));
      const end = 48 - live.length;
      const returns = times.map((_, month) => live[month - end] ?? 0);
      expect(staleRuns(returns, "returns", times)).toEqual([{ first: 0, end }]);
    },
  );

  it("in under three weeks, if brief runs are asked for", () => {
    const prices = held((row) => row >= 987);
    expect(staleRuns(prices, "prices", TIMES)).toEqual([]);
    expect(staleRuns(prices, "prices", TIMES, { brief: true })).toEqual([
      { first: 987, end: 1000, brief: true },
    ]);
  });

  it("in half a year of monthly prices", () => {
    const times = Float64Array.from({ length: 48 }, (_, month) => Date.UTC(2020, month + 1, 0));
    const prices = times.map((_, month) => PRICES[20 * Math.min(month, 41)]);
    expect(staleRuns(prices, "prices", times)).toEqual([{ first: 42, end: 48 }]);
  });
});

describe("no alarm is raised", () => {
  const random = new Random(3);
  const zeroRate = (row: number) => row >= 400 && row < 660;

  it.each([
    ["cash", inCents(1, () => 0)],
    ["a holiday of two weeks", held((row) => row >= 300 && row < 310)],
    ["a deposit that earns its interest twice a year", inCents(100, (row) => (row % 130 === 129 ? 2.5 : 0))],
    [
      "a penny stock that bounces between ticks for a while",
      PRICES.map((price, row) => (row < 500 ? PRICES[500] * (1 + (Math.floor(row ** 0.6) % 2) / 8) : price)),
    ],
    ["a bill fund that gains a cent every few days", inCents(50, () => 0.002)],
    ["a bill fund in a year without interest", inCents(90, (row) => (zeroRate(row) ? 0 : 0.012))],
    ["one that wavers", inCents(90, (row) => (zeroRate(row) ? 0 : 0.008 + 0.015 * random.normal()))],
    ["one at a low price", inCents(10, (row) => (zeroRate(row) ? 0 : 0.008 * random.normal()))],
    ["one that pays out", inCents(91, (row) => (zeroRate(row) ? 0 : row % 21 === 0 ? -0.4 : 0.02))],
  ])("by %s", (_, prices) => {
    expect(staleRuns(prices, "prices", TIMES)).toEqual([]);
    expect(staleRuns(returnsOf(prices), "returns", TIMES)).toEqual([]);
  });

  it.each([0.3, 0.6, 0.8, 0.95, 0.99])("by scenarios that are zero with probability %f", (share) => {
    for (let trial = 0; trial < 100; trial++) {
      const returns = TIMES.map(() => (random.uniform() < share ? 0 : 0.05 * random.normal()));
      expect(staleRuns(returns, "returns", share <= 0.8 ? TIMES : undefined)).toEqual([]);
      expect(staleRuns(returns.toSorted(), "returns")).toEqual([]);
      expect(staleRuns(returns.map(Math.abs).sort(), "returns")).toEqual([]);
    }
  });

  it.skipIf(!hasOutsideData()).each(["stocks-20", "stocks-11", "indices-11", "factors-5"])(
    "by %s",
    (name) => {
      const [header, ...rows] = outsideCsv(`data/${name}.csv`);
      const times = Float64Array.from(rows, ([date]) => Date.parse(date));
      for (let column = 1; column < header.length; column++) {
        const prices = Float64Array.from(rows, (cells) => Number.parseFloat(cells[column]));
        expect(staleRuns(prices, "prices", times), header[column]).toEqual([]);
      }
    },
  );
});

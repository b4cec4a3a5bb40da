import { covarianceVolatility, type TradeList, tradeList } from "@riskbudget/portfolios";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const byName = (values: readonly number[]) => Object.fromEntries(values.map((value, i) => [`A${i}`, value]));
const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
const codes = ({ diagnostics }: TradeList) => diagnostics.map(({ code }) => code);

interface Case {
  prices: number[];
  weights: number[];
  positions: number[];
  lots: number[];
  costs: number[];
  cash: number;
  fee: number;
  minTrade: number;
  sell: boolean;
}

const solve = ({ prices, weights, positions, lots, costs, ...rest }: Case) =>
  tradeList({
    prices: byName(prices),
    weights: byName(weights),
    positions: byName(positions),
    lot: byName(lots),
    cost: byName(costs),
    ...rest,
  });

/** The objective of some trades, straight from its definition; infinite if they break a rule. */
function judge(one: Case, trades: readonly number[]): number {
  const { prices, weights, positions, costs, fee, minTrade } = one;
  const value = one.cash + total(prices.map((price, i) => price * positions[i]));
  const cashTarget = (1 - total(weights)) * value;
  let [cash, deviation] = [one.cash, 0];
  for (const [i, trade] of trades.entries()) {
    const [amount, after] = [trade * prices[i], positions[i] + trade];
    const paid = trade === 0 ? 0 : Math.abs(amount) * costs[i] + fee;
    if (trade !== 0 && Math.abs(amount) < minTrade - 1e-9) return Infinity;
    if (trade < 0 && (!one.sell || amount + paid >= 0 || (weights[i] >= 0 && after < -1e-9))) return Infinity;
    if (trade > 0 && weights[i] <= 0 && after > 1e-9) return Infinity;
    cash -= amount + paid;
    deviation += Math.abs(after * prices[i] - weights[i] * value) + (trade === 0 ? 0 : fee);
  }
  return cash < Math.min(0, cashTarget) - 1e-9 ? Infinity : deviation + Math.max(0, cash - cashTarget);
}

/** Tries every combination of the trades given for each asset. */
function exhaustive(one: Case, choices: readonly number[][], chosen: number[] = []): number {
  if (chosen.length === choices.length) return judge(one, chosen);
  return Math.min(...choices[chosen.length].map((trade) => exhaustive(one, choices, [...chosen, trade])));
}

const cases = (lot: fc.Arbitrary<number>, most: number): fc.Arbitrary<Case> =>
  fc
    .record({
      assets: fc.array(
        fc.record({
          price: fc.integer({ min: 4000, max: 20_000 }).map((cents) => cents / 100),
          weight: fc.constantFrom(0, 1, 2, 3, 5, 7, -1),
          position: fc.constantFrom(0, 0, 1, 2, 3.5, -1),
          lot,
          cost: fc.constantFrom(0, 0.001, 0.02),
        }),
        { minLength: 1, maxLength: most },
      ),
      invested: fc.constantFrom(1, 1, 1, 0.8, 1.3),
      free: fc.boolean(),
      cash: fc.integer({ min: -100, max: 700 }),
      fee: fc.constantFrom(0, 0, 3),
      minTrade: fc.constantFrom(0, 0, 150),
      sell: fc.boolean(),
    })
    .filter(
      ({ assets, cash }) =>
        total(assets.map(({ weight }) => weight)) > 1 &&
        cash + total(assets.map(({ price, position }) => price * position)) > 1,
    )
    .map(({ assets, invested, free, ...rest }) => ({
      prices: assets.map(({ price }) => price),
      weights: assets.map(({ weight }) => (invested * weight) / total(assets.map((asset) => asset.weight))),
      positions: assets.map(({ position }) => position),
      lots: assets.map((asset) => asset.lot),
      costs: assets.map(({ cost }) => (free ? 0 : cost)),
      ...rest,
    }));

/** Every multiple of `step` that could be wanted, within the signs that are allowed. */
function tradesTo(one: Case, i: number, step: number): number[] {
  const { prices, positions, weights } = one;
  const value = one.cash + total(prices.map((price, j) => price * positions[j]));
  const reach = (Math.abs(weights[i] * value) + 600) / prices[i] + Math.abs(positions[i]);
  const from = !one.sell ? 0 : Math.ceil((weights[i] < 0 ? -reach : Math.min(0, -positions[i])) / step);
  const to = Math.floor((weights[i] > 0 ? reach : Math.max(0, -positions[i])) / step);
  return Array.from({ length: to - from + 1 }, (_, k) => (from + k) * step);
}

function check(one: Case, stepOf: (i: number) => number): void {
  const best = exhaustive(
    one,
    one.prices.map((_, i) => tradesTo(one, i, stepOf(i))),
  );
  let list: TradeList;
  try {
    list = solve(one);
  } catch (error) {
    expect({ best, error }).toMatchObject({ best: Infinity, error: { code: "not-enough-cash" } });
    return;
  }
  expect(list.optimal).toBe(true);
  expect(judge(one, list.trades)).toBeCloseTo(list.deviation, 7);
  expect(list.deviation).toBeLessThan(best + 1e-7);
  for (const [i, lot] of one.lots.entries()) if (lot > 0) expect(Math.abs(list.trades[i] % lot)).toBe(0);
  const spent = total(list.trades.map((trade, i) => trade * one.prices[i] + list.costs[i]));
  expect(list.cash).toBeCloseTo(one.cash - spent, 8);
}

const RUNS = 300;

describe("a trade list", () => {
  it("is as good as an exhaustive search, with lots, costs, fees, a minimum, shorts and no sales", () => {
    const property = fc.property(cases(fc.constantFrom(1, 1, 2), 4), (one) => check(one, (i) => one.lots[i]));
    fc.assert(property, { numRuns: RUNS });
  });

  it("with fractions is as good as any on a fine grid", () => {
    const property = fc.property(cases(fc.constantFrom(0, 0, 1), 3), (one) =>
      check(one, (i) => one.lots[i] || 0.5),
    );
    fc.assert(property, { numRuns: RUNS });
  });

  const prices = { A: 100.1, B: 40 };
  const halves = { A: 0.5, B: 0.5 };

  it("meets the targets exactly with fractions, and pays costs out of the purchases", () => {
    const free = tradeList({ prices, weights: halves, positions: { A: 10 }, cash: 199, fractional: true });
    expect(free.trades[0]).toBeCloseTo(600 / 100.1 - 10, 10);
    expect(free.trades[1]).toBeCloseTo(15, 10);
    const costly = tradeList({ prices, weights: halves, cash: 1010, fractional: true, cost: 0.01 });
    expect(costly.trades[1]).toBeCloseTo(12.5, 10);
    expect(costly).toMatchObject({ cash: 0, optimal: true });
  });

  it("spends the last cent, but no more", () => {
    expect(tradeList({ prices, weights: { A: 1 }, cash: 300.3 })).toMatchObject({ trades: [3], cash: 0 });
    expect(tradeList({ prices, weights: { A: 1 }, cash: 300.29 }).trades).toEqual([2]);
  });

  it("leaves alone a portfolio that is on target, and sells what has none", () => {
    const held = { prices: { A: 10, B: 40, C: 1 }, weights: halves, cost: 0.001 };
    expect(tradeList({ ...held, positions: { A: 400, B: 100 } }).trades).toEqual([0, 0]);
    const list = tradeList({ ...held, cost: 0, positions: { A: 400, B: 100, C: 3 } });
    expect(list.trades).toEqual([0, 0, -3]);
    expect(codes(list)).toEqual(["missing-weight"]);
  });

  it("gives new money to those furthest below target", () => {
    const { trades } = tradeList({
      prices: { A: 1, B: 1, C: 1 },
      weights: { A: 0.2, B: 0.4, C: 0.4 },
      positions: { A: 600, B: 50, C: 150 },
      cash: 200,
      sell: false,
    });
    expect(trades).toEqual([0, 150, 50]);
  });

  it.each([
    [{ A: 0.333, B: 0.666 }, "weights-rescaled", 0],
    [{ A: 60, B: 40 }, "weights-rescaled", 0],
    [{ A: 0.5, B: 0.3 }, "weights-leave-cash", 200],
    [{ A: 1, B: -1 }, "weights-leave-cash", 1000],
    [{ A: 1, B: 0.5 }, "weights-borrow", -500],
  ])("says what it makes of the weights %j", (weights, code, cash) => {
    const list = tradeList({ prices, weights, cash: 1000, fractional: true });
    expect(codes(list)).toEqual([code]);
    expect(list.cash).toBeCloseTo(cash, 9);
  });

  it("splits the risk before and after", () => {
    const oracle = covarianceVolatility({
      assets: ["B", "A"],
      covariance: [
        [0.04, 0],
        [0, 0.01],
      ],
    });
    const { risk } = tradeList({
      prices: { A: 10, B: 10 },
      weights: { A: 2, B: 1 },
      rescale: true,
      positions: { A: 15, B: 15 },
      oracle,
    });
    expect(risk?.before.shares?.[0]).toBeCloseTo(0.2, 12);
    expect(risk?.after.shares?.[0]).toBeCloseTo(0.5, 12);
    expect(risk?.after.risk).toBeCloseTo(Math.sqrt(0.08) / 3, 12);
  });

  it.each([
    {},
    { cost: 0.001 },
    { sell: false },
    { minTrade: 2000, fee: 5 },
    { fractional: true, minTrade: 2000 },
  ])("for 500 assets is near its bound under %j", (rules) => {
    const of = (pick: (i: number) => number) => byName(Array.from({ length: 500 }, (_, i) => pick(i)));
    const list = tradeList({
      prices: of((i) => 10 + ((i * 7919) % 49_999) / 100),
      weights: of((i) => 1 + (i % 7)),
      rescale: true,
      positions: of((i) => (i * 31) % 90),
      cash: 500_000,
      ...rules,
    });
    expect(list.cash).toBeGreaterThanOrEqual(0);
    expect(list.bound).toBeLessThanOrEqual(list.deviation);
    // The relaxation may take a part of one minimum trade.
    expect(list.deviation - list.bound).toBeLessThan("fractional" in rules ? 2000 : 1e-6 * list.value);
  });

  it.each([
    [{ weights: { Z: 1 } }, /Unknown asset "Z" in the weights/],
    [{ positions: { Z: 1 } }, /"Z" in the positions/],
    [{ weights: { A: 4500, B: 3000 } }, /rescale/],
    [{ prices: { A: 0, B: 1 } }, /price of "A" is 0/],
    [{ cash: 0 }, /nothing to invest/],
    [{ cash: -10, positions: { A: 5 }, sell: false }, /allows no sales/],
    [{ cost: { A: 5 } }, /cost of "A"/],
    [{ lot: -1 }, /lot/],
    [{ minTrades: 1 }, /minTrade/],
  ])("refuses %j", (change, message) => {
    expect(() => tradeList({ prices, weights: halves, cash: 1000, ...change })).toThrow(message);
  });
});

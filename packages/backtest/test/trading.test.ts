import { backtest, backtestToJson, taskRunner } from "@riskbudget/backtest";
import { describe, expect, test } from "vitest";
import { calendarHistory, isWeekday, tradeDates, weightRows } from "./support.ts";

const near = (values) =>
  values.map((value) => (Array.isArray(value) ? near(value) : expect.closeTo(value, 12)));

describe("halves of A, which gains 50% and then 100%, and of B, which stands still", () => {
  const history = { assets: ["A", "B"], values: [1, 1.1, 1, 1.5, 3, 3, 3].map((price) => [price, 1]) };
  const run = (options) => backtest({ history, window: 2, strategies: ["fixed:A=0.5,B=0.5"], ...options });
  const inA = (result) => weightRows(result).map(([weight]) => weight);

  test("a band lets 60% stand, and trades 75% all the way back", async () => {
    const result = await run({ band: 0.15 });
    expect(inA(result)).toEqual(near([0.5, 0.6, 0.5, 0.5]));
    expect(result.strategies[0].statistics.rebalances).toBe(2);
  });

  test("a turnover limit spares the first purchase, and then goes part of the way", async () => {
    const result = await run({ maxTurnover: 0.1 });
    const drifted = 1.1 / 1.55;
    expect(inA(result)).toEqual(near([0.5, 0.55, drifted - 0.05, drifted - 0.1]));
    expect([...result.strategies[0].turnover]).toEqual(near([1, 0.1, 0.1, 0.1]));
  });

  test("each asset pays its own cost", async () => {
    const [{ returns }] = (await run({ cost: 0.01, assetCosts: { A: 0.03 } })).strategies;
    expect([...returns]).toEqual(near([1.25 * 0.98 - 1, 1.5 * (1 - 0.1 * 0.04) - 1, -0.04 / 6, 0]));
  });

  test("a delay holds cash at first", async () => {
    const [{ returns, statistics }] = (await run({ delay: 1 })).strategies;
    expect([[...returns], statistics.rebalances]).toEqual([near([0, 0.5, 0, 0]), 3]);
  });

  test.each([
    [{ delay: 4 }, /no return to earn/],
    [{ delay: 0.5 }, /whole number/],
    [{ band: 5 }, /0.05 is 5 points/],
    [{ assetCosts: { C: 0.01 } }, /Unknown asset "C"/],
    [{ assetCosts: { A: 10 } }, /cost of "A"/],
    [{ rebalance: "yearly" }, /yearly needs rows with dates/],
  ])("%j is refused", (options, message) => expect(run(options)).rejects.toThrow(message));
});

const weekdays = calendarHistory(460, { A: isWeekday, B: isWeekday });

test.each([
  ["quarterly", ["2021-04-01", "2021-07-01", "2021-10-01", "2022-01-03", "2022-04-01"]],
  ["yearly", ["2022-01-03"]],
])("%s trades on the first row of each period", async (rebalance, dates) => {
  const result = await backtest({ history: weekdays, window: 25, strategies: ["ew"], rebalance });
  expect(tradeDates(result)).toEqual(["2021-02-08", ...dates]);
  expect(backtestToJson(result).rebalance).toBe(rebalance);
});

test("a delay moves each day's weights by that many rows", async () => {
  const run = async (delay) =>
    weightRows(await backtest({ history: weekdays, window: 250, strategies: ["sdrp"], delay }));
  expect((await run(3)).slice(3)).toEqual((await run(0)).slice(0, -3));
});

describe("in a changing universe", () => {
  const history = calendarHistory(180, {
    A: () => true,
    B: (day) => day % 17 !== 16,
    C: (day) => day < 72,
    D: (day) => day > 90,
  });
  const study = { history, window: 10, universe: "changing", maxGap: 1 };
  const rules = { band: 0.02, maxTurnover: 0.03, delay: 3, assetCosts: { C: 0.01 } };
  const slow = { name: "slow", measure: "volatility", mandate: { turnover: { max: 0.05 } } };

  test("the proceeds of an asset that leaves are invested beyond the limit", async () => {
    const result = await backtest({ ...study, strategies: ["ew"], maxTurnover: 0.01 });
    for (const row of weightRows(result)) expect(row.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    expect(result.strategies[0].turnover.filter((traded) => traded > 0.01 + 1e-12)).toHaveLength(2);
  });

  test("a late trade waits for prices, and buys nothing that has left", async () => {
    const result = await backtest({ ...study, strategies: ["ew"], delay: 3 });
    const holidays = history.dates.filter((_, row) => Number.isNaN(history.values[row][1]));
    expect(tradeDates(result).filter((date) => holidays.includes(date))).toEqual([]);
    const after = weightRows(result).slice(result.dates.indexOf(history.dates[74]));
    expect(after.every((row) => row[2] === 0)).toBe(true);
  });

  test("tasks that travel as JSON hold what the accounts hold", async () => {
    const sent = (value) => JSON.parse(JSON.stringify(value));
    const seen = [];
    const executor = {
      async open({ history, ...rest }) {
        const run = taskRunner({ history, ...sent(rest) });
        const noting = async (task) => {
          seen.push(...(task.positions ?? []));
          return sent(run(sent(task)));
        };
        return { run: noting, close: async () => undefined };
      },
    };
    const options = { ...study, ...rules, strategies: [slow] };
    const result = await backtest({ ...options, executor });
    expect(result).toEqual(await backtest(options));
    expect(seen[0].orders.length).toBeGreaterThan(0);
    for (const { weights } of seen) expect(weightRows(result)).toContainEqual(weights);
  });

  test.each(["weekly", { drift: 0.05 }])(
    "under %j, the future changes no earlier weight or return",
    async (rebalance) => {
      const values = history.values.map((row, t) =>
        row.map((price, i) => (t > 100 ? price * (1 + ((t * i) % 3)) : price)),
      );
      const [one, other] = await Promise.all(
        [history, { ...history, values }].map((history) =>
          backtest({ ...study, ...rules, history, rebalance, strategies: ["sdrp", slow], benchmark: "A" }),
        ),
      );
      const known = one.dates.indexOf(history.dates[101]);
      for (const k of [0, 1, 2]) {
        expect(weightRows(other, k).slice(0, known + 1)).toEqual(weightRows(one, k).slice(0, known + 1));
        expect(other.strategies[k].returns.slice(0, known)).toEqual(
          one.strategies[k].returns.slice(0, known),
        );
      }
    },
  );
});

describe("a function that leaves the market", () => {
  const run = (returns, targets, options) => {
    const values = [0.01, -0.01, ...returns].map((value) => [value, 0]);
    const weights = ({ date }) => [targets(Number(date.slice(4)) - 2), 0];
    const history = { assets: ["A", "B"], kind: "returns", values };
    return backtest({ history, window: 2, strategies: [{ name: "own", signed: true, weights }], ...options });
  };

  test("comes back under the turnover limit, also in a later task", async () => {
    const seen = [];
    const weights = ({ holdings }) => [[0, 0.25][seen.push(holdings.get("A")) - 1] ?? +(seen.length > 64), 0];
    const strategies = [{ name: "own", signed: true, weights }];
    const result = await run(Array(67).fill(0), undefined, { strategies, maxTurnover: 0.125 });
    const [{ turnover }] = result.strategies;
    expect([...turnover.subarray(0, 5)]).toEqual([0, 0.25, 0.125, 0.125, 0]);
    expect([...turnover.subarray(64)]).toEqual([0.125, 0.125, 0.125]);
    expect(seen.slice(64)).toEqual([0, 0.125, 0.25]);
  });

  test("is ruined if the sale costs more than is left", async () => {
    const result = await run([-0.4999, 0, 0], (period) => (period === 0 ? 2 : 0), { cost: 0.001 });
    const [{ wealth, ruined }] = result.strategies;
    expect([[...wealth], ruined]).toEqual([near([0.0002 * 0.998, 0, 0]), "row 4"]);
  });
});

test("a benchmark of one asset is not warned that it cannot drift", async () => {
  const history = calendarHistory(40, { A: isWeekday, B: isWeekday });
  const options = { window: 10, rebalance: { drift: 0.05 }, strategies: ["ew"], benchmark: "A" };
  const { diagnostics } = await backtest({ history, ...options });
  expect(diagnostics.map(({ code }) => code)).not.toContain("cannot-drift");
});

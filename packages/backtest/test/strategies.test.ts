import { backtest } from "@riskbudget/backtest";
import {
  classicalPortfolio,
  defineMandate,
  expectedShortfall,
  riskBudget,
  Scenarios,
} from "@riskbudget/portfolios";
import { changed, largestDifference, randomHistory, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { weightRows } from "./support.ts";

const history = randomHistory(140);
const returnsOf = (first, last) =>
  history.values
    .slice(first + 1, last + 1)
    .map((row, t) => row.map((price, i) => price / history.values[first + t][i] - 1));
const windowOf = (first, last) => Scenarios.fromReturns(returnsOf(first, last), { assets: history.assets });

describe("a strategy", () => {
  it.each([
    [false, 39],
    [true, 0],
  ])("holds what a solve on its window gives (expanding: %s)", async (expanding, first) => {
    const budgets = { A: 3, B: 2, C: 1 };
    const strategies = [{ strategy: "historical/es:0.9", mandate: { budgets } }, "gmv"];
    const result = await backtest({ history, strategies, window: 60, expanding });
    const scenarios = windowOf(first, 99);
    const { weights } = riskBudget({ scenarios, measure: expectedShortfall(0.9), budgets });
    expect(result.dates[39]).toBe(history.dates[100]);
    expect(largestDifference(weightRows(result, 0)[39], weights)).toBeLessThan(2e-5);
    expect(weightRows(result, 1)[39]).toEqual(classicalPortfolio({ strategy: "gmv", scenarios }).weights);
  });

  it("honours shared constraints, and says which strategies have no use for the budgets", async () => {
    const mandate = {
      budgets: new Map([
        ["A", 5],
        ["B", 1],
        ["C", 1],
      ]),
      maxWeight: { A: 0.3 },
    };
    const strategies = ["ew", "gmv", "msr", "mmv", "sdrp", "grp90"];
    const result = await backtest({ history, strategies, window: 120, mandate });
    for (const k of strategies.keys()) {
      expect(result.strategies[k].failures).toEqual([]);
      expect(Math.max(...weightRows(result, k).map(([first]) => first))).toBeLessThan(0.3 + 1e-9);
    }
    expect(result.warnings[0]).toMatch(/budgets do not apply to ew, gmv, msr and mmv/);
  });

  it("gets the same weights in any company, and others from another seed", async () => {
    const run = (strategies, seed) => backtest({ history, strategies, window: 130, seed, scenarios: 200 });
    const [alone, together, reseeded] = await Promise.all([
      run(["rpa95"]),
      run(["grp90", "rpa80", "rpa95"]),
      run(["rpa95"], 2),
    ]);
    expect(together.strategies[2]).toEqual(alone.strategies[0]);
    expect(reseeded.strategies[0].weights).not.toEqual(alone.strategies[0].weights);
  });

  it("draws a date's scenarios from that date's seed, wherever the history begins", async () => {
    const later = { ...history, dates: history.dates.slice(30), values: history.values.slice(30) };
    const [first, second] = await Promise.all(
      [history, later].map((history) => backtest({ history, strategies: ["grp95"], window: 100 })),
    );
    expect(largestDifference(weightRows(first).at(-1), weightRows(second).at(-1))).toBeLessThan(2e-5);
  });

  it("grp95 nears sdrp as scenarios grow and the mean is removed", async () => {
    const variants = [
      { scenarios: 1000, demean: true },
      { scenarios: 100_000, demean: false },
      { scenarios: 100_000, demean: true },
      // Compounding skews the returns a little, so the limit is exactly sdrp only over one period.
      { scenarios: 500_000, demean: true, horizon: 1 },
    ];
    const strategies = [
      "sdrp",
      ...variants.map((variant, k) => ({ strategy: "grp95", name: `${k}`, ...variant })),
    ];
    const result = await backtest({ history, strategies, window: 135 });
    const [, few, withMean, many, onePeriod] = result.strategies.map(({ weights }) =>
      largestDifference(weights, result.strategies[0].weights),
    );
    expect(many).toBeLessThan(few / 3);
    expect(many).toBeLessThan(withMean / 3);
    expect(onePeriod).toBeLessThan(0.003);
  });
});

describe("no strategy sees the future", () => {
  const strategies = ["ew", "msr", "sdrp", "historical/es:0.9", "grp95", "rpb90"];
  const gappy = changed(history, (price, row, i) =>
    (i === 2 && row < 8) || (i === 1 && row >= 124 && row < 127) ? Number.NaN : price,
  );

  it.each(["daily", "weekly", { drift: 0.02 }])(
    "when later prices change, rebalancing %j",
    async (rebalance) => {
      const other = changed(history, (price, row, i) =>
        row >= 125 ? price * (1 + ((row * (i + 2)) % 5) / 10) : price,
      );
      const [first, second] = await Promise.all(
        [history, other].map((history) =>
          backtest({ history, strategies, window: 110, rebalance, scenarios: 200 }),
        ),
      );
      const known = first.dates.indexOf(history.dates[125]) + 1;
      for (const k of strategies.keys())
        expect(weightRows(second, k).slice(0, known)).toEqual(weightRows(first, k).slice(0, known));
      expect(weightRows(second, 2).at(-1)).not.toEqual(weightRows(first, 2).at(-1));
    },
  );

  it.each(["daily", "weekly", { drift: 0.02 }])(
    "when later rows are cut off, in a changing universe, rebalancing %j",
    async (rebalance) => {
      const run = (rows) => {
        const cut = { ...gappy, dates: gappy.dates.slice(0, rows), values: gappy.values.slice(0, rows) };
        return backtest({
          history: cut,
          strategies: ["gmv", "sdrp"],
          window: 110,
          rebalance,
          universe: "changing",
        });
      };
      const whole = await run(140);
      for (let rows = 112; rows < 130; rows++) {
        const part = await run(rows);
        for (const k of [0, 1])
          expect(weightRows(part, k)).toEqual(weightRows(whole, k).slice(0, part.dates.length));
      }
    },
  );
});

describe("a user's function", () => {
  const run = (weights, others = []) =>
    backtest({ history, strategies: [{ name: "own", weights }, ...others], window: 60 });

  it("is shown the window up to its date, and its drifted holdings", async () => {
    const seen = [];
    await run(({ scenarios, date, holdings }) => {
      seen.push({ date, labels: scenarios.labels, last: Array.from(scenarios.readReturns(59)), holdings });
      return { A: 0.5, B: 0.5 };
    });
    expect(seen.map(({ date }) => date)).toEqual(history.dates.slice(60, -1));
    expect(seen[0].holdings.get("A")).toBe(0);
    // The first date of the second task.
    const { labels, last, holdings } = seen[64];
    expect(labels).toEqual(history.dates.slice(65, 125));
    expect(last).toEqual(returnsOf(123, 124)[0]);
    expect(holdings.get("A")).toBeCloseTo((1 + last[0]) / (2 + last[0] + last[1]), 14);
  });

  it("cannot spoil what others see", async () => {
    const vandal = ({ scenarios, holdings }) => {
      scenarios.meanLosses.fill(9);
      scenarios.dispose();
      holdings.set("A", 9);
      return [1, 0, 0];
    };
    const copy = {
      name: "copy",
      weights: ({ scenarios }) => classicalPortfolio({ strategy: "msr", scenarios }),
    };
    const { strategies } = await run(vandal, [copy, "msr"]);
    const clean = await backtest({ history, strategies: ["msr"], window: 60 });
    expect(strategies[2]).toEqual(clean.strategies[0]);
    expect(largestDifference(strategies[1].weights, clean.strategies[0].weights)).toBeLessThan(1e-15);
  });

  it.each([
    [() => [0.5, 0.5], /2 weights for 3 assets/],
    [() => [0.5, 0.4, 0], /add up to 0.9/],
    [() => [1.5, -0.5, 0], /"B" -0.5/],
    [() => [1, Number.NaN, 0], /"B" NaN/],
    [() => ({ D: 1 }), /Unknown asset "D"/],
    [() => undefined, /by name/],
    [async () => [1, 0, 0], /promise/],
  ])("fails on a date with unusable weights (%#)", async (weights, message) => {
    const { strategies } = await run(weights);
    expect(strategies[0].failures[0]).toEqual({
      date: history.dates[61],
      reason: "error",
      message: expect.stringMatching(message),
    });
  });
});

describe("a failure", () => {
  const failingOn = (rows) => ({
    name: "own",
    weights({ date }) {
      if (rows.includes(history.dates.indexOf(date))) throw new Error("No data.");
      return [0.5, 0.5, 0];
    },
  });

  it("keeps the drifted holdings, and is reported with its date and reason", async () => {
    const result = await backtest({ history, strategies: [failingOn([131])], window: 130 });
    const [first, second] = returnsOf(130, 131)[0];
    expect(weightRows(result)[1][0]).toBeCloseTo((1 + first) / (2 + first + second), 14);
    expect(result.strategies[0].turnover[1]).toBe(0);
    expect(result.strategies[0].failures).toEqual([
      { date: history.dates[132], reason: "error", message: "No data." },
    ]);
    expect(result.warnings).toEqual([
      `own: failed on ${history.dates[132]}, and kept the holdings (error). No data.`,
    ]);
  });

  it("on the first date leaves the strategy in cash, and says so", async () => {
    const result = await backtest({ history, strategies: [failingOn([130, 131])], window: 130 });
    expect(weightRows(result).slice(0, 3)).toEqual([
      [0, 0, 0],
      [0, 0, 0],
      [0.5, 0.5, 0],
    ]);
    expect(Array.from(result.strategies[0].wealth.slice(0, 2))).toEqual([1, 1]);
    expect(result.warnings).toEqual([expect.stringContaining("stayed in cash until the first success")]);
  });

  const withCash = changed(history, (price, _, i) => (i === 0 ? 1 : price));
  it.each([
    ["no-solution", withCash, { strategy: "sdrp" }],
    ["error", withCash, { strategy: "rpa95" }],
    ["infeasible", history, { strategy: "sdrp", mandate: { minReturn: 0.5 } }],
    ["infeasible", history, { strategy: "gmv", mandate: { minReturn: 0.5 } }],
    ["stopped", history, { strategy: "grp95", maxIterations: 1 }],
  ])("of the kind %s leaves the other strategies running (%#)", async (reason, history, strategy) => {
    const { strategies, warnings } = await backtest({ history, strategies: [strategy, "ew"], window: 135 });
    expect(strategies[0].failures.map((failure) => failure.reason)).toEqual(new Array(4).fill(reason));
    expect(strategies[1].statistics.rebalances).toBe(4);
    expect(warnings.join()).toContain("never left cash");
  });
});

describe("bad input is refused before any work", () => {
  const undated = { ...history, dates: undefined };
  it.each([
    [{ strategies: [] }, "invalid-strategy"],
    [{ strategies: [() => []] }, "invalid-strategy"],
    [{ strategies: ["ew", "ew"] }, "duplicate-strategy"],
    [{ strategies: ["gausian/es"] }, "unknown-model"],
    [{ strategies: [{ strategy: "ew", horizon: 2 }] }, "invalid-option"],
    [{ strategies: [{ strategy: "gmv", mandate: { budgets: { A: 1, B: 1, C: 1 } } }] }, "invalid-option"],
    [{ strategies: ["gmv"], mandate: { budgets: { A: 1, B: 1, C: 1 } } }, "invalid-option"],
    [{ mandate: { maxWeight: { D: 0.1 } } }, "unknown-asset"],
    [{ mandate: { maxWeigth: 0.5 } }, "unknown-option"],
    [{ mandate: { turnover: { holdings: { A: 1 }, max: 0.1 } } }, "invalid-option"],
    [{ mandate: defineMandate({ maxWeight: 0.9 }) }, "invalid-option"],
    [{ mandate: null }, "invalid-option"],
    [{ mandate: 0.3 }, "invalid-option"],
    [{ demean: "no" }, "invalid-option"],
    [{ strategies: [{ strategy: "sdrp", demean: "no" }] }, "invalid-option"],
    [{ strategies: [{ strategy: "grp95", modelOptions: { name: "student-t" } }] }, "invalid-option"],
    [{ executor: "threads" }, "invalid-option"],
    [{ onProgress: true }, "invalid-option"],
    [{ signal: new AbortController() }, "invalid-option"],
    [{ scenarios: 500 }, "invalid-option"],
    [{ tolerance: 2 }, "invalid-option"],
    [{ windows: 5 }, "unknown-option"],
    [{ window: 139 }, "window-too-long"],
    [{ start: "2020-02-30" }, "invalid-option"],
    [{ start: "2020-02" }, "invalid-start"],
    [{ start: "2021" }, "invalid-start"],
    [{ cost: 10 }, "invalid-option"],
    [{ maxGap: 3 }, "invalid-option"],
    [{ rebalance: "hourly" }, "invalid-option"],
    [{ rebalance: { every: 0 } }, "invalid-option"],
    [{ history: undated, rebalance: "monthly" }, "no-dates"],
    [{ history: { ...history, dates: history.dates.toReversed() } }, "invalid-history"],
    [{ history: changed(history, (price, row) => (row === 5 ? null : price)) }, "invalid-history"],
    [{ history: changed(history, (price, row) => (row === 5 ? Number.NaN : price)) }, "missing-value"],
    [{ history: changed(history, (price, row) => (row === 5 ? 0 : price)) }, "invalid-price"],
    [{ history: { ...changed(history, () => -2), kind: "returns" } }, "invalid-return"],
  ])("with its code (%#)", async (options, code) => {
    const executor = { open: () => expect.unreachable() };
    const error = await rejection(
      backtest({ history, strategies: ["sdrp"], window: 60, executor, ...options }),
    );
    expect(error).toMatchObject({ name: "InputError", code });
  });

  it("such as a drawdown of simulated scenarios", async () => {
    const error = await rejection(backtest({ history, strategies: ["gaussian/cdar"], window: 60 }));
    expect(error.name).toBe("InputError");
  });
});

import { backtest, taskRunner } from "@riskbudget/backtest";
import { volatility } from "@riskbudget/portfolios";
import { allocate, registerMeasure, registerObjective } from "@riskbudget/strategies";
import { changed, largestDifference, randomHistory, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { weightRows } from "./support.ts";

const history = randomHistory(200);
const run = (strategies, options) => backtest({ history, strategies, window: 40, ...options });
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const elsewhere = {
  async open({ history, ...rest }) {
    const runTask = taskRunner({ ...viaJson(rest), history });
    return { run: async (task) => viaJson(runTask(viaJson(task))), close: async () => undefined };
  },
};

describe("a strategy as data", () => {
  it.each([
    ["mmv:2", { objective: { name: "mean-variance", riskAversion: 2 } }],
    ["sdrp", { measure: "std" }],
    ["grp90", { version: 1, measure: "es:0.9", model: { name: "gaussian", horizon: 5, scenarios: 1000 } }],
  ])("gives all that the name %s gives", async (name, strategy) => {
    const options = { rebalance: "weekly", mandate: { maxWeight: 0.5 } };
    expect(await run([{ ...strategy, name }], options)).toEqual(await run([name], options));
  });

  it("draws from its own seed in place of the backtest's, and says so if both are given", async () => {
    const drawn = (seed) => ({ name: "a", model: { name: "gaussian", scenarios: 300, seed } });
    const [own, shared] = [await run([drawn(5)], { seed: 2 }), await run([drawn()], { seed: 5 })];
    expect(own.strategies[0].weights).toEqual(shared.strategies[0].weights);
    expect(own.diagnostics).toEqual([expect.objectContaining({ code: "own-setting", option: "seed" })]);
  });

  it("takes the backtest's settings where it has none, and adds up constraints", async () => {
    const strategy = {
      name: "a",
      measure: "volatility",
      mandate: { minWeight: 0.1, constraints: ["B <= 0.25"] },
    };
    const result = await run([strategy], { mandate: { minWeight: 0.3, constraints: ["A <= 0.4"] } });
    for (const [first, second] of weightRows(result))
      expect(Math.max(first - 0.4, second - 0.25)).toBeLessThan(1e-9);
    expect(result.diagnostics[0]).toMatchObject({ code: "own-setting", option: "minWeight" });
  });

  it("takes the options of its model from the backtest, as a name does", async () => {
    const options = { rebalance: { every: 50 }, modelOptions: { covariance: "ledoit-wolf" } };
    const data = { name: "data", model: { name: "gaussian", horizon: 5, scenarios: 1000 } };
    const { strategies } = await run(["ew", "grp95", data], options);
    for (const { definition } of strategies.slice(1))
      expect(definition.simulation.model.covariance).toBe("ledoit-wolf");
    expect((await rejection(run(["rpa95"], options))).message).toMatch(/no effect.*for those on gaussian/);
    expect((await rejection(run(["grp95"], { modelOptions: { covarance: "sample" } }))).code).toBe(
      "unknown-option",
    );
  });

  it("compounds the rows over the backtest's horizon, though it names no model", async () => {
    const options = { rebalance: { every: 50 }, horizon: 5, maxIterations: Number.POSITIVE_INFINITY };
    const { strategies } = await run([{ name: "data", measure: "es:0.9" }, "historical/es:0.9"], options);
    expect(strategies[0].weights).toEqual(strategies[1].weights);
    expect(strategies[0].definition.simulation.horizon).toBe(5);
  });

  it("may use stochastic gradient, with a seed for each date", async () => {
    const strategy = { measure: "es:0.9", algorithm: { name: "sgd", draws: 20_000 } };
    const options = { rebalance: { every: 50 } };
    const result = await run([{ ...strategy, name: "sgd" }, "historical/es:0.9"], options);
    expect(largestDifference(result.strategies[0].weights, result.strategies[1].weights)).toBeLessThan(0.05);
    expect(await run([strategy], { ...options, executor: elsewhere })).toEqual(
      await run([strategy], options),
    );
  });

  it.each([
    [{ name: "gmv" }, /needs more than what it is called/, undefined],
    [{ timeLimitSeconds: 1 }, /machine's speed/, ["timeLimitSeconds"]],
    [{ solver: "highs" }, /loadBackend/, ["solver"]],
    [{ algorithm: "sgd", measure: "gini" }, /cannot take/, ["measure"]],
    [{ mandate: { maxWeight: { D: 1 } } }, /"D"/, ["mandate", "maxWeight"]],
    [{ mandate: { turnover: { max: 3 } } }, /from 0 to 2/, ["mandate", "turnover"]],
    [
      { mandate: { turnover: { max: 1, holdings: { A: 1 } } } },
      /holdings out/,
      ["mandate", "turnover", "holdings"],
    ],
    [{ objective: "gmv", mandate: { turnover: { max: 1 } } }, /cannot honour a turnover/, undefined],
  ])("%j is refused before any work", async (strategy, message, path) => {
    const error = await rejection(run(["ew", strategy], { executor: { open: () => expect.unreachable() } }));
    expect(error.message).toMatch(message);
    if (path) expect(error.path.slice(0, path.length + 2)).toEqual(["strategies", 1, ...path]);
  });
});

describe("a turnover limit", () => {
  const free = { name: "free", measure: "es:0.9" };
  const limited = { ...free, name: "limited", mandate: { turnover: { max: 0.01 } } };

  it("holds on every trade after the first, across tasks and on any executor", async () => {
    const result = await run([free, limited]);
    const [[, ...unlimited], [first, ...later]] = result.strategies.map(({ turnover }) => turnover);
    expect(Math.max(...unlimited)).toBeGreaterThan(0.05);
    expect(first).toBeCloseTo(1, 12);
    expect(Math.max(...later)).toBeCloseTo(0.01, 9);
    expect(result.strategies[1].failures).toEqual([]);
    expect(weightRows(result, 1)[0]).toEqual(weightRows(result, 0)[0]);
    expect(await run([free, limited], { executor: elsewhere })).toEqual(result);
  });

  it("gives what a function gives that calls allocate with its holdings", async () => {
    const weights = ({ scenarios, holdings, date }) =>
      date === history.dates[40] ? allocate(free, { scenarios }) : allocate(limited, { scenarios, holdings });
    const { strategies } = await run([limited, { name: "own", weights }], { rebalance: "weekly" });
    expect(largestDifference(strategies[0].weights, strategies[1].weights)).toBeLessThan(1e-4);
  });

  it("lets the cash from an asset that has left be invested", async () => {
    const leaving = changed(history, (price, row, asset) => (asset === 0 && row > 120 ? Number.NaN : price));
    const result = await run([limited], { history: leaving, universe: "changing", maxGap: 0 });
    const [gone, ...others] = weightRows(result).at(-1);
    expect(result.strategies[0].failures).toEqual([]);
    expect([gone, others[0] + others[1]]).toEqual([0, expect.closeTo(1, 12)]);
  });
});

describe("registered parts", () => {
  const about = { label: "Mine", help: "My own." };
  registerMeasure({ name: "spread", ...about, create: volatility });
  registerObjective({
    name: "hold",
    ...about,
    takes: ["holdings"],
    solve: ({ holdings }) => ({
      status: "optimal",
      weights: holdings.get("A") ? [...holdings.values()] : [0.5, 0.5, 0],
    }),
  });

  it("never hold an asset that has left, whatever they make of the mandate", async () => {
    const solve = ({ scenarios: { assets } }) => ({
      status: "optimal",
      weights: assets.map(() => 1 / assets.length),
    });
    for (const takes of ["budgets", "constraints"])
      registerObjective({ name: `no-${takes}`, ...about, takes: [takes], solve });
    const { strategies, diagnostics, dates, assets } = await run(["no-budgets", "no-constraints"], {
      history: changed(history, (price, row, asset) => (asset === 0 && row > 120 ? Number.NaN : price)),
      universe: "changing",
      maxGap: 0,
      mandate: { budgets: { A: 1, B: 1, C: 1 }, maxWeight: 0.9 },
    });
    for (const k of [0, 1]) expect(weightRows({ strategies, dates, assets }, k).at(-1)[0]).toBe(0);
    expect(strategies[1].failures[0].message).toMatch(/holds "A"/);
    expect(diagnostics.find(({ code }) => code === "idle-mandate").message).toMatch(
      /no-budgets, whose objective takes none/,
    );
  });

  it("run on the calling thread, whatever the executor", async () => {
    const executor = {
      open: async () => ({ run: () => expect.unreachable(), close: async () => undefined }),
    };
    const result = await run(["historical/spread", "hold"], { executor });
    expect(result.strategies[0].weights).toEqual((await run(["sdrp"])).strategies[0].weights);
    const growth = (i) => history.values[199][i] / history.values[40][i];
    expect(result.strategies[1].statistics.finalWealth).toBeCloseTo((growth(0) + growth(1)) / 2, 12);
  });
});

it("counts a warning once, where some tasks have it as words alone, as those of 0.1.0 do", async () => {
  const open = async (study) => {
    const execution = await elsewhere.open(study);
    const asStored = (result) => ({
      ...result,
      strategies: result.strategies.map((one) => ({
        ...one,
        notes: one.notes.map(({ message, rows }) => ({ message, rows })),
      })),
    });
    return {
      ...execution,
      run: async (task) => (task.part === 0 ? asStored : (same) => same)(await execution.run(task)),
    };
  };
  const result = await run(["historical/es:0.9"], { executor: { open } });
  expect(result.strategies[0].warnings).toEqual([expect.objectContaining({ count: 159 })]);
  expect(result).toEqual(await run(["historical/es:0.9"]));
});

it("gives the cause of each failure as data, with its date", async () => {
  const { strategies, dates, diagnostics } = await run(["sdrp"], {
    window: 197,
    mandate: { minReturn: 0.5 },
  });
  expect(strategies[0].diagnostics).toEqual(
    dates.map((date) =>
      expect.objectContaining({ code: "conflicting-constraints", severity: "error", rows: [date] }),
    ),
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(["failed-dates"]);
});

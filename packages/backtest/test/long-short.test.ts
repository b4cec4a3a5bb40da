import { backtest, backtestTable, backtestToJson, taskRunner } from "@riskbudget/backtest";
import { allocate } from "@riskbudget/strategies";
import { largestDifference, randomHistory } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { calendarHistory, weightRows } from "./support.ts";

/** Uncorrelated, with volatilities as 1 : 2, so that equal shares need weights as 2 : 1. */
const WINDOW = [
  [0.01, 0.02],
  [-0.01, 0.02],
  [0.01, -0.02],
  [-0.01, -0.02],
];

const run = (returns, options) =>
  backtest({
    history: { assets: ["A", "B"], kind: "returns", values: [...WINDOW, ...returns] },
    strategies: ["sdrp"],
    window: 4,
    rebalance: { every: 100 },
    ...options,
  });

const close = (found, wanted) => expect(largestDifference(found, wanted)).toBeLessThan(1e-5);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe("a short position", () => {
  it("drifts, and costs what it trades", async () => {
    const result = await run(
      [
        [0.1, -0.1],
        [0, 0.1],
      ],
      { mandate: { short: ["B"] }, cost: 0.01 },
    );
    const [{ turnover, returns }] = result.strategies;
    close(weightRows(result).flat(), [2, -1, 2.2 / 1.3, -0.9 / 1.3]);
    close(turnover, [3, 0]);
    close(returns, [0.97 * 1.3 - 1, -0.09 / 1.3]);
  });

  it("leaves the rest in cash when the absolute weights add up to 1", async () => {
    const result = await run(
      [
        [0.3, 0.3],
        [0, 0],
      ],
      { mandate: { short: ["B"], normalise: "gross" } },
    );
    close(weightRows(result).flat(), [2 / 3, -1 / 3, 2.6 / 3.3, -1.3 / 3.3]);
    close(result.strategies[0].wealth, [1.1, 1.1]);
  });

  it("can ruin a strategy, which ends there", async () => {
    const result = await run(
      [
        [0, 0],
        [-0.3, 0.9],
        [0.1, 0.1],
        [0.1, 0],
      ],
      {
        strategies: ["sdrp", "ew"],
        mandate: { short: ["B"] },
        rebalance: { every: 2 },
      },
    );
    const [ruined, other] = result.strategies;
    expect(ruined.ruined).toBe(result.dates[1]);
    expect(Array.from(ruined.returns)).toEqual([0, -1, 0, 0]);
    expect(Array.from(ruined.wealth)).toEqual([1, 0, 0, 0]);
    expect(weightRows(result).slice(2).flat()).toEqual([0, 0, 0, 0]);
    expect(ruined.statistics).toMatchObject({ periods: 2, finalWealth: 0, annualReturn: -1, rebalances: 1 });
    expect(ruined.failures).toEqual([]);
    expect(other).not.toHaveProperty("ruined");
    expect(codes(result)).toContain("ruined");
    expect(backtestToJson(result).strategies.sdrp.ruined).toBe(result.dates[1]);
    expect(backtestTable(result, "statistics").map((row) => row.at(-1))).toEqual([
      "ruined",
      result.dates[1],
      "",
    ]);
  });

  it("may come from a function that returns what allocate gave", async () => {
    const weights = ({ scenarios }) =>
      allocate({ measure: "volatility", mandate: { short: ["B"] } }, { scenarios });
    close(weightRows(await run([[0, 0]], { strategies: [{ name: "own", weights }] }))[0], [2, -1]);
  });
});

describe("the backtest's settings", () => {
  const least = "min-risk/historical/volatility";

  it.each([[{ allowShort: true }], [{ minWeight: -0.1 }]])(
    "%j holds for those that can take it",
    async (mandate) => {
      const result = await run([[0, 0]], { strategies: ["ew", "sdrp", least], mandate });
      expect(result.strategies.flatMap(({ failures }) => failures)).toEqual([]);
      expect(result.diagnostics.find(({ code }) => code === "idle-mandate").message).toMatch(/ew and sdrp/);
      await expect(run([[0, 0]], { strategies: ["ew", "sdrp"], mandate })).rejects.toThrow(/ew and sdrp/);
    },
  );

  it("give an objective the parameter that its name leaves open", async () => {
    const strategies = ["max-return/historical/volatility", "max-return:0.03/historical/volatility"];
    const result = await run([[0, 0]], { strategies, objectiveOptions: { maxRisk: 0.02 } });
    expect(result.strategies.map(({ definition }) => definition.specification.objective.maxRisk)).toEqual([
      0.02, 0.03,
    ]);
    await expect(run([[0, 0]], { strategies })).rejects.toThrow(/maxRisk/);
    await expect(run([[0, 0]], { objectiveOptions: { maxRisk: 0.02 } })).rejects.toThrow(/no effect/);
  });
});

it("signed holdings pass from task to task as JSON, and keep to a turnover limit", async () => {
  const copy = (value) => JSON.parse(JSON.stringify(value));
  const executor = {
    open: async (study) => {
      const runTask = taskRunner({ ...study, strategies: copy(study.strategies) });
      return { run: async (task) => copy(runTask(copy(task))), close: async () => {} };
    },
  };
  const history = randomHistory(130);
  const turnover = { max: 0.05 };
  const strategies = [
    { objective: "min-risk", measure: "volatility", mandate: { allowShort: true, turnover } },
    { measure: "volatility", mandate: { short: [history.assets[2]], normalise: "gross", turnover } },
  ];
  const options = { history, strategies, window: 40 };
  const result = await backtest({ ...options, executor });
  expect(result).toEqual(await backtest(options));
  for (const one of result.strategies) {
    expect(one.failures).toEqual([]);
    expect(Math.max(...one.turnover.subarray(1))).toBeLessThan(0.05 + 1e-8);
  }
});

it.each([
  [{ objective: "min-risk", mandate: { allowShort: true } }],
  [{ objective: "min-risk", mandate: { minWeight: -0.2, maxWeight: { D: 0.5 }, turnover: { max: 0.5 } } }],
  [{ objective: "min-risk", mandate: { minWeight: 0.05 } }],
  [{ objective: "max-diversification", mandate: { maxWeight: 0.9 } }],
  [{ objective: "max-return:0.02", mandate: { allowShort: true, maxGross: 2 } }],
  [{ mandate: { short: ["C", "D"], normalise: "gross" } }],
  [{ mandate: { constraintMethod: "richard-roncalli", maxWeight: 0.6 } }],
])("an absent asset is held at exactly 0 under %j", async (strategy) => {
  const always = () => true;
  const history = calendarHistory(90, { A: always, B: always, C: always, D: (day) => day < 55 });
  const strategies = [{ ...strategy, measure: "volatility" }];
  const result = await backtest({
    history,
    strategies,
    window: 30,
    universe: "changing",
    maxGap: 2,
    rebalance: { every: 10 },
  });
  expect(result.strategies[0].failures).toEqual([]);
  expect(result.warnings.join()).not.toMatch(/cash|never moves/);
  expect(
    weightRows(result)
      .slice(-25)
      .map((row) => row[3]),
  ).toEqual(new Array(25).fill(0));
});

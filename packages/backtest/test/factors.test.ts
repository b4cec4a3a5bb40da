import { backtest } from "@riskbudget/backtest";
import { checkpointed } from "@riskbudget/backtest/node";
import { allocate, Scenarios } from "@riskbudget/strategies";
import { changed, largestDifference, randomHistory, rejection, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { weightRows } from "./support.ts";

const prices = randomHistory(50, 1, ["A", "B", "C", "D"]);
const returnsOf = (levels) =>
  levels.map((row, t) => row.map((level, i) => (t === 0 ? 0 : level / levels[t - 1][i] - 1)));
/** Two indices, each of two of the assets. */
const LEVELS = prices.values.map(([a, b, c, d]) => [a + c, b + d]);
const names = ["F", "G"];
const history = { ...prices, factors: { names, returns: returnsOf(LEVELS) } };
const BUDGETED = { name: "budgeted", measure: "volatility", mandate: { factorBudgets: { F: 2, G: 1 } } };
const run = (options = {}) => backtest({ history, strategies: [BUDGETED], window: 40, ...options });

/** What `allocate` gives on the prices of some rows and assets. */
function solvedOn(rows, columns = [0, 1, 2, 3]) {
  const between = (levels, assets) =>
    Scenarios.fromReturns(returnsOf(rows.map((row) => levels[row])).slice(1), { assets });
  const pick = (row) => columns.map((i) => row[i]);
  return allocate(BUDGETED, {
    scenarios: between(prices.values.map(pick), pick(prices.assets)),
    factors: between(LEVELS, names),
  });
}
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);

describe("a backtest with factors", () => {
  it("fits the loadings on each window alone, from prices or from returns", async () => {
    const returns = {
      ...history,
      kind: "returns",
      dates: prices.dates.slice(1),
      values: returnsOf(prices.values).slice(1),
      factors: { names, returns: history.factors.returns.slice(1) },
    };
    const solutions = range(40, 48).map((row) => solvedOn(range(row - 40, row)));
    for (const result of [await run(), await run({ history: returns })]) {
      expect(
        largestDifference(
          weightRows(result).flat(),
          solutions.flatMap(({ weights }) => weights),
        ),
      ).toBeLessThan(1e-4);
      const [{ factors, residual }] = result.strategies;
      expect(
        largestDifference(
          [...factors, residual].map(({ share }) => share),
          [2 / 3, 1 / 3, 0],
        ),
      ).toBeLessThan(1e-4);
    }
  });

  it("compounds the factors over a member's holiday, and leaves out an asset that is yet to come", async () => {
    const gappy = changed(prices, (price, row, asset) =>
      (asset === 3 && row < 30) || (asset === 0 && row === 20) ? Number.NaN : price,
    );
    const result = await run({ history: { ...history, ...gappy }, universe: "changing" });
    expect(result.strategies[0].failures).toEqual([]);
    const { weights } = solvedOn(range(0, 41).toSpliced(20, 1), [0, 1, 2]);
    expect(
      largestDifference(weightRows(result)[result.dates.indexOf(prices.dates[42])], [...weights, 0]),
    ).toBeLessThan(1e-4);
  });

  it("only adds the split to a strategy without factor budgets, even where a window cannot be fitted", async () => {
    const late = history.factors.returns.map(([f, g], row) => [f, row > 44 ? g : 0]);
    const [plain, split] = await Promise.all(
      [prices, { ...prices, factors: { names, returns: late } }].map((own) =>
        run({ history: own, strategies: ["sdrp"] }),
      ),
    );
    expect(split.strategies[0].weights).toEqual(plain.strategies[0].weights);
    expect(split.strategies[0]).toMatchObject({
      factors: [{ name: "F" }, { name: "G" }],
      diagnostics: [{ code: "no-factor-split" }],
    });
  });

  it("counts other factors or loadings as other data in a checkpoint", async () => {
    const loadings = (value) => ({
      ...prices,
      loadings: {
        assets: prices.assets,
        factors: names,
        values: [
          [1, 0],
          [0, 1],
          [1, value],
          [0, 1],
        ],
      },
    });
    const other = { ...history, factors: { names, returns: history.factors.returns.with(45, [0.01, 0]) } };
    for (const [first, second] of [
      [history, other],
      [loadings(0), loadings(0.1)],
    ]) {
      const executor = checkpointed(temporaryFolder());
      expect(await run({ history: first, executor })).toEqual(await run({ history: first, executor }));
      expect(await rejection(run({ history: second, executor }))).toMatchObject({
        message: expect.stringContaining("other data"),
      });
    }
  });

  it.each([
    [{ history: prices }, "needs-loadings"],
    [{ window: 3 }, "window-too-short"],
    [
      { history: { ...prices, factors: { names, returns: history.factors.returns.slice(1) } } },
      "invalid-history",
    ],
    [
      {
        history: { ...prices, factors: { names, returns: history.factors.returns.map(([f]) => [f, 2 * f]) } },
      },
      "collinear-factors",
    ],
  ])("refuses at once what would fail on every date: %#", async (options, code) => {
    expect(await rejection(run(options))).toMatchObject({ code });
  });
});

import { fitLoadings } from "@riskbudget/portfolios";
import { allocate, Scenarios } from "@riskbudget/strategies";
import { largestDifference, randomHistory, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const assets = ["A", "B", "C"];
const { values } = randomHistory(120);
const rows = values.slice(1).map((row, t) => row.map((price, i) => price / values[t][i] - 1));
const scenarios = Scenarios.fromReturns(rows, { assets });
const factors = Scenarios.fromReturns(
  rows.map(([a, b, c]) => [a + b, a + c]),
  { assets: ["F", "G"] },
);
const identity = {
  assets,
  factors: assets,
  values: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
};
const sharesOf = (solution) => solution.factors.map(({ share }) => share);

describe("allocate with factors", () => {
  it.each([
    {},
    { objective: "ew" },
    { objective: "hrp" },
    { model: { name: "gaussian", scenarios: 500 } },
    { model: "gaussian", algorithm: { name: "sgd", draws: 2000 } },
  ])("leaves the weights of %j alone, and under loadings of I gives the assets' own shares", (strategy) => {
    const [plain, split] = [{}, { loadings: identity }].map((data) =>
      allocate(strategy, { scenarios, ...data }),
    );
    expect(split).toMatchObject(plain);
    expect(largestDifference(sharesOf(split), plain.shares)).toBeLessThan(1e-12);
  });

  it("fits the loadings to the history, also under a model", () => {
    const strategy = { model: { name: "gaussian", scenarios: 500 }, mandate: { factorBudgets: "equal" } };
    const solution = allocate(strategy, { scenarios, factors });
    expect(solution).toEqual(allocate(strategy, { scenarios, loadings: fitLoadings(scenarios, factors) }));
    expect(largestDifference(sharesOf(solution), [0.5, 0.5])).toBeLessThan(1e-4);
  });

  it("takes loadings beside moments, but no history of factors", () => {
    const moments = {
      assets,
      covariance: [
        [1, 0, 0],
        [0, 4, 0],
        [0, 0, 16],
      ],
    };
    const { weights } = allocate({ mandate: { factorBudgets: "equal" } }, { moments, loadings: identity });
    expect(largestDifference(weights, [4 / 7, 2 / 7, 1 / 7])).toBeLessThan(1e-5);
    expect(thrownBy(() => allocate({}, { moments, factors }))).toMatchObject({ code: "needs-scenarios" });
  });

  it("splits a portfolio of fewer assets than factors by a fit over all", () => {
    const solution = allocate(
      { objective: "ew", mandate: { maxWeight: { B: 0, C: 0 } } },
      { scenarios, loadings: identity },
    );
    expect(largestDifference(sharesOf(solution), [1, 0, 0])).toBeLessThan(1e-9);
  });

  it("names collinear loadings, which stop only factor budgets", () => {
    const loadings = {
      assets,
      factors: ["F", "G"],
      values: [
        [1, 2],
        [2, 4],
        [3, 6],
      ],
    };
    expect(allocate({ measure: "volatility" }, { scenarios, loadings }).diagnostics).toMatchObject([
      { code: "no-factor-split", message: expect.stringContaining('"F" and "G"') },
    ]);
    const budgeted = { mandate: { factorBudgets: "equal" } };
    expect(thrownBy(() => allocate(budgeted, { scenarios, loadings }))).toMatchObject({
      code: "collinear-factors",
    });
    expect(thrownBy(() => allocate(budgeted, { scenarios }))).toMatchObject({ code: "needs-loadings" });
  });
});

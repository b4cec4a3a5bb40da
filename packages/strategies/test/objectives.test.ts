import { allocate, strategyFrontier, strategyNamed } from "@riskbudget/strategies";
import { formatStrategy, readStrategy } from "@riskbudget/strategies/file";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { history, pair } from "./support.ts";

const assets = ["A", "B"];
/** Volatilities of 10% and 20%, and no correlation. */
const apart = {
  assets,
  covariance: [
    [0.01, 0],
    [0, 0.04],
  ],
  mean: [0.02, 0.06],
};
/** The same with a correlation of 0.9. */
const alike = {
  ...apart,
  covariance: [
    [0.01, 0.018],
    [0.018, 0.04],
  ],
};

describe("an objective", () => {
  it.each([
    // Weights in proportion to 1 / σ², to μ / σ², and to 1 / σ.
    ["min-risk", apart, {}, [0.8, 0.2]],
    ["max-ratio", apart, {}, [4 / 7, 3 / 7]],
    ["max-diversification", apart, {}, [2 / 3, 1 / 3]],
    // The variance of equal weights is 0.0125.
    [{ name: "max-return", maxRisk: Math.sqrt(0.0125) }, apart, {}, [0.5, 0.5]],
    ["min-risk", alike, {}, [1, 0]],
    ["min-risk", alike, { allowShort: true }, [11 / 7, -4 / 7]],
    ["min-risk", alike, { minWeight: -0.1 }, [1.1, -0.1]],
    ["min-risk", alike, { allowShort: true, maxGross: 1.6 }, [1.3, -0.3]],
    // Two assets have equal shares where |w|·σ is the same.
    ["risk-budget", alike, { short: ["B"] }, [2, -1]],
    ["risk-budget", alike, { short: ["A"], normalise: "gross" }, [-2 / 3, 1 / 3]],
  ])("%j finds the textbook weights (case %#)", (objective, moments, mandate, weights) => {
    const solution = allocate({ objective, mandate }, { moments });
    expect(solution.status).toBe("optimal");
    expect(largestDifference(solution.weights, weights)).toBeLessThan(1e-4);
    expect("budgets" in solution).toBe(objective === "risk-budget");
  });

  it("max-ratio weighs by (μ − r) / σ² under a risk-free rate", () => {
    const { weights } = allocate(
      { objective: "max-ratio" },
      { moments: apart, riskFree: 0.01, rowsPerYear: 1 },
    );
    expect(largestDifference(weights, [4 / 9, 5 / 9])).toBeLessThan(1e-4);
  });

  it("takes signed holdings only where shorts are allowed", () => {
    const [holdings, turnover] = [{ A: 1.2, B: -0.2 }, { max: 0.2 }];
    const run = (mandate) => allocate({ objective: "min-risk", mandate }, { moments: alike, holdings });
    expect(largestDifference(run({ turnover, allowShort: true }).weights, [1.3, -0.3])).toBeLessThan(1e-6);
    expect(thrownBy(() => run({ turnover })).code).toBe("invalid-holding");
  });

  it("fits a model to an asset that may only be short", () => {
    const [, B] = history.assets;
    const strategy = { objective: "min-risk", model: { name: "gaussian", scenarios: 300 } };
    const bound = allocate(
      { ...strategy, mandate: { allowShort: true, maxWeight: { [B]: 0 } } },
      { scenarios: history },
    );
    const written = { allowShort: true, constraints: [{ terms: { [B]: 1 }, max: 0 }] };
    const same = allocate({ ...strategy, mandate: written }, { scenarios: history });
    expect(largestDifference(bound.weights, same.weights)).toBeLessThan(1e-6);
  });

  it.each([
    [{ objective: "gmv", mandate: { allowShort: true } }, ["mandate", "allowShort"]],
    [{ objective: "hrp", mandate: { short: ["SPY"] } }, ["mandate", "short"]],
    [{ objective: "min-risk", mandate: { short: ["SPY"] } }, ["mandate", "short"]],
    [{ objective: "min-risk", mandate: { budgets: { SPY: 1, TLT: 1 } } }, ["mandate", "budgets"]],
    [{ objective: "min-risk", algorithm: "sgd" }, ["algorithm"]],
    [{ objective: "max-ratio", uncertainty: {} }, ["uncertainty"]],
    [{ mandate: { short: ["SPY"] }, algorithm: "rockafellar-uryasev" }, ["algorithm"]],
    [{ mandate: { constraintMethod: "richard-roncalli" }, uncertainty: {} }, ["uncertainty"]],
  ])("refuses %j by name", (strategy, path) => {
    expect(thrownBy(() => allocate(strategy, { scenarios: pair })).path).toEqual(path);
  });
});

it("a name may give the objective, with its parameter, before the model and the measure", () => {
  expect(strategyNamed("max-return:0.02/gaussian/es:0.9")).toEqual({
    objective: { name: "max-return", maxRisk: 0.02 },
    ...strategyNamed("gaussian/es:0.9"),
  });
  expect(strategyNamed("HRP:ward/historical/mad").objective).toEqual({ name: "hrp", linkage: "ward" });
  expect(() => strategyNamed("min-risk/es:0.95")).toThrow(/as in min-risk\/historical\/es:0.95/);
  expect(() => strategyNamed("gmv/historical/mad")).toThrow(/Write gmv alone/);
});

it("a file keeps every field of a long–short mandate", async () => {
  const mandate = {
    short: ["B"],
    normalise: "gross",
    allowShort: false,
    maxGross: 2,
    minWeight: { all: -0.5, except: { A: 0 } },
    maxWeight: 1.5,
    turnover: { holdings: { A: 1.2, B: -0.2 }, max: 3 },
    factorBudgets: "equal",
    factorImportance: 0.5,
    constraintMethod: "ratio",
  };
  const { strategy } = await readStrategy({ name: "s.yaml", contents: formatStrategy({ mandate }) });
  expect(strategy.mandate).toEqual(mandate);
});

describe("a strategy's frontier", () => {
  it("follows the textbook curve, and gives the portfolio of its budgets", () => {
    const { points, riskBudgeting } = strategyFrontier(
      { mandate: { budgets: { A: 1, B: 4 } } },
      { moments: apart },
      { points: 3 },
    );
    expect(
      largestDifference(
        points.map(({ weights }) => weights[0]),
        [0.8, 0.4, 0],
      ),
    ).toBeLessThan(1e-4);
    expect(riskBudgeting.expectedReturn).toBeCloseTo(0.04, 6);
    expect(riskBudgeting.risk).toBeCloseTo(Math.sqrt(0.0125), 6);
  });

  it("starts from the least risk on the same simulation", () => {
    const strategy = { model: { name: "gaussian", scenarios: 300, seed: 4 }, mandate: { minWeight: -0.2 } };
    const curve = strategyFrontier(strategy, { scenarios: history }, { points: 2 });
    const least = allocate({ ...strategy, objective: "min-risk" }, { scenarios: history });
    expect(curve.points[0].risk / least.risk).toBeCloseTo(1, 6);
    expect(curve.simulation).toEqual(least.simulation);
    expect(curve.riskBudgeting.risk).toBeGreaterThan(least.risk);
  });

  it.each([[{ objective: "gmv" }], [{ algorithm: "sgd" }], [{ mandate: { short: ["A"] } }]])(
    "refuses %j",
    (strategy) => {
      expect(thrownBy(() => strategyFrontier(strategy, { moments: apart })).path[0]).toBe(
        Object.keys(strategy)[0],
      );
    },
  );
});

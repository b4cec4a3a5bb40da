import { dccGjr, gaussian } from "@riskbudget/models";
import {
  classicalPortfolio,
  defineMandate,
  demeaned,
  expectedShortfall,
  riskBudget,
  Scenarios,
  sgd,
  weightUncertainty,
} from "@riskbudget/portfolios";
import { simplex } from "@riskbudget/solver-simplex";
import { allocate, strategyNamed } from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { history, pair } from "./support.ts";

const data = { scenarios: history };
const measure = expectedShortfall(0.95);

describe("on two uncorrelated assets, every objective gives the same kind of result", () => {
  // Parity weighs by 1/σ and minimum variance by 1/σ². The share of the first is w²σ² over the variance.
  test.each([
    [{ measure: "volatility" }, "risk-budget", 3 / 4, 1 / 2],
    [{ objective: "gmv" }, "gmv", 9 / 10, 9 / 10],
    [{ objective: "min-variance" }, "gmv", 9 / 10, 9 / 10],
    [{ objective: "mmv:2" }, "mmv", 9 / 10, 9 / 10],
    [{ objective: "ew" }, "ew", 1 / 2, 1 / 10],
  ])("%j", (strategy, objectiveName, weight, share) => {
    const solution = allocate(
      { ...strategy, name: "mine", sizing: { investment: 100 } },
      { scenarios: pair },
    );
    const risk = Math.sqrt((4 / 3) * ((0.01 * weight) ** 2 + (0.03 * (1 - weight)) ** 2));
    expect(solution).toMatchObject({
      status: "optimal",
      name: "mine",
      objectiveName,
      assets: ["TLT", "SPY"],
      measure: "volatility",
      risk: expect.closeTo(risk, 8),
      totalRisk: expect.closeTo(100 * risk, 6),
      warnings: [],
      diagnostics: [],
    });
    expect(largestDifference(solution.exposures, [100 * weight, 100 * (1 - weight)])).toBeLessThan(1e-4);
    expect(largestDifference(solution.shares, [share, 1 - share])).toBeLessThan(1e-6);
    expect(structuredClone(solution)).toEqual(solution);
  });

  test.each([{}, { objective: "gmv" }])("and the same kind of conflict: %j", (strategy) => {
    const solution = allocate({ ...strategy, mandate: { maxWeight: 0.4 } }, { scenarios: pair });
    expect(solution.status).toBe("infeasible");
    expect(solution.diagnostics.at(-1)).toMatchObject({
      code: "conflicting-constraints",
      severity: "error",
      message: solution.message,
      constraints: solution.conflict,
    });
  });
});

describe("a strategy gives every bit of the steps that it stands for", () => {
  test("with no settings", () => {
    expect(allocate({}, data)).toMatchObject(riskBudget({ ...data, measure }));
  });

  test("with a model, a mandate and the mean removed", () => {
    const mandate = { budgets: { A: 2, B: 2, C: 1 }, constraints: ["A + B <= 0.8"] };
    const model = { name: "dcc-gjr", innovations: "residuals", horizon: 5, scenarios: 2000, seed: 7 };
    const { name: _, innovations, ...simulation } = model;
    const scenarios = dccGjr({ innovations }).fit(history).simulate(simulation);
    const solution = allocate({ model, mandate, demean: true }, data);
    expect(solution.weights).toEqual(riskBudget({ scenarios, measure: demeaned(measure), mandate }).weights);
    expect(solution.simulation).toEqual({ model: "dcc-gjr", converged: true, ...simulation });
  });

  test("with stochastic gradient, which draws from the model under the model's seed", () => {
    const sampler = gaussian().fit(history).sampler(1);
    const direct = riskBudget({
      sampler,
      assets: history.assets,
      measure,
      algorithm: sgd({ draws: 20_000, seed: 4 }),
    });
    const strategy = { model: { name: "gaussian", seed: 4 }, algorithm: { name: "sgd", draws: 20_000 } };
    expect(allocate(strategy, data)).toMatchObject({
      weights: direct.weights,
      simulation: { scenarios: 20_000 },
    });
  });

  test("with standard errors", () => {
    const { standardErrors } = weightUncertainty(
      { ...data, measure },
      { seed: 1, resamples: 5, blockLength: 3 },
    );
    const { uncertainty } = allocate({ uncertainty: { resamples: 5, blockLength: 3 } }, data);
    expect(uncertainty.standardErrors).toEqual(standardErrors);
  });

  test("with a backend, once that is loaded or given", async () => {
    const { weights } = riskBudget({ ...data, measure, solver: simplex() });
    expect(thrownBy(() => allocate({ solver: "simplex" }, data)).code).toBe("backend-not-loaded");
    expect(allocate({}, { ...data, solver: simplex() }).weights).toEqual(weights);
    await loadBackend("simplex");
    expect(allocate({ solver: "simplex" }, data).weights).toEqual(weights);
    await expect(loadBackend("higs")).rejects.toThrow('Did you mean "highs"?');
  });

  test("for a classical portfolio", () => {
    const { strategy: _, ...direct } = classicalPortfolio({
      ...data,
      strategy: "mmv",
      riskAversion: 20,
      maxWeight: 0.6,
    });
    const strategy = { objective: { name: "mmv", riskAversion: 20 }, mandate: { maxWeight: 0.6 } };
    expect(allocate(strategy, data)).toMatchObject(direct);
  });
});

test("a turnover limit is measured from the holdings that come with the data", () => {
  const strategy = { measure: "volatility", mandate: { turnover: { max: 0.2 } } };
  // Parity lies at 75%, and moving a tenth each way uses the limit up.
  const { weights } = allocate(strategy, { scenarios: pair, holdings: { TLT: 0.4, SPY: 0.6 } });
  expect(largestDifference(weights, [0.5, 0.5])).toBeLessThan(1e-8);
  expect(thrownBy(() => allocate(strategy, { scenarios: pair }))).toMatchObject({ option: "holdings" });
  const fixed = { mandate: { turnover: { max: 0.2, holdings: { TLT: 1 } } } };
  expect(() => allocate(fixed, { scenarios: pair, holdings: { SPY: 1 } })).toThrow(/in one place/);
  expect(() => allocate(strategy, { scenarios: pair, holdings: { SPI: 1 } })).toThrow(/Did you mean "SPY"/);
});

test("a portfolio with no risk has shares of 0, which JSON can carry", () => {
  const scenarios = Scenarios.fromReturns(
    [
      [0, 0.01],
      [0, -0.01],
    ],
    { assets: ["Cash", "SPY"] },
  );
  expect(allocate({ objective: "gmv" }, { scenarios })).toMatchObject({
    weights: [1, 0],
    risk: 0,
    shares: [0, 0],
  });
});

test("the seed that is reported is the one that drew", () => {
  const algorithm = { name: "sgd", draws: 10_000 };
  const byModel = allocate({ model: { name: "gaussian", seed: 3 }, algorithm }, data);
  expect(allocate({ model: "gaussian", algorithm: { ...algorithm, seed: 3 } }, data)).toEqual(byModel);
  expect([byModel.seed, byModel.simulation.seed]).toEqual([3, 3]);
});

test("a name is a way to write a strategy", () => {
  expect(strategyNamed("rpb975")).toEqual({
    measure: "es:0.975",
    model: { name: "dcc-gjr", horizon: 5, scenarios: 1000 },
  });
  expect(strategyNamed("historical/cvar:0.9")).toEqual({
    measure: "es:0.9",
    model: { name: "historical", horizon: 1 },
  });
  expect(strategyNamed("sdrp")).toEqual({ measure: "volatility" });
  expect(strategyNamed(" GMV")).toEqual({ objective: "gmv" });
  expect(strategyNamed("mmv:2")).toEqual({ objective: { name: "mmv", riskAversion: 2 } });
});

test.each([
  [{ version: 2 }, "invalid-strategy", ["version"], /reads strategies of version 1/],
  [{ mesure: "es" }, "unknown-option", ["mesure"], /Did you mean "measure"/],
  [{ maxWeight: 0.5 }, "unknown-option", ["maxWeight"], /goes under "mandate"/],
  [{ horizon: 5 }, "unknown-option", ["horizon"], /goes under "model"/],
  [{ measure: "var" }, "not-convex", ["measure"], /not convex/],
  [{ measure: "cdar", model: "gaussian" }, "not-a-path", ["measure"], /simulated/],
  [{ objective: "gvm" }, "unknown-objective", ["objective", "name"], /Did you mean "gmv"/],
  [{ objective: "gmv:2" }, "invalid-strategy", ["objective"], /no parameter/],
  [{ objective: "mmv:0" }, "invalid-option", ["objective", "riskAversion"], /above 0/],
  [{ objective: null }, "invalid-strategy", ["objective"], /not null/],
  [{ objective: "gmv", measure: "es" }, "invalid-option", ["measure"], /is for risk budgeting/],
  [{ objective: "gmv", model: "gaussian" }, "invalid-option", ["model"], /is for risk budgeting/],
  [{ objective: "gmv", tolerance: 0.1 }, "invalid-option", ["tolerance"], /is for risk budgeting/],
  [
    { objective: "ew", mandate: { budgets: { A: 1 } } },
    "invalid-option",
    ["mandate", "budgets"],
    /no budgets/,
  ],
  [{ model: { horizon: 5 } }, "invalid-strategy", ["model"], /has no name/],
  [{ model: { name: "historical", scenarios: 5 } }, "invalid-option", ["model", "scenarios"], /no effect/],
  [
    { model: { name: "gaussian", innovations: "normal" } },
    "invalid-option",
    ["model", "innovations"],
    /for dcc-garch/,
  ],
  [{ model: { name: "gaussian", horizon: 0 } }, "invalid-option", ["model", "horizon"], /1 or more/],
  [{ mandate: { maxWeight: { D: 0.5 } } }, "unknown-asset", ["mandate", "maxWeight"], /"D"/],
  [
    { mandate: { constraints: ["A <= 1", "A <"] } },
    "invalid-constraint",
    ["mandate", "constraints", 1],
    /A </,
  ],
  [{ mandate: defineMandate({}) }, "invalid-option", ["mandate"], /plain data/],
  [{ sizing: { investment: 1, riskAppetite: 1 } }, "invalid-option", ["sizing"], /not both/],
  [{ algorithm: { name: "cutting-plane", draws: 5 } }, "invalid-option", ["algorithm", "draws"], /for sgd/],
  [
    { algorithm: { name: "sgd", seed: 3 }, model: { name: "gaussian", seed: 5 } },
    "invalid-option",
    ["algorithm", "seed"],
    /give it once/,
  ],
  [{ model: { name: "historical", horizon: 1000 } }, "short-history", ["model"], /1001 returns/],
  [{ algorithm: "sgd", measure: "gini" }, "unsupported-measure", ["measure"], /cannot take/],
  [{ algorithm: "sgd", tolerance: 0.1 }, "invalid-option", ["tolerance"], /no use for tolerance/],
  [
    { uncertainty: { precision: 0.1 } },
    "invalid-option",
    ["uncertainty", "precision"],
    /history has no more/,
  ],
])("%j is refused, with the path of the field", (strategy, code, path, message) => {
  const error = thrownBy(() => allocate(strategy, data));
  expect(error).toMatchObject({ name: "InputError", code, message: expect.stringMatching(message) });
  expect(error.path.slice(0, path.length)).toEqual(path);
});

test.each([
  [() => allocate("gmv", data), /strategy has fields/],
  [() => allocate({}, history), /by name/],
  [() => allocate({}, { scenarios: [[1]] }), /Scenarios.fromReturns/],
  [() => allocate({}, { ...data, holding: {} }), /Did you mean "holdings"/],
  [() => allocate({ objective: "gmv" }, { ...data, stress: true }), /`stress` is for risk budgeting/],
])("a wrong call is explained (%#)", (call, message) => expect(call).toThrow(message));

import { glpk } from "@riskbudget/solver-glpk";
import { highs } from "@riskbudget/solver-highs";
import {
  hasOutsideData,
  largestDifference,
  outsideCsv,
  outsideJson,
  outsideReturns,
} from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { optimise, parseMeasure, riskReport } from "../../src/index.ts";
import { byName, optimal, scenariosOf } from "./problems.ts";

const stocks = (...file) => {
  const { rows, assets } = outsideReturns(...file);
  return scenariosOf(rows, assets);
};

describe.skipIf(!hasOutsideData())("other programs' portfolios", () => {
  const risk = (solution) => -solution.risk;
  const ratio = (solution) => solution.ratio;
  test.each([
    ["min-cvar", "es:0.95", { objective: "min-risk" }, risk],
    ["min-cvar-long-short", "es:0.95", { objective: "min-risk", minWeight: -0.1, maxWeight: 0.3 }, risk],
    ["min-stdev", "volatility", { objective: "min-risk" }, risk],
    ["min-semideviation", "semideviation", { objective: "min-risk" }, risk],
    ["min-worst", "worst", { objective: "min-risk" }, risk],
    ["max-ratio-cvar", "es:0.95", { objective: "max-ratio" }, ratio],
    ["max-ratio-stdev", "volatility", { objective: "max-ratio" }, ratio],
    ["max-diversification", "volatility", { objective: "max-diversification" }, ratio],
    [
      "max-return-cvar-capped",
      "es:0.95",
      { objective: "max-return", maxRisk: 0.029528191573251705 },
      (solution) => solution.expectedReturn,
    ],
  ])("skfolio's %s", async (name, measure, options, merit) => {
    const expected = outsideJson("reference/peer-portfolios.json").cases.find((one) => one.name === name);
    const problem = { scenarios: stocks("stocks-20.csv", 1260), measure: parseMeasure(measure), ...options };
    const theirs = merit === risk ? -expected.objective : expected.objective;
    const solution = optimal(optimise(problem));
    expect(largestDifference(solution.weights, expected.weights)).toBeLessThan(1e-4);
    expect(merit(solution)).toBeGreaterThan(theirs - 1e-7 * Math.abs(theirs));
    for (const solver of [await highs(), await glpk()])
      expect(merit(optimal(optimise({ ...problem, solver }))) / theirs).toBeCloseTo(1, 5);
  });

  test.each(
    Object.entries({
      MV: "volatility",
      MAD: "mad",
      GMD: "gini",
      MSV: "semideviation",
      FLPM: "lpm:1",
      SLPM: "lpm:2",
      CVaR: "es:0.95",
      TG: "tail-gini:0.95",
      EVaR: "evar:0.95",
      WR: "worst",
      RG: "range",
      CVRG: "es-range:0.95",
      TGRG: "tail-gini-range:0.95",
      MDD: "max-drawdown",
      ADD: "average-drawdown",
      CDaR: "cdar:0.95",
      EDaR: "edar:0.95",
      UCI: "ulcer",
    }),
  )("Riskfolio-Lib's least %s", (column, name) => {
    const [header, ...rows] = outsideCsv("reference/riskfolio-min-risk.csv");
    const scenarios = stocks("stocks-11.csv", 200, ["SPY"]);
    const theirs = scenarios.assets.map((asset) =>
      Number(rows.find(([first]) => first === asset)[header.indexOf(column)]),
    );
    const measure = parseMeasure(name);
    const solution = optimal(optimise({ scenarios, measure, objective: "min-risk" }));
    // Theirs are not converged under these three.
    if (["GMD", "TG", "TGRG"].includes(column))
      expect(solution.risk).toBeLessThanOrEqual(
        riskReport({ scenarios, measure, weights: byName(theirs, scenarios.assets) }).risk,
      );
    else expect(largestDifference(solution.weights, theirs)).toBeLessThan(2e-4);
  });

  const weekly = () => {
    const [[, ...assets], ...rows] = outsideCsv("data/multi-asset-weekly.csv");
    const scenarios = scenariosOf(
      rows.map((row) => row.slice(1).map(Number)),
      assets,
    );
    return { scenarios, measure: parseMeasure("es:0.95") };
  };

  test.each([
    [0, { factorBudgets: "equal" }],
    [1, { factorBudgets: "equal", allowShort: true }],
    [2, { factorBudgets: "equal", factorImportance: 0.7 }],
    [3, { factorBudgets: "equal", maxWeight: 0.2 }],
    [4, { short: ["Commodity_WTI", "Equity_EMU_Small"], normalise: "gross" }],
  ])("Clarabel's budgets %d, %o", (index, mandate) => {
    const { assets, factors, loadings: values, cases } = outsideJson("reference/factor-budgets.json");
    const solution = optimal(optimise({ ...weekly(), loadings: { assets, factors, values }, mandate }));
    expect(Math.abs(solution.objective / cases[index].objective - 1)).toBeLessThan(1e-7);
    expect(largestDifference(solution.weights, cases[index].weights)).toBeLessThan(2e-3);
  });

  test("Cetingoz and Guéant's factor budgets under Expected Shortfall", () => {
    const { inputs, expected, tolerance } = outsideJson("reference/published-tables.json").cases.find(
      ({ id }) => id === "cg-es-frb",
    );
    const factors = ["a", "b", "c", "d"];
    const loadings = { assets: inputs.assets, factors, values: inputs.loadings };
    const solution = optimal(
      optimise({
        ...weekly(),
        loadings,
        factorBudgets: byName(inputs.factorBudgets, factors),
        allowShort: true,
      }),
    );
    expect(largestDifference(solution.weights, expected.weights)).toBeLessThan(tolerance);
  });
});

import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import {
  entropicValueAtRisk,
  expectedShortfall,
  gaussianEntropicValueAtRisk,
  gaussianExpectedShortfall,
  parseMeasure,
  riskBudget,
  Scenarios,
  studentTExpectedShortfall,
} from "@riskbudget/portfolios";
import { hasOutsideData, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { approximate, distance, factorModel, sampleOf, VARIANTS } from "./support.ts";

const measure = expectedShortfall(0.95);
const rows = sampleOf(factorModel(6, 4).source, 2000);
const scenarios = Scenarios.fromReturns(rows);
const draws = 2e5;

describe.each(VARIANTS)("the %s descent", (variant) => {
  it.each([
    ["Gaussian", undefined, 1],
    ["Student-t", 5, 2],
  ])("lands within 0.01 of the closed-form %s ES weights", (_, freedom, seed) => {
    const { source, moments } = factorModel(10, freedom);
    const oracle = freedom
      ? studentTExpectedShortfall({ ...moments, degreesOfFreedom: freedom }, 0.95)
      : gaussianExpectedShortfall(moments, 0.95);
    const solution = approximate({ ...source, measure, variant, seed });
    expect(distance(solution, riskBudget({ oracle }))).toBeLessThan(0.01);
    expect(solution).toMatchObject({ warnings: [], seed, draws: 1e6, iterations: 1e4 });
  });

  it("approaches the closed-form Gaussian EVaR weights", () => {
    const { source, moments } = factorModel(4);
    const solution = approximate({ ...source, measure: entropicValueAtRisk(0.9), variant });
    expect(
      distance(solution, riskBudget({ oracle: gaussianEntropicValueAtRisk(moments, 0.9) })),
    ).toBeLessThan(0.01);
    expect(solution.warnings).toEqual([]);
  });

  it.each(["es:0.9", "es:0.99", "0.7*es:0.8+0.3*es:0.99", "evar:0.9", "evar:0.99"])(
    "approaches the exact weights of scenarios under %s",
    (name) => {
      const problem = { scenarios, measure: parseMeasure(name) };
      expect(distance(approximate({ ...problem, variant }), riskBudget(problem))).toBeLessThan(0.01);
    },
  );

  it("has no bias under EVaR from batches of one draw", () => {
    const problem = { scenarios, measure: entropicValueAtRisk(0.95) };
    expect(
      distance(approximate({ ...problem, variant, draws, batchSize: 1 }), riskBudget(problem)),
    ).toBeLessThan(0.01);
  });

  it("does not overflow under EVaR on a loss a thousand times the usual", () => {
    const crash = Scenarios.fromReturns([...rows, [-10, -5, -20, -1, -8, -3]]);
    const problem = { scenarios: crash, measure: entropicValueAtRisk(0.95) };
    expect(distance(approximate({ ...problem, variant }), riskBudget(problem))).toBeLessThan(0.02);
  });

  it("gives the same holdings whatever unit each asset is in", () => {
    const units = [1, 1000, 0.001, 100, 1e-6, 1e6];
    const rescaled = Scenarios.fromReturns(rows.map((row) => row.map((value, i) => value * units[i])));
    const plain = approximate({ scenarios, measure, variant, draws }).weights;
    const { weights } = approximate({ scenarios: rescaled, measure, variant, draws });
    const ratios = weights.map((weight, i) => (weight * units[i]) / plain[i]);
    for (const ratio of ratios) expect(ratio / ratios[0]).toBeCloseTo(1, 4);
  });

  it("copes with the large means of the paper's generator", () => {
    const problem = { scenarios: paperScenarios({ assets: 10, scenarios: 5000, seed: 1 }), measure };
    expect(distance(approximate({ ...problem, variant }), riskBudget(problem))).toBeLessThan(0.01);
  });

  it.each([1, 10])(
    "copes with hedged data whose budgets fall by a factor of %d, six times over",
    (factor) => {
      const hedged = hedgedScenarios({ assets: 20, scenarios: 5000, seed: 1 });
      const budgets = hedged.assets.map((_, i) => factor ** -(i % 7));
      const byName = new Map(hedged.assets.map((asset, i) => [asset, budgets[i]]));
      const solution = approximate({ scenarios: hedged, measure, budgets, variant });
      expect(distance(solution, riskBudget({ scenarios: hedged, measure, budgets: byName }))).toBeLessThan(
        0.01,
      );
      expect(solution.warnings).toEqual([]);
    },
  );

  it("draws scenarios by their probabilities", () => {
    const probabilities = rows.map((row, j) => (j % 5 === 0 ? 0 : row[0] < 0 ? 10 : 1));
    const problem = { scenarios: Scenarios.fromReturns(rows, { probabilities }), measure };
    const exact = riskBudget(problem);
    expect(distance(riskBudget({ scenarios, measure }), exact)).toBeGreaterThan(0.05);
    expect(distance(approximate({ ...problem, variant, draws }), exact)).toBeLessThan(0.01);
  });

  it.each([expectedShortfall(0), entropicValueAtRisk(0)])("shares out the mean loss under $name", (mean) => {
    const losses = Scenarios.fromLosses([
      [0, 5],
      [2, 1],
    ]);
    expect(approximate({ scenarios: losses, measure: mean, variant, draws }).weights[0]).toBeCloseTo(0.75, 2);
  });

  describe.skipIf(!hasOutsideData())("on 20 real stocks", () => {
    it.each([1260, Number.POSITIVE_INFINITY])(
      "lands within 0.02 of the exact ES weights of %d days",
      (days) => {
        const problem = {
          scenarios: Scenarios.fromReturns(outsideReturns("stocks-20.csv", days).rows),
          measure,
        };
        const solution = approximate({ ...problem, variant });
        expect(distance(solution, riskBudget(problem))).toBeLessThan(0.02);
        expect(solution.warnings).toEqual([]);
      },
    );
  });
});

import { scenarioOracle } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import {
  entropicValueAtRisk,
  expectedShortfall,
  gaussianEntropicValueAtRisk,
  gaussianExpectedShortfall,
  Scenarios,
  volatility,
} from "@riskbudget/portfolios";
import { type SgdProblem, stochasticGradient } from "@riskbudget/sgd";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { approximate, factorModel, sampleOf, withExtra } from "./support.ts";

const measure = expectedShortfall(0.95);
const { source, moments } = factorModel(4);
const scenarios = Scenarios.fromReturns(sampleOf(source, 1000));
const notConverged = [expect.stringContaining("may not have converged")];

describe("the report", () => {
  it("is exact over scenarios, even for weights that are far off", () => {
    const solution = approximate({ scenarios, measure, draws: 10 });
    const weights = Float64Array.from(solution.weights);
    const oracle = scenarioOracle(scenarios, measure);
    const marginals = new Float64Array(4);
    expect(solution.risk).toBe(oracle.evaluate(weights, marginals));
    expect(solution.contributions).toEqual(solution.weights.map((weight, i) => weight * marginals[i]));
    expect(solution.valueAtRisk).toBe(oracle.valueAtRisk?.(weights));
  });

  it.each([
    [measure, gaussianExpectedShortfall(moments, 0.95)],
    [entropicValueAtRisk(0.9), gaussianEntropicValueAtRisk(moments, 0.9)],
  ])("estimates a sampler's risk at the weights returned, under $name", (chosen, oracle) => {
    // One step leaves the weights near their start, where the shares are not the budgets.
    const solution = approximate({ ...source, measure: chosen, budgets: [8, 1, 1, 1], batchSize: 1e6 });
    const weights = Float64Array.from(solution.weights);
    const marginals = new Float64Array(4);
    const risk = oracle.evaluate(weights, marginals);
    const shares = weights.map((weight, i) => (weight * marginals[i]) / risk);
    expect(largestDifference(shares, solution.budgets)).toBeGreaterThan(0.03);
    expect(solution.warnings).toContainEqual(expect.stringMatching(/only 1 of|not have converged/));
    expect(largestDifference(shares, solution.shares)).toBeLessThan(0.01);
    expect(Math.abs(solution.risk / risk - 1)).toBeLessThan(0.02);
    expect(sum(solution.contributions)).toBeCloseTo(solution.risk, 14);
    if (chosen !== measure) expect(solution).not.toHaveProperty("valueAtRisk");
    else expect(Number(solution.valueAtRisk) / Number(oracle.valueAtRisk?.(weights))).toBeCloseTo(1, 1);
  });

  it("depends on the seed and on nothing else", () => {
    for (const from of [source, { scenarios }]) {
      const run = (seed: number) => approximate({ ...from, measure, draws: 5000, seed });
      expect(run(3)).toEqual(run(3));
      expect(run(3).weights).not.toEqual(run(4).weights);
    }
  });
});

describe("a warning", () => {
  it("says that too few draws have not converged", () => {
    const hedged = withExtra((returns, random) => -0.5 * returns[0] + 0.005 * random.normal());
    expect(approximate({ ...hedged.drawn, measure, draws: 100 }).warnings).toEqual(
      expect.arrayContaining(notConverged),
    );
  });

  it.each([measure, entropicValueAtRisk(0.95)])(
    "says that a nearly perfect hedge has not, under $name",
    (chosen) => {
      const rows = sampleOf(factorModel(30).source, 2000).map((row, j) => [
        ...row,
        1e-5 * Math.sin(j) - row[0],
      ]);
      const solution = approximate({ scenarios: Scenarios.fromReturns(rows), measure: chosen, draws: 2e5 });
      expect(solution.warnings).toEqual(notConverged);
    },
  );

  it("says that EVaR is infinite under heavy tails", () => {
    const { warnings } = approximate({
      ...factorModel(4, 5).source,
      measure: entropicValueAtRisk(0.95),
      draws: 2e5,
    });
    expect(warnings).toContainEqual(expect.stringContaining("EVaR is infinite"));
  });

  it("comes from the measure where the tail holds few scenarios", () => {
    const { warnings } = approximate({ scenarios, measure: expectedShortfall(0.995), draws: 1e4 });
    expect(warnings).toContainEqual(expect.stringContaining("only 5 of the 1000 scenarios"));
  });
});

describe("bad input", () => {
  const two = { assets: ["A", "B"], measure };
  it.each<[string, object, string, string]>([
    ["another measure", { scenarios, measure: volatility() }, "unsupported-measure", '"volatility"'],
    ["a measure as text", { scenarios, measure: "es:0.95" }, "invalid-measure", "expectedShortfall"],
    ["no source", { measure }, "invalid-option", "either scenarios"],
    ["two sources", { ...source, scenarios, measure }, "invalid-option", "either scenarios"],
    [
      "a sampler with no assets",
      { sampler: source.sampler, measure },
      "invalid-option",
      "names of its assets",
    ],
    ["a misspelt option", { scenarios, measure, batchsize: 5 }, "unknown-option", "batchSize"],
    ["a misspelt variant", { scenarios, measure, variant: "lagrange" }, "invalid-option", "lagrangian"],
    ["no draws", { scenarios, measure, draws: 0 }, "invalid-option", "number of draws"],
    ["a fractional batch", { scenarios, measure, batchSize: 0.5 }, "invalid-option", "batch size"],
    ["a seed that is no number", { scenarios, measure, seed: Number.NaN }, "invalid-option", "seed"],
    ["a negative budget", { scenarios, measure, budgets: [1, 1, -1, 1] }, "invalid-budget", "asset 3"],
    [
      "a sampler that returns its draw",
      { ...two, sampler: () => [0.1, 0.2] },
      "not-finite",
      'nothing, for "A"',
    ],
    [
      "a sampler that skips an asset",
      { ...two, sampler: (out: number[]) => out.fill(1, 0, 1) },
      "not-finite",
      '"B"',
    ],
    ["an infinite return", { ...two, sampler: (out: number[]) => out.fill(1 / 0) }, "not-finite", "Infinity"],
  ])("is refused: %s", (_, problem, code, words) => {
    expect(thrownBy(() => stochasticGradient(problem as SgdProblem))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  it("names the draw in which a sampler first gives NaN", () => {
    let count = 0;
    const { drawn } = withExtra((_, random) => (++count === 50_000 ? Number.NaN : random.normal()));
    count = 0;
    expect(() => stochasticGradient({ ...drawn, measure })).toThrow(/draw 50000 .*NaN.*"extra"/);
  });
});

import { scenarioOracle } from "@riskbudget/core";
import { paperScenarios } from "@riskbudget/models";
import type { Random } from "@riskbudget/numerics";
import { entropicValueAtRisk, expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { stochasticGradient } from "@riskbudget/sgd";
import { describe, expect, it } from "vitest";
import { approximate, VARIANTS, withExtra } from "./support.ts";

const measure = expectedShortfall(0.95);
const draws = 1e5;
type Extra = (returns: Float64Array, random: Random) => number;
const ALONE = [0, 0, 0, 0, 0, 1];

describe("a problem with no solution", () => {
  it.each<[string, Extra, number[], string]>([
    ["cash", () => 0, ALONE, "like cash"],
    ["a constant gain", () => 0.001, ALONE, "like cash"],
    ["an asset that never loses", (_, random) => Math.max(0, random.normal()), ALONE, "has no risk"],
    ["a perfect hedge", (returns) => -3 * returns[1], [0, 0.75, 0, 0, 0, 0.25], "hedge one another"],
    [
      "a hedge of two assets",
      (returns) => -returns[0] - 2 * returns[3],
      [0.25, 0, 0, 0.5, 0, 0.25],
      "hedge one",
    ],
    ["a mean that outweighs the tail", (_, random) => 0.03 + 0.01 * random.normal(), ALONE, "outweighs"],
  ])("gets %s as its witness, from a sampler or scenarios", (_, extra, witness, cause) => {
    const { drawn, scenarios } = withExtra(extra);
    for (const options of [
      { ...drawn, measure },
      { ...drawn, measure: entropicValueAtRisk(0.95), variant: "lagrangian" as const },
      { scenarios, measure, variant: "lagrangian" as const },
      { scenarios, measure: entropicValueAtRisk(0.95) },
    ]) {
      expect(stochasticGradient({ ...options, draws })).toMatchObject({
        status: "no-solution",
        witness: witness.map((weight) => expect.closeTo(weight, 6)),
        message: expect.stringMatching(new RegExp(`"extra".*${cause}`)),
      });
    }
  });

  it("is found out though the culprit's budget is tiny", () => {
    const { scenarios } = withExtra((_, random) => 0.022 + 0.01 * random.normal());
    const solution = stochasticGradient({ scenarios, measure, draws, budgets: [1, 1, 1, 1, 1, 1e-9] });
    expect(solution).toMatchObject({ status: "no-solution", witness: ALONE });
  });

  it.each(VARIANTS)("is told from one with a solution on the paper's generator (%s)", (variant) => {
    const statuses = [1, 2, 3, 4, 8].map((seed) => {
      const problem = {
        scenarios: paperScenarios({ assets: 10, scenarios: 3000, seed }),
        measure: expectedShortfall(0.7),
      };
      const solution = stochasticGradient({ ...problem, variant, draws });
      expect(solution.status === "no-solution").toBe(riskBudget(problem).status === "no-solution");
      if (solution.status === "no-solution") {
        const { witness, risk } = solution;
        const oracle = scenarioOracle(problem.scenarios, problem.measure);
        expect(oracle.evaluate(Float64Array.from(witness), new Float64Array(10))).toBe(risk);
        expect(risk).toBeLessThan(0);
      }
      return solution.status;
    });
    expect(new Set(statuses).size).toBe(2);
  });
});

describe("a problem with a solution", () => {
  it.each<[string, Extra]>([
    ["a constant loss", () => -0.001],
    ["a perfect hedge that costs a fee", (returns) => -returns[1] - 0.001],
    ["a hedge that is not quite perfect", (returns, random) => -returns[1] + 1e-5 * random.normal()],
    ["a large mean that falls short of the tail", (_, random) => 0.015 + 0.01 * random.normal()],
  ])("raises no false alarm over %s", (_, extra) => {
    const { drawn, scenarios } = withExtra(extra);
    expect(stochasticGradient({ ...drawn, measure, draws }).status).toBe("approximate");
    expect(stochasticGradient({ scenarios, measure, draws }).status).toBe("approximate");
  });

  it("does not take a bond that seldom defaults for cash", () => {
    const { drawn } = withExtra((_, random) => (random.uniform() < 5e-5 ? -1 : 0));
    for (const seed of [1, 2, 3]) {
      expect(stochasticGradient({ ...drawn, measure, draws: 3e5, seed }).status).toBe("approximate");
    }
  });

  it("gives cash with a budget of 0 a weight of exactly 0", () => {
    const { drawn, scenarios } = withExtra(() => 0);
    for (const source of [drawn, { scenarios }]) {
      const solution = approximate({ ...source, measure, draws, budgets: [1, 0, 1, 1, 1, 0] });
      for (const values of [solution.weights, solution.shares, solution.contributions]) {
        expect([values[1], values[5]]).toEqual([0, 0]);
      }
      expect(solution.warnings).toEqual([]);
    }
  });
});

import { hedgedScenarios, paperParameters, paperScenarios } from "@riskbudget/models";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import {
  covarianceVolatility,
  defineMandate,
  entropicValueAtRisk,
  expectedShortfall,
  gaussianEntropicValueAtRisk,
  gaussianExpectedShortfall,
  InputError,
  riskBudget,
  rockafellarUryasev,
  Scenarios,
  sgd,
  studentTExpectedShortfall,
  volatility,
} from "../src/index.ts";

/** Uncorrelated, so that each weight is in proportion to √budget / volatility. */
const oracle = covarianceVolatility({
  assets: ["SPY", "TLT", "GLD"],
  covariance: [
    [0.04, 0, 0],
    [0, 0.01, 0],
    [0, 0, 0.09],
  ],
});
const scenarios = hedgedScenarios({ assets: 3, scenarios: 400, seed: 1 });
const measure = expectedShortfall(0.95);

test.each([
  [{ GLD: 9, SPY: 1, TLT: 4 }],
  [
    new Map([
      ["TLT", 4e-300],
      ["GLD", 9e-300],
      ["SPY", 1e-300],
    ]),
  ],
  [{ SPY: 1.5e307, TLT: 6e307, GLD: 13.5e307 }],
])("budgets go by name, in any order and scale (case %#)", (budgets) => {
  const solution = riskBudget({ oracle, budgets });
  expect(largestDifference(solution.budgets, [1 / 14, 4 / 14, 9 / 14])).toBeLessThan(1e-15);
  expect(largestDifference(solution.weights, [1 / 7, 4 / 7, 2 / 7])).toBeLessThan(1e-5);
});

test("a budget of 0 gives a weight of exactly 0, and the rest as if the asset were not there", () => {
  const solution = riskBudget({ oracle, budgets: { SPY: 1, TLT: 0, GLD: 1 } });
  expect([solution.weights[1], solution.shares[1], solution.contributions[1]]).toEqual([0, 0, 0]);
  expect(largestDifference(solution.weights, [0.6, 0, 0.4])).toBeLessThan(1e-5);
});

test("names that every object has are names like any other", () => {
  const odd = Scenarios.fromReturns(
    [
      [1, -2],
      [-1, 2.5],
      [0.3, 1],
    ],
    { assets: ["__proto__", "constructor"] },
  );
  const solution = riskBudget({
    scenarios: odd,
    measure: volatility(),
    budgets: new Map([
      ["__proto__", 3],
      ["constructor", 1],
    ]),
  });
  expect(solution.budgets).toEqual([0.75, 0.25]);
  expect(() => riskBudget({ scenarios: odd, measure: volatility(), budgets: {} })).toThrow(
    /no budget for "__proto__" and "constructor"/,
  );
});

test("exposures add up to the investment, or carry the risk appetite", () => {
  const invested = riskBudget({ oracle, investment: 1100 });
  expect(largestDifference(invested.exposures, [300, 600, 200])).toBeLessThan(1e-2);
  expect(invested.totalRisk).toBeCloseTo(60 * Math.sqrt(3), 3);
  const risked = riskBudget({ oracle, riskAppetite: 60 * Math.sqrt(3) });
  expect(largestDifference(risked.exposures, [300, 600, 200])).toBeLessThan(1e-2);
  expect(oracle.evaluate(Float64Array.from(risked.exposures), new Float64Array(3))).toBeCloseTo(
    60 * Math.sqrt(3),
    10,
  );
});

test("an earlier solution is a start by name, even if its assets differ", () => {
  const earlier = riskBudget({ scenarios, measure: volatility() });
  const reversed = {
    ...earlier,
    assets: [...earlier.assets.toReversed(), "gone"],
    weights: [...earlier.weights.toReversed(), 1],
  };
  expect(riskBudget({ scenarios, measure: volatility(), start: reversed, tolerance: 1e-8 }).iterations).toBe(
    1,
  );
});

test.each([
  ["Gaussian ES", undefined, expectedShortfall(0.95), (moments) => gaussianExpectedShortfall(moments, 0.95)],
  [
    "Gaussian EVaR",
    undefined,
    entropicValueAtRisk(0.9),
    (moments) => gaussianEntropicValueAtRisk(moments, 0.9),
  ],
  ["volatility", undefined, volatility(), covarianceVolatility],
  [
    "Student-t ES",
    5,
    expectedShortfall(0.95),
    ({ covariance, ...rest }) =>
      studentTExpectedShortfall({ ...rest, dispersion: covariance, degreesOfFreedom: 5 }, 0.95),
  ],
])("large samples approach the closed form of %s", (_, degreesOfFreedom, sampled, closedForm) => {
  const exact = riskBudget({ oracle: closedForm(paperParameters(5, 2)) });
  const [small, large] = [1000, 400_000].map((count) =>
    riskBudget({
      scenarios: paperScenarios({ assets: 5, scenarios: count, seed: 2, degreesOfFreedom }),
      measure: sampled,
    }),
  );
  expect(largestDifference(large.weights, exact.weights)).toBeLessThan(
    Math.min(0.003, largestDifference(small.weights, exact.weights)),
  );
  expect(Math.abs(large.risk / exact.risk - 1)).toBeLessThan(0.015);
});

test("stochastic gradient takes scenarios or a sampler, and calls its answer approximate", () => {
  const sampler = (returns, random) => returns.set([2 * random.normal(), random.normal()]);
  const sampled = riskBudget({
    sampler,
    assets: ["A", "B"],
    measure,
    algorithm: sgd({ draws: 2e5 }),
    budgets: { B: 4, A: 1 },
  });
  expect(sampled).toMatchObject({ status: "approximate", draws: 2e5 });
  expect(largestDifference(sampled.weights, [0.2, 0.8])).toBeLessThan(0.01);
  const stored = riskBudget({ scenarios, measure, algorithm: sgd({ seed: 3 }) });
  expect(largestDifference(stored.weights, riskBudget({ scenarios, measure }).weights)).toBeLessThan(0.01);
});

test("an option given to rockafellarUryasev is refused, not lost", () => {
  expect(() => rockafellarUryasev({ tolerance: 1e-3 })).toThrow(/takes no options/);
});

test.each([
  [{ budgets: { A1: 1, A2: -1, A3: 1 } }, "invalid-budget", /"A2" is -1/],
  [{ budgets: { A1: 1, A2: Number.NaN, A3: 1 } }, "not-a-number", /"A2" has NaN/],
  [{ budgets: { A1: 0, A2: 0, A3: 0 } }, "invalid-budget", /all 0/],
  [{ budgets: { A1: 1, a2: 1, A3: 1 } }, "unknown-asset", /"a2".*Did you mean "A2"/],
  [{ budgets: { A1: 1 } }, "missing-budget", /"A2" and "A3"/],
  [{ budgets: [1, 2, 3] }, "not-by-name", /by name/],
  [{ budget: { A1: 1 } }, "unknown-option", /Did you mean "budgets"/],
  [{ tolerance: 0 }, "invalid-option", /tolerance/],
  [{ maxIterations: 0.5 }, "invalid-option", /whole number/],
  [{ investment: 1, riskAppetite: 1 }, "invalid-option", /not both/],
  [{ investment: -1 }, "invalid-option", /above 0/],
  [{ measure: "es:0.95" }, "invalid-measure", /expectedShortfall/],
  [{ scenarios: [[1, 2]] }, "invalid-scenarios", /Scenarios.fromReturns/],
  [{ oracle }, "invalid-option", /not both/],
  [{ solver: "highs" }, "invalid-solver", /await highs/],
  [{ algorithm: "sgd" }, "unknown-algorithm", /Give algorithm: sgd\(\)/],
  [{ algorithm: sgd }, "unknown-algorithm", /Give algorithm: sgd\(\)/],
  [{ algorithm: { ...sgd(), draws: 100 } }, "unknown-algorithm", /nothing added/],
  [{ algorithm: sgd(), tolerance: 1e-6 }, "invalid-option", /no use for tolerance/],
  [{ algorithm: sgd(), maxWeight: 0.5 }, "invalid-option", /no constraints/],
  [{ sampler: () => {} }, "invalid-option", /no use for sampler.*choose the algorithm sgd/],
  [{ draws: 100 }, "unknown-option", /no option "draws"/],
  [{ mandate: { maxWeights: 0.5 } }, "unknown-option", /Did you mean "maxWeight"/],
  [{ mandate: null }, "invalid-option", /A mandate takes an object/],
  [{ mandate: { constraints: [] }, constraints: [] }, "invalid-option", /constraints .* not both/],
  [{ mandate: defineMandate({ maxWeight: 0.5 }), maxWeight: 0.6 }, "invalid-option", /maxWeight .* not both/],
])("bad input is refused (case %#)", (options, code, message) => {
  const error = thrownBy(() => riskBudget({ scenarios, measure, ...options }));
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

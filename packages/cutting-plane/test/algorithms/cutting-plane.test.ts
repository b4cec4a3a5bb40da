import { Scenarios, scenarioOracle } from "@riskbudget/core";
import { covarianceVolatility, volatility } from "@riskbudget/measures";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { largestDifference, largestRelativeDifference, rowsOf, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { cuttingPlane } from "../../src/index.ts";
import { boundFrom, MEASURES, objectiveAt, oracleOf, solveWith } from "../support.ts";

const hedged = hedgedScenarios({ assets: 12, scenarios: 600, seed: 1 });

function sixOrders(count, seed) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => (i < 2 ? 10 ** (-6 * i) : 10 ** (-6 * random.uniform())));
}

function expectProvenWithSharesMet(solution) {
  expect(solution.status).toBe("optimal");
  expect(solution.gap).toBeLessThanOrEqual(1e-10);
  expect(largestRelativeDifference(solution.shares, solution.budgets)).toBeLessThan(1e-4);
}

test("uncorrelated assets get weights in proportion to √budget / volatility", () => {
  const oracle = covarianceVolatility({
    covariance: [
      [4, 0, 0],
      [0, 1, 0],
      [0, 0, 9],
    ],
  });
  const solution = cuttingPlane({ oracle, budgets: [1, 4, 9] });
  expect(largestDifference(solution.weights, [1 / 7, 4 / 7, 2 / 7])).toBeLessThan(1e-5);
});

test("on a kink the shares meet the budgets, though neither side's gradient does", () => {
  // The worst loss is max(3a + b, a + 3b), which ties at a = b. Each side gives shares of 75% and 25%.
  const solution = solveWith(
    Scenarios.fromLosses([
      [3, 1],
      [1, 3],
    ]),
    "worst",
    { budgets: [0.6, 0.4], stress: true },
  );
  expect(largestDifference(solution.weights, [0.5, 0.5])).toBeLessThan(1e-9);
  expect(largestDifference(solution.contributions, [1.2, 0.8])).toBeLessThan(1e-8);
  expect(largestDifference(solution.stress, [0.7, 0.3])).toBeLessThan(1e-8);
});

describe.each(MEASURES)("under %s", (measure) => {
  const rows = rowsOf(hedged);
  test.each([
    ["hedged data", () => hedgedScenarios({ assets: 60, scenarios: 2000, seed: 2 }), undefined],
    ["one asset", () => Scenarios.fromReturns(rows.map((row) => row.slice(0, 1))), undefined],
    [
      "identical columns",
      () => Scenarios.fromReturns(rows.map((row) => [row[0], row[0], row[1], row[0]])),
      [1, 2, 3, 4],
    ],
    [
      "tied losses",
      () => Scenarios.fromReturns(rows.map((row) => row.slice(0, 4).map(Math.sign))),
      undefined,
    ],
    [
      "fewer scenarios than assets",
      () => paperScenarios({ assets: 40, scenarios: 15, seed: 1, zeroMean: true }),
      undefined,
    ],
    ["budgets over six orders of magnitude", () => hedged, sixOrders(12, 1)],
    [
      "probabilities over six orders of magnitude",
      () => Scenarios.fromReturns(rows, { probabilities: sixOrders(600, 2) }),
      sixOrders(12, 3),
    ],
  ])("%s ends optimal, with a bound that the stress distribution proves", (_, build, budgets) => {
    const scenarios = build();
    const solution = solveWith(scenarios, measure, { budgets, stress: true });
    expectProvenWithSharesMet(solution);
    const objective = objectiveAt(oracleOf(scenarios, measure), solution.weights, solution.budgets);
    expect(objective / solution.objective).toBeCloseTo(1, 12);
    expect(boundFrom(rowsOf(scenarios), solution.stress, solution.budgets) / solution.lowerBound).toBeCloseTo(
      1,
      11,
    );
  });
});

test.each(["es:0.95", "evar:0.95", "volatility"])("500 hedged assets end optimal under %s", (measure) => {
  expectProvenWithSharesMet(solveWith(hedgedScenarios({ assets: 500, scenarios: 5000, seed: 1 }), measure));
});

test.each(["es:0.9999", "evar:0.9999"])(
  "%s, with less than one scenario in its tail, is the worst case",
  (measure) => {
    const solution = solveWith(hedged, measure);
    expectProvenWithSharesMet(solution);
    expect(solution.objective / solveWith(hedged, "worst").objective).toBeCloseTo(1, 9);
    expect(solution.warnings).toEqual([expect.stringContaining("the tail holds only")]);
  },
);

test.each(["volatility", "evar:0.9"])(
  "under %s the true gradient meets even the smallest budget",
  (measure) => {
    const { weights, budgets } = solveWith(hedged, measure, { budgets: sixOrders(12, 4) });
    const gradient = new Float64Array(12);
    const risk = oracleOf(hedged, measure).evaluate(Float64Array.from(weights), gradient);
    expect(
      largestRelativeDifference(
        weights.map((weight, i) => (weight * gradient[i]) / risk),
        budgets,
      ),
    ).toBeLessThan(1e-4);
  },
);

test("under ES the stress distribution lies in the measure's envelope, and VaR is the quantile of the loss", () => {
  const { stress, weights, valueAtRisk, risk } = solveWith(hedged, "es:0.95", { stress: true });
  expect(stress.every((weight) => weight >= 0 && weight <= 1 / 30 + 1e-15)).toBe(true);
  expect(stress.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 13);
  const losses = hedged.multiply(Float64Array.from(weights)).sort();
  expect(valueAtRisk).toBe(losses[569]);
  expect(losses.subarray(570).reduce((sum, loss) => sum + loss) / 30 / risk).toBeCloseTo(1, 12);
});

test("a warm start gives the same answer in fewer iterations, and a bad one still gives it", () => {
  const cold = solveWith(hedged, "volatility", { tolerance: 1e-6 });
  const warm = solveWith(hedged, "volatility", {
    tolerance: 1e-6,
    start: solveWith(hedged, "volatility").weights,
  });
  expect(warm.iterations).toBeLessThan(cold.iterations / 4);
  const bad = solveWith(hedged, "volatility", { start: [1e9, 1e-30, ...Array(10).fill(0)] });
  for (const other of [warm, bad]) expect(Math.abs(other.objective / cold.objective - 1)).toBeLessThan(1e-6);
});

describe("a search that ends early", () => {
  const optimum = solveWith(hedged, "es:0.95").objective;

  test.each([
    [{ maxIterations: 1 }, "iteration-limit"],
    [{ maxIterations: 12 }, "iteration-limit"],
    [{ timeLimitSeconds: 1e-9 }, "time-limit"],
    [{ onIteration: ({ iteration }) => iteration < 9 }, "cancelled"],
    [{ tolerance: 1e-30 }, "stalled"],
  ])("with %j is stopped, with bounds that enclose the optimum", (options, reason) => {
    const solution = solveWith(hedged, "es:0.95", options);
    expect(solution).toMatchObject({ status: "stopped", reason });
    expect(solution.iterations).toBeLessThanOrEqual(options.maxIterations ?? 200);
    expect(solution.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-14));
    expect(
      objectiveAt(oracleOf(hedged, "es:0.95"), solution.weights, solution.budgets) / solution.objective,
    ).toBeCloseTo(1, 12);
    expect(solution.gap).toBeCloseTo(1 - solution.lowerBound / solution.objective, 14);
  });

  test("reports the shares that its weights really have", () => {
    const { weights, shares, risk } = solveWith(hedged, "volatility", { maxIterations: 6 });
    const gradient = new Float64Array(12);
    oracleOf(hedged, "volatility").evaluate(Float64Array.from(weights), gradient);
    expect(
      largestDifference(
        shares,
        weights.map((weight, i) => (weight * gradient[i]) / risk),
      ),
    ).toBeLessThan(1e-12);
  });
});

test("the callback sees every iteration, and a gap that never widens", () => {
  const seen = [];
  const { iterations } = solveWith(hedged, "evar:0.95", { onIteration: (progress) => seen.push(progress) });
  expect(seen.map(({ iteration }) => iteration)).toEqual(Array.from({ length: iterations }, (_, k) => k + 1));
  expect(seen.every(({ gap }, k) => k === 0 || gap <= seen[k - 1].gap)).toBe(true);
});

test.each([
  ["is not homogeneous", (risk) => risk + 1, /do not add up/],
  ["gives NaN", () => Number.NaN, /not finite/],
])("a measure that %s is refused rather than certified", (_, spoil, message) => {
  const prepare = (space) => (losses, weights) => spoil(volatility().prepare(space)(losses, weights));
  const oracle = scenarioOracle(hedged, { name: "spoilt", prepare });
  expect(() => cuttingPlane({ oracle })).toThrow(message);
});

test("Value at Risk, which is not convex, is refused rather than certified", () => {
  const prepare = () => (losses, weights) => {
    const quantile = losses.toSorted()[570];
    weights.fill(0)[losses.indexOf(quantile)] = 1;
    return quantile;
  };
  const oracle = scenarioOracle(hedged, { name: "var", prepare });
  expect(thrownBy(() => cuttingPlane({ oracle }))).toMatchObject({ code: "invalid-measure" });
});

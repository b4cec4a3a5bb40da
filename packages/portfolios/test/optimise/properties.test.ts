import { scenarioOracle } from "@riskbudget/core";
import { dot, Random, sum } from "@riskbudget/numerics";
import { simplex } from "@riskbudget/solver-simplex";
import { largestDifference } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import {
  covarianceVolatility,
  frontier,
  optimise,
  parseMeasure,
  riskBudget,
  Scenarios,
} from "../../src/index.ts";
import { byName, loadingsOf, names, optimal, randomRows, scenariosOf } from "./problems.ts";

const ROWS = randomRows(5, 160, 3);
const LOADINGS = [
  [1, 0.2],
  [0.8, -0.3],
  [0.2, 1],
  [0.5, 0.6],
  [-0.1, 0.9],
];
const MEASURES =
  `es:0.9 evar:0.9 rlvar:0.9 tail-gini:0.9 higher-moment:0.8 expectile:0.9 worst lpm:1 lpm:2 power:0.5 wang:0.8
  dual-power:4 exponential:5 volatility mad semideviation gini es-range:0.9 tail-gini-range:0.9 range kurtosis semikurtosis
  max-drawdown average-drawdown cdar:0.9 edar:0.9 rldar:0.9 ulcer 0.5*es:0.9+0.5*es:0.99`.split(/\s+/);

function riskOf(scenarios, measure) {
  const oracle = scenarioOracle(scenarios, measure);
  return (weights) => oracle.evaluate(Float64Array.from(weights), new Float64Array(weights.length));
}

/** Each objective's options, and its value at any weights, written from its definition. */
function objectivesOn(scenarios, measure) {
  const risk = riskOf(scenarios, measure);
  const mean = (weights) => -dot(scenarios.meanLosses, weights);
  const alone = names(5).map((_, i) => risk(names(5).map((_, j) => Number(i === j))));
  const over = (weights, exposures) =>
    exposures.every((value) => value > 0)
      ? risk(weights) / exposures.reduce((product, value) => product * value ** (1 / exposures.length), 1)
      : Infinity;
  const maxRisk = risk([0.2, 0.2, 0.2, 0.2, 0.2]);
  return [
    [{ objective: "min-risk" }, risk],
    [{ objective: "max-ratio", riskFree: 1e-4 }, (weights) => over(weights, [mean(weights) - 1e-4])],
    [{ objective: "max-diversification" }, (weights) => over(weights, [dot(alone, weights)])],
    [
      { objective: "max-return", maxRisk },
      (weights) => (risk(weights) <= maxRisk * (1 + 1e-9) ? -mean(weights) : Infinity),
    ],
    [
      { loadings: loadingsOf(LOADINGS), factorBudgets: "equal" },
      (weights) =>
        over(
          weights,
          [0, 1].map((j) =>
            dot(
              LOADINGS.map((row) => row[j]),
              weights,
            ),
          ),
        ),
    ],
  ];
}

const MANDATE = {
  minWeight: -0.15,
  maxWeight: 0.45,
  maxGross: 1.2,
  constraints: ["A + B >= 30%"],
  turnover: { holdings: byName([0.4, 0.3, -0.05, 0.15, 0.2]), max: 0.7 },
};
const isAllowed = (weights, slack = 0) =>
  weights.every((weight) => weight >= -0.15 - slack && weight <= 0.45 + slack) &&
  sum(weights.map(Math.abs)) <= 1.2 + slack &&
  weights[0] + weights[1] >= 0.3 - slack &&
  sum(Object.values(MANDATE.turnover.holdings).map((held, i) => Math.abs(weights[i] - held))) <= 0.7 + slack;

test.each(MEASURES)("under %s, no allowed point beats the bound of any objective", (name) => {
  const source = { scenarios: scenariosOf(ROWS), measure: parseMeasure(name) };
  const random = new Random(7);
  for (const [options, valueAt] of objectivesOn(source.scenarios, source.measure)) {
    const problem = { ...source, ...options, mandate: MANDATE };
    const solution = optimal(optimise(problem));
    const rounding = 1e-12 * Math.abs(solution.objective);
    expect(isAllowed(solution.weights, 1e-9)).toBe(true);
    expect(sum(solution.weights)).toBeCloseTo(1, 10);
    expect(valueAt(solution.weights) / solution.objective).toBeCloseTo(1, 9);
    expect(sum(solution.contributions) / solution.risk).toBeCloseTo(1, 9);
    let least = Infinity;
    for (let trial = 0; trial < 200; trial++) {
      const step = solution.weights.map(() => 10 ** -(1 + (trial % 4)) * random.normal());
      const near = solution.weights.map(
        (weight, i) => weight + 0.3 * (0.2 - weight) * Math.abs(step[0]) + step[i] - sum(step) / 5,
      );
      if (isAllowed(near)) least = Math.min(least, valueAt(near));
    }
    expect(least).toBeLessThan(Infinity);
    expect(least).toBeGreaterThanOrEqual(solution.lowerBound - rounding);
    for (const other of [
      optimise({ ...problem, maxIterations: 3 }),
      optimal(optimise({ ...problem, solver: simplex() })),
    ])
      expect(other.lowerBound).toBeLessThanOrEqual(solution.objective + 1e3 * rounding);
  }
});

describe.each(["es:0.9", "volatility", "cdar:0.9"])("under %s", (name) => {
  const measure = parseMeasure(name);
  const scenarios = scenariosOf(ROWS);

  test("the order of the assets and the unit of the returns change nothing", () => {
    const reversed = scenariosOf(
      ROWS.map((row) => row.toReversed().map((value) => 1e-4 * value)),
      names(5).reverse(),
    );
    for (const [options] of objectivesOn(scenarios, measure)) {
      const scaled = {
        ...options,
        maxRisk: options.maxRisk && 1e-4 * options.maxRisk,
        riskFree: options.riskFree && 1e-8,
      };
      const first = optimal(optimise({ scenarios, measure, ...options, mandate: MANDATE }));
      const second = optimal(optimise({ scenarios: reversed, measure, ...scaled, mandate: MANDATE }));
      expect(largestDifference(first.weights, second.weights.toReversed())).toBeLessThan(1e-4);
    }
  });

  test.each([undefined, 0.22])("shorting an asset equals holding its negative, under a cap of %s", (cap) => {
    const negated = scenariosOf(ROWS.map((row) => row.with(1, -row[1])));
    const long = optimal(riskBudget({ scenarios: negated, measure, maxWeight: cap }));
    const short = optimal(
      optimise({
        scenarios,
        measure,
        short: ["B"],
        normalise: "gross",
        maxWeight: cap,
        minWeight: cap && -cap,
      }),
    );
    expect(largestDifference(short.weights, long.weights.with(1, -long.weights[1]))).toBeLessThan(3e-5);
    expect(largestDifference(short.shares, long.shares)).toBeLessThan(2e-4);
    expect(short.objective / long.objective).toBeCloseTo(1, 9);
    expect(short.gross).toBeCloseTo(1, 12);
  });

  test.each([1, 0.5])(
    "loadings of I give plain risk budgeting, at an importance of %d",
    (factorImportance) => {
      const budgets = [1, 2, 3, 4, 5];
      const loadings = loadingsOf(budgets.map((_, i) => budgets.map((_, j) => Number(i === j))));
      const plain = optimal(riskBudget({ scenarios, measure, budgets: byName(budgets) }));
      const mandate = {
        factorBudgets: byName(budgets, loadings.factors),
        factorImportance,
        ...(factorImportance < 1 && { budgets: byName(budgets) }),
      };
      const solution = optimal(optimise({ scenarios, measure, loadings, mandate }));
      expect(largestDifference(solution.weights, plain.weights)).toBeLessThan(3e-5);
      expect(solution.objective / plain.objective).toBeCloseTo(1, 9);
      expect(
        largestDifference(
          solution.factors.map(({ share }) => share),
          plain.budgets,
        ),
      ).toBeLessThan(1e-4);
    },
  );

  test("each point of a frontier is the least risk at its return, and the highest return at its risk", () => {
    const { points, assetReturns } = optimal(frontier({ scenarios, measure, points: 6 }));
    expect(points.at(-1).expectedReturn).toBeCloseTo(Math.max(...assetReturns), 12);
    expect(points[0].risk / optimise({ scenarios, measure, objective: "min-risk" }).risk).toBeCloseTo(1, 9);
    for (const { expectedReturn, risk } of points.slice(1)) {
      expect(
        optimise({ scenarios, measure, objective: "min-risk", minReturn: expectedReturn }).risk / risk,
      ).toBeCloseTo(1, 8);
      expect(
        optimise({ scenarios, measure, objective: "max-return", maxRisk: risk }).expectedReturn /
          expectedReturn,
      ).toBeCloseTo(1, 7);
    }
  });
});

test("with shorts, the least variance is Σ⁻¹1 and the highest Sharpe ratio Σ⁻¹(μ − r)", () => {
  // The inverse of this matrix is [[9, −5], [−5, 4]] / 11.
  const oracle = covarianceVolatility({
    assets: ["A", "B"],
    covariance: [
      [4, 5],
      [5, 9],
    ],
    mean: [2, 4],
  });
  const least = optimal(optimise({ oracle, objective: "min-risk", allowShort: true }));
  expect(largestDifference(least.weights, [4 / 3, -1 / 3])).toBeLessThan(1e-5);
  expect(least.assumedGross).toBeCloseTo((100 * 5) / 3, 2);
  const best = optimal(optimise({ oracle, objective: "max-ratio", riskFree: 1, allowShort: true }));
  expect(largestDifference(best.weights, [-6, 7])).toBeLessThan(5e-3);
  expect(best.ratio).toBeCloseTo(Math.sqrt(15 / 11), 9);
  expect(best.diagnostics.map(({ code }) => code)).toEqual(["high-gross-exposure"]);
});

test("a row of twice the probability counts as two rows", () => {
  const measure = parseMeasure("es:0.9");
  const probabilities = ROWS.map((_, t) => (t % 3 === 0 ? 2 : 1));
  const weighted = Scenarios.fromReturns(ROWS, { assets: names(5), probabilities });
  const repeated = scenariosOf([...ROWS, ...ROWS.filter((_, t) => t % 3 === 0)]);
  const [first, second] = [weighted, repeated].map((scenarios) =>
    optimal(optimise({ scenarios, measure, objective: "min-risk" })),
  );
  expect(first.risk / second.risk).toBeCloseTo(1, 10);
});

test("the stress distribution proves the least Expected Shortfall", () => {
  const { stress, risk } = optimal(
    optimise({
      scenarios: scenariosOf(ROWS),
      measure: parseMeasure("es:0.9"),
      objective: "min-risk",
      stress: true,
    }),
  );
  expect(sum(stress)).toBeCloseTo(1, 12);
  expect(Math.min(...stress)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...stress)).toBeLessThanOrEqual(1 / 16 + 1e-15);
  const losses = names(5).map(
    (_, i) =>
      -dot(
        ROWS.map((row) => row[i]),
        stress,
      ),
  );
  expect(Math.min(...losses) / risk).toBeCloseTo(1, 9);
});

test("a wide problem brings in the assets that it needs, and holds the others at exactly zero", () => {
  const assets = Array.from({ length: 120 }, (_, i) => `S${i}`);
  const scenarios = scenariosOf(randomRows(120, 400, 5), assets);
  for (const name of ["es:0.9", "volatility"]) {
    const problem = { scenarios, measure: parseMeasure(name), objective: "min-risk" };
    const { weights, risk } = optimal(optimise(problem));
    expect(weights.filter((weight) => weight === 0).length).toBeGreaterThan(70);
    expect(optimal(optimise({ ...problem, start: { S0: 1 } })).risk / risk).toBeCloseTo(1, 9);
  }
});

import { mixtureModel, mixtureSimulator, type RegimeMixture, Scenarios } from "@riskbudget/models";
import {
  type ApproximateSolution,
  expectedShortfall,
  gaussianExpectedShortfall,
  type OptimalSolution,
  riskBudget,
  sgd,
  studentTExpectedShortfall,
  studentTMixtureExpectedShortfall,
} from "@riskbudget/portfolios";
import { largestDifference, rowsOf, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { covarianceError, momentsOf } from "../support.ts";

const pair = (first: number, second: number, correlation: number): number[][] => [
  [first ** 2, correlation * first * second],
  [correlation * first * second, second ** 2],
];
const CALM = { probability: 0.75, mean: [0.004, 0.001], covariance: pair(0.01, 0.005, -0.4) };
const CRISIS = { probability: 0.25, mean: [-0.03, -0.02], covariance: pair(0.03, 0.02, 0.7) };
const drawn = (mixture: RegimeMixture, scenarios: number, horizon = 1) =>
  mixtureSimulator(mixture).simulate({ scenarios, horizon, seed: 1 });

// Arnaiz Iglesias, Cetingoz and Frikha (arXiv:2411.12323), the numerical example with three assets.
describe("the published ES risk parity of a Student-t mixture", () => {
  const mixture = {
    regimes: [
      {
        probability: 0.7,
        degreesOfFreedom: 3.4,
        mean: [0.0001, 0.0002, -0.0003],
        dispersion: [
          [9e-5, 3e-5, 5e-5],
          [3e-5, 9e-5, 3e-5],
          [5e-5, 3e-5, 1e-4],
        ],
      },
      {
        probability: 0.3,
        degreesOfFreedom: 2.6,
        mean: [0.001, 0.0005, 0.0002],
        dispersion: [
          [4e-4, 1e-4, 1e-4],
          [1e-4, 1e-4, 6e-5],
          [1e-4, 6e-5, 1e-4],
        ],
      },
    ],
  };
  const weights = [0.2535, 0.3866, 0.3599];
  const measure = expectedShortfall(0.95);

  test("is matched by the closed form", () => {
    const oracle = studentTMixtureExpectedShortfall(mixture, 0.95);
    const solution = riskBudget({ oracle }) as OptimalSolution;
    expect(solution.status).toBe("optimal");
    const found = [
      ...solution.weights,
      solution.risk,
      oracle.valueAtRisk?.(Float64Array.from(solution.weights)) ?? 0,
    ];
    expect(largestDifference(found, [...weights, 0.0329, 0.0193])).toBeLessThan(6e-5);
  });

  test("by cutting planes on its samples", () => {
    const solution = riskBudget({ scenarios: drawn(mixture, 400_000), measure }) as OptimalSolution;
    expect(largestDifference(solution.weights, weights)).toBeLessThan(0.004);
    expect(solution.risk).toBeCloseTo(0.0329, 3);
  });

  test("and by stochastic gradient", () => {
    const { assets, sampler } = mixtureSimulator(mixture);
    const solution = riskBudget({ algorithm: sgd({ draws: 400_000 }), sampler: sampler(), assets, measure });
    expect(largestDifference((solution as ApproximateSolution).weights, weights)).toBeLessThan(0.006);
  });
});

describe("the closed form", () => {
  const at = (oracle: { evaluate(x: Float64Array, g: Float64Array): number }, exposures = [0.7, -0.2]) => {
    const gradient = new Float64Array(2);
    return [oracle.evaluate(Float64Array.from(exposures), gradient), ...gradient];
  };
  const { probability: _, ...moments } = CRISIS;

  test.each([0, 0.5, 0.99])("of equal regimes is that of one, at the level %s", (level) => {
    for (const degreesOfFreedom of [undefined, 4]) {
      const regimes = [0.4, 0.6].map((probability) => ({ ...moments, probability, degreesOfFreedom }));
      const single = degreesOfFreedom
        ? studentTExpectedShortfall({ ...moments, degreesOfFreedom }, level)
        : gaussianExpectedShortfall(moments, level);
      expect(
        largestDifference(at(studentTMixtureExpectedShortfall({ regimes }, level)), at(single)),
      ).toBeLessThan(1e-12);
    }
  });

  test("splits a certain loss at the VaR, and gives no exposures no risk", () => {
    const certain = (probability: number, loss: number) => ({
      probability,
      mean: [-loss, 0],
      covariance: pair(0, 0, 0),
    });
    const oracle = studentTMixtureExpectedShortfall(
      { regimes: [certain(0.98, 0.01), certain(0.02, 0.2)] },
      0.95,
    );
    expect(at(oracle, [1, 0])[0]).toBeCloseTo((0.02 * 0.2 + 0.03 * 0.01) / 0.05, 9);
    expect(at(oracle, [0, 0])[0]).toBeCloseTo(0, 15);
  });
});

test.each([
  [[], "invalid-regimes"],
  [[CALM], "invalid-regimes"],
  [[CALM, { ...CRISIS, dispersion: CRISIS.covariance }], "invalid-regimes"],
  [[CALM, { probability: 0.25, covariance: [[1]] }], "invalid-regimes"],
  [[CALM, { ...CRISIS, degreesOfFreedom: 2 }], "invalid-degrees-of-freedom"],
])("bad regimes are refused (case %#)", (regimes, code) => {
  expect(thrownBy(() => mixtureSimulator({ regimes }))).toMatchObject({ code });
});

test("each period of a horizon draws its own regime", () => {
  const regimes = [0, 1].map((gain) => ({ probability: 0.5, mean: [gain], covariance: [[0]] }));
  const mixed = rowsOf(drawn({ regimes }, 4000, 2)).filter(([value]) => value === 1);
  expect(Math.abs(mixed.length - 2000)).toBeLessThan(120);
});

describe("the fit", () => {
  test.each([
    ["gaussian", undefined, undefined],
    ["student-t", 5, 8],
  ] as const)("recovers %s regimes from their samples", (regimeDistribution, calm, crisis) => {
    const regimes = [
      { ...CALM, degreesOfFreedom: calm },
      { ...CRISIS, degreesOfFreedom: crisis },
    ];
    const history = drawn({ regimes }, 10_000);
    const fit = mixtureModel({ regimeDistribution }).fit(history);
    expect(fit).toMatchObject({ converged: true, warnings: [] });
    for (const [k, { probability, mean, covariance, degreesOfFreedom = 1 }] of fit.regimes.entries()) {
      expect(Math.abs(probability - regimes[k].probability)).toBeLessThan(0.02);
      expect(largestDifference(mean, regimes[k].mean)).toBeLessThan(0.002);
      expect(covarianceError(covariance, regimes[k].covariance)).toBeLessThan(0.12);
      expect(Math.abs(degreesOfFreedom / (regimes[k].degreesOfFreedom ?? 1) - 1)).toBeLessThan(0.3);
    }
    expect(covarianceError(fit.forecastCovariance, momentsOf(rowsOf(history)).covariance)).toBeLessThan(0.03);
  });

  const rows = rowsOf(drawn({ regimes: [CALM, CRISIS] }, 200));
  const fitTo = (given: number[][], options = {}) =>
    mixtureModel({ regimeDistribution: "gaussian" }).fit(Scenarios.fromReturns(given, options));

  test("takes a row of twice the probability as two rows", () => {
    const weighted = fitTo(rows, { probabilities: rows.map((_, row) => (row < 50 ? 2 : 1)) });
    const repeated = fitTo([...rows, ...rows.slice(0, 50)]);
    expect(weighted.regimes[0].probability).toBeCloseTo(repeated.regimes[0].probability, 2);
  });

  test("gives up a regime that closes in on equal rows", () => {
    const fit = fitTo(rows.map((row, t) => (t % 2 ? [0, 0] : row)));
    expect(fit.regimes).toHaveLength(1);
    expect(fit.diagnostics).toMatchObject([{ code: "fewer-regimes" }]);
  });

  test.each([
    ["short-history", rows.slice(0, 23)],
    ["constant-series", rows.map(([a]) => [a, 0.001])],
    ["dependent-assets", rows.map(([a, b]) => [a, b, a - b])],
  ])("refuses with %s", (code, given) => {
    expect(thrownBy(() => fitTo(given))).toMatchObject({ code });
  });
});

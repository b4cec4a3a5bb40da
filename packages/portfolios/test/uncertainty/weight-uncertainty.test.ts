import { gaussianSimulator, historical } from "@riskbudget/models";
import {
  expectedShortfall,
  gaussianExpectedShortfall,
  type OptimalSolution,
  riskBudget,
  Scenarios,
  solveToPrecision,
  volatility,
  type WeightUncertainty,
  weightUncertainty,
} from "@riskbudget/portfolios";
import { largestRelativeDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";

const moments = {
  assets: ["A", "B", "C"],
  mean: [0.001, 0.0005, 0],
  covariance: [
    [4e-4, 1e-4, -2e-5],
    [1e-4, 1e-4, 1e-5],
    [-2e-5, 1e-5, 2.25e-4],
  ],
};
const simulator = gaussianSimulator(moments);
const measure = expectedShortfall(0.9);
const exact = (riskBudget({ oracle: gaussianExpectedShortfall(moments, 0.9) }) as OptimalSolution).weights;
const errorsOf = ({ standardErrors }: WeightUncertainty) => standardErrors as number[];

/** The share of intervals that hold the closed-form weight. Over 200 trials its standard error is about 0.015. */
function coverage(trial: (seed: number) => WeightUncertainty): number {
  const hits = Array.from({ length: 200 }, (_, seed) => {
    const { lower = [], upper = [] } = trial(seed);
    return exact.map((weight, i) => lower[i] <= weight && weight <= upper[i]);
  }).flat();
  return hits.filter(Boolean).length / hits.length;
}

test("90% intervals from fresh simulations cover the closed-form weights about 90% of the time", () => {
  const share = coverage((seed) =>
    weightUncertainty({ simulator, measure }, { seed, scenarios: 500, resamples: 12 }),
  );
  expect(Math.abs(share - 0.9)).toBeLessThan(0.04);
});

test("90% intervals from resampling a history cover them about 90% of the time", () => {
  const share = coverage((seed) => {
    const scenarios = simulator.simulate({ scenarios: 500, seed });
    return weightUncertainty({ scenarios, measure }, { seed, resamples: 12 });
  });
  expect(Math.abs(share - 0.9)).toBeLessThan(0.04);
});

test("two independent assets have the standard error of the delta method, 1/(4√N)", () => {
  // w = σ₂/(σ₁ + σ₂), and each log σ has the variance 1/(2N).
  const pair = gaussianSimulator({
    covariance: [
      [1e-4, 0],
      [0, 1e-4],
    ],
  });
  const found = weightUncertainty(
    { simulator: pair, measure: volatility() },
    { seed: 1, scenarios: 400, resamples: 400 },
  );
  expect(largestRelativeDifference(errorsOf(found), [1 / 80, 1 / 80])).toBeLessThan(0.1);
});

test("smaller resamples, scaled, give the standard errors of full ones, which constraints call for", () => {
  const options = { seed: 1, scenarios: 20_000, resamples: 120 };
  const scaled = weightUncertainty({ simulator, measure }, options);
  const full = weightUncertainty({ simulator, measure, maxWeight: 0.9 }, options);
  expect([scaled.resampleScenarios, full.resampleScenarios]).toEqual([5000, 20_000]);
  expect(largestRelativeDifference(errorsOf(scaled), errorsOf(full))).toBeLessThan(0.25);
});

test("where a solution barely exists, resamples grow until none fails", () => {
  // The first asset's risk is 0.01·1.755 − 0.017: two standard errors at 5,000 scenarios, and five at 40,000.
  const marginal = gaussianSimulator({
    mean: [0.017, 0],
    covariance: [
      [1e-4, 0],
      [0, 1e-4],
    ],
  });
  const found = weightUncertainty(
    { simulator: marginal, measure },
    { seed: 1, scenarios: 40_000, resamples: 40 },
  );
  expect(found.resampleScenarios).toBeGreaterThan(5000);
  expect(found.warnings).toEqual([]);
});

test("the solution is that of the seed's own simulation, and the whole result repeats", () => {
  const run = () =>
    weightUncertainty({ simulator, measure }, { seed: 5, scenarios: 300, horizon: 2, resamples: 5 });
  const scenarios = simulator.simulate({ seed: 5, scenarios: 300, horizon: 2 });
  expect(run().solution).toEqual(riskBudget({ scenarios, measure }));
  expect(run()).toEqual(run());
});

test("constraints reach every resample: a weight held at its cap has no noise", () => {
  const found = weightUncertainty(
    { simulator, measure, maxWeight: { B: 0.1 } },
    { seed: 1, scenarios: 500, resamples: 10 },
  );
  expect(errorsOf(found)[1]).toBeLessThan(1e-6);
  expect(errorsOf(found)[0]).toBeGreaterThan(1e-3);
});

test("resamples without a solution are counted and reported", () => {
  // A resample without the one losing row, about 1/e of them, has no risk.
  const scenarios = Scenarios.fromReturns(
    Array.from({ length: 40 }, (_, row) => (row ? [0.01, row / 1000] : [-0.5, -0.6])),
  );
  const found = weightUncertainty({ scenarios, measure }, { seed: 1, resamples: 200, blockLength: 1 });
  const failed = found.failures["no-solution"] as number;
  expect(Math.abs(failed - 200 * (39 / 40) ** 40)).toBeLessThan(21);
  expect(found.warnings).toEqual([expect.stringContaining(`${failed} of 200 resamples gave no portfolio`)]);
});

test("a problem without a solution has no standard errors, and says why", () => {
  const found = weightUncertainty({ simulator, measure, maxWeight: 0.2 }, { seed: 1, scenarios: 100 });
  expect(found).toMatchObject({ solution: { status: "infeasible" }, resamples: 0 });
  expect(found.standardErrors).toBeUndefined();
  expect(found.warnings).toEqual([expect.stringContaining("infeasible")]);
});

describe("under history", () => {
  const returns = simulator.simulate({ scenarios: 1000, seed: 3 }).readReturns(0, new Float64Array(3000));
  const options = { seed: 1, resamples: 60 };

  test("probabilities are honoured: rows that all but lack them add no certainty", () => {
    const [weighted, short] = [
      Scenarios.fromReturns(returns, {
        assets: moments.assets,
        probabilities: Array(1000).fill(1e-9).fill(1, 0, 200),
      }),
      Scenarios.fromReturns(returns.subarray(0, 600), { assets: moments.assets }),
    ].map((scenarios) =>
      weightUncertainty({ scenarios, measure: volatility() }, { ...options, blockLength: 1 }),
    );
    expect(largestRelativeDifference(errorsOf(weighted), errorsOf(short))).toBeLessThan(0.35);
  });

  test("overlapping windows are resampled in long blocks, since single ones would understate the noise", () => {
    const problem = {
      simulator: historical().fit(Scenarios.fromReturns(returns, { assets: moments.assets })),
      measure: volatility(),
    };
    const blocked = weightUncertainty(problem, { ...options, horizon: 10 });
    const single = weightUncertainty(problem, { ...options, horizon: 10, blockLength: 1 });
    expect(blocked).toMatchObject({ method: "bootstrap", blockLength: 50, scenarios: 991 });
    expect(errorsOf(blocked)[0] / errorsOf(single)[0]).toBeGreaterThan(1.7);
    expect(thrownBy(() => solveToPrecision(problem, { seed: 1, precision: 0.01 }))).toMatchObject({
      code: "invalid-option",
    });
  });
});

describe("a precision", () => {
  const options = { seed: 1, scenarios: 500, resamples: 30 };

  test("adds scenarios until it is reached, and the weights are then that near the closed form", () => {
    const found = solveToPrecision({ simulator, measure }, { ...options, precision: 0.002 });
    expect(found.reached).toBe(true);
    expect(found.scenarios).toBeGreaterThan(10_000);
    expect(Math.max(...errorsOf(found))).toBeLessThan(0.002);
    const { weights } = found.solution as OptimalSolution;
    for (const [i, weight] of exact.entries()) expect(Math.abs(weights[i] - weight)).toBeLessThan(3 * 0.002);
  });

  test("stops at the cap, and says so", () => {
    const found = solveToPrecision(
      { simulator, measure },
      { ...options, precision: 1e-4, maxScenarios: 2000 },
    );
    expect(found).toMatchObject({ reached: false, scenarios: 2000 });
    expect(found.warnings).toEqual([expect.stringMatching(/not reached at the cap of 2000 scenarios/)]);
  });
});

test.each([{ confidence: 90 }, { resamples: 1 }, { seed: undefined }, { blockLength: 5 }])(
  "%o is refused under a simulator",
  (change) => {
    const action = () => weightUncertainty({ simulator, measure }, { seed: 1, ...change } as never);
    expect(thrownBy(action)).toMatchObject({ code: "invalid-option" });
  },
);

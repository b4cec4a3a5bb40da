import { Scenarios, scenarioOracle } from "@riskbudget/core";
import {
  covarianceVolatility,
  gaussianEntropicValueAtRisk,
  gaussianExpectedShortfall,
  parseMeasure,
  studentTExpectedShortfall,
} from "@riskbudget/measures";
import { dot, Random } from "@riskbudget/numerics";
import { largestDifference, largestRelativeDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const assets = ["A", "B"];
const mean = [0.5, -0.25];
const covariance = [
  [4, 2],
  [2, 10],
];
const moments = { assets, mean, covariance };
// At these exposures Σv = (10, 14), the variance is 34, and the expected loss is −0.75.
const exposures = Float64Array.of(2, 1);

function at(oracle) {
  const subgradient = new Float64Array(2);
  return { risk: oracle.evaluate(exposures, subgradient), subgradient };
}

describe("a closed form", () => {
  // The multiples of the dispersion are scipy's: integrals over the tail, quantiles and a minimisation.
  it.each([
    ["Gaussian ES", gaussianExpectedShortfall(moments, 0.95), 2.062712807818914, 1.6448536269514722],
    ["Gaussian EVaR", gaussianEntropicValueAtRisk(moments, 0.95), 2.447746830680816, undefined],
    [
      "Student-t ES by dispersion",
      studentTExpectedShortfall({ mean, dispersion: covariance, degreesOfFreedom: 4 }, 0.95),
      3.2028704020948724,
      2.1318467863266495,
    ],
    [
      "Student-t ES by covariance",
      studentTExpectedShortfall({ ...moments, degreesOfFreedom: 4 }, 0.95),
      3.2028704020948724 / Math.SQRT2,
      2.1318467863266495 / Math.SQRT2,
    ],
    [
      "Student-t ES with no variance",
      studentTExpectedShortfall({ mean, dispersion: covariance, degreesOfFreedom: 1.5 }, 0.95),
      11.453216460036176,
      undefined,
    ],
    ["Gaussian ES at level 0", gaussianExpectedShortfall(moments, 0), 0, undefined],
  ])("gives %s and its gradient", (_, oracle, multiple, quantile) => {
    const spread = Math.sqrt(34);
    const { risk, subgradient } = at(oracle);
    expect(risk).toBeCloseTo(-0.75 + multiple * spread, 8);
    expect(
      largestDifference(subgradient, [-0.5 + (multiple * 10) / spread, 0.25 + (multiple * 14) / spread]),
    ).toBeLessThan(1e-8);
    expect(oracle.evaluateDemeaned(exposures, subgradient)).toBeCloseTo(multiple * spread, 8);
    if (quantile) expect(oracle.valueAtRisk(exposures)).toBeCloseTo(-0.75 + quantile * spread, 8);
  });

  it("gives a volatility that ignores the mean", () => {
    const { risk, subgradient } = at(covarianceVolatility(moments));
    expect(risk).toBeCloseTo(Math.sqrt(34), 14);
    expect(dot(subgradient, exposures)).toBeCloseTo(risk, 14);
  });

  it("takes a flat covariance, and the mean by name in any order", () => {
    const other = { assets, mean: { B: -0.25, A: 0.5 }, covariance: Float64Array.of(4, 2, 2, 10) };
    expect(at(gaussianExpectedShortfall(other, 0.9))).toEqual(at(gaussianExpectedShortfall(moments, 0.9)));
  });

  it("gives a perfect hedge no risk and a finite subgradient", () => {
    expect(
      at(
        covarianceVolatility({
          covariance: [
            [1, -2],
            [-2, 4],
          ],
        }),
      ),
    ).toEqual({ risk: 0, subgradient: Float64Array.of(0, 0) });
  });

  it("is what a large Gaussian sample approaches", () => {
    const random = new Random(1);
    const rows = Array.from({ length: 200_000 }, () => {
      const [first, second] = [random.normal(), random.normal()];
      return [0.5 + 2 * first, -0.25 + first + 3 * second];
    });
    const scenarios = Scenarios.fromReturns(rows);
    for (const [text, exact] of [
      ["volatility", covarianceVolatility(moments)],
      ["es:0.95", gaussianExpectedShortfall(moments, 0.95)],
      ["evar:0.9", gaussianEntropicValueAtRisk(moments, 0.9)],
    ]) {
      const sampled = at(scenarioOracle(scenarios, parseMeasure(text)));
      expect(largestRelativeDifference(sampled.subgradient, at(exact).subgradient)).toBeLessThan(0.02);
    }
  });

  it.each([
    [{ covariance: [[1, 0], [0]] }, "invalid-covariance", /square/],
    [
      {
        assets,
        covariance: [
          [1, 0.5],
          [0.4, 1],
        ],
      },
      "invalid-covariance",
      /symmetric.*"B" with "A"/,
    ],
    [
      {
        covariance: [
          [1, 2],
          [2, 1],
        ],
      },
      "invalid-covariance",
      /semidefinite/,
    ],
    [{ covariance: [[-1]] }, "invalid-covariance", /cannot be -1/],
    [
      {
        covariance: [
          [1, Number.NaN],
          [0, 1],
        ],
      },
      "invalid-covariance",
      /NaN/,
    ],
    [{ covariance, mean: [1] }, "invalid-mean", /1 expected returns for 2/],
    [{ assets, covariance, mean: { A: 1 } }, "invalid-mean", /"B"/],
    [{ covariance, means: mean }, "unknown-option", /Did you mean "mean"/],
  ])("refuses %j", (given, code, message) => {
    expect(thrownBy(() => covarianceVolatility(given))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it.each([
    [{ covariance, degreesOfFreedom: 2 }, "invalid-degrees-of-freedom"],
    [{ dispersion: covariance, degreesOfFreedom: 1 }, "invalid-degrees-of-freedom"],
    [{ covariance, dispersion: covariance, degreesOfFreedom: 4 }, "invalid-covariance"],
  ])("refuses the Student-t %j", (given, code) => {
    expect(thrownBy(() => studentTExpectedShortfall(given, 0.95))).toMatchObject({ code });
  });

  it("checks its level", () => {
    expect(() => gaussianEntropicValueAtRisk(moments, 99)).toThrow("Did you mean 0.99?");
    expect(gaussianExpectedShortfall(moments, 0.05).warnings).toEqual([
      expect.stringContaining("tail probability"),
    ]);
  });
});

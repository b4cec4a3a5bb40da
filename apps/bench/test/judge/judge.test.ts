import { paperParameters } from "@riskbudget/models";
import {
  gaussianEntropicValueAtRisk,
  gaussianExpectedShortfall,
  riskBudget,
  studentTExpectedShortfall,
} from "@riskbudget/portfolios";
import { describe, expect, it } from "vitest";
import { measureNamed } from "../../src/grid/problem.ts";
import { shareError, standardRisk } from "../../src/judge/closed-form.ts";
import { objectiveOf, provenBound, provesNoSolution } from "../../src/judge/judge.ts";
import { riskOf } from "../../src/judge/measures.ts";

const problemOf = (name: string, rows: number[][]) => ({
  measure: measureNamed(name),
  dimension: rows[0].length,
  matrix: Float64Array.from(rows.flat()),
});
const LADDER = [[3], [0], [4], [1], [2]];

describe("the judge's measures", () => {
  it("weighs the boundary scenario of ES in part", () => {
    expect(riskOf(problemOf("es:0.75", LADDER), [1])).toBeCloseTo(3.8, 14);
  });

  it("integrates the distorted survival function", () => {
    const exact = [0.2, 0.4, 0.6, 0.8].reduce((sum, survival) => sum + Math.sqrt(survival), 0);
    expect(riskOf(problemOf("power:0.5", LADDER), [1])).toBeCloseTo(exact, 14);
  });

  it("finds the EVaR of a coin, whose stress of 0.9 has a known entropy", () => {
    const entropy = 0.9 * Math.log(1.8) + 0.1 * Math.log(0.2);
    expect(riskOf(problemOf(`evar:${1 - Math.exp(-entropy)}`, [[0], [1]]), [1])).toBeCloseTo(0.9, 13);
  });

  it("takes EVaR to be the worst loss where that is likelier than the tail", () => {
    expect(riskOf(problemOf("evar:0.9", LADDER), [1])).toBeCloseTo(4, 13);
  });
});

describe("the judge's proofs", () => {
  const rows = [
    [4, 0],
    [0, 4],
    [-1, -1],
    [-2, -2],
  ];

  it("closes the gap at the optimum of a symmetric problem", () => {
    const problem = problemOf("es:0.5", rows);
    expect(objectiveOf(problem, [3, 3])).toBeCloseTo(4, 14);
    expect(provenBound(problem, [Float64Array.of(0.5, 0.5, 0, 0)])).toBeCloseTo(4, 14);
  });

  it.each([
    ["es:0.25", [0.5, 0.5, 0, 0]],
    ["es:0.5", [0.5, 0.5, 0.1, 0]],
    ["es:0.5", [0.5, 0.5, 0.1, -0.1]],
    ["es:0.5", [0.5, 0.5]],
    ["evar:0.4", [0.5, 0.5, 0, 0]],
    ["power:0.5", [0.4, 0.4, 0.1, 0.1]],
  ])("refuses under %s the stress %j, which is outside the envelope", (name, stress) => {
    expect(provenBound(problemOf(name, rows), [Float64Array.from(stress)])).toBe(0);
  });

  it("proves the inverse-volatility portfolio of two uncorrelated assets, and takes the best of its evidence", () => {
    const problem = problemOf("volatility", [
      [1, 0],
      [0, 4],
    ]);
    expect(objectiveOf(problem, [2, 1])).toBeCloseTo(2, 14);
    expect(provenBound(problem, [Float64Array.of(1, 1), Float64Array.of(2, 1)])).toBeCloseTo(2, 14);
  });

  it.each([[[1, 0]], [[1, -1]], [[1, Number.NaN]], [[1]]])(
    "gives no objective to the weights %j",
    (weights) => {
      expect(objectiveOf(problemOf("es:0.5", rows), weights)).toBeUndefined();
    },
  );

  it("accepts only a long-only portfolio without risk as a witness", () => {
    const hedge = problemOf("es:0.5", [
      [1, -1],
      [-1, 1],
    ]);
    const witnesses = [
      [1, 1],
      [2, 1],
      [-1, -1],
      [0, 0],
    ];
    expect(witnesses.map((witness) => provesNoSolution(hedge, witness))).toEqual([true, false, false, false]);
  });
});

describe("the judge's closed forms", () => {
  // SciPy's quad of the distorted survival function.
  it.each([
    ["power:0.5", undefined, 0.7043072198],
    ["power:0.5", 5, 1.113184304],
    ["es:0.95", undefined, 2.0627128075],
  ])("integrates %s with %s degrees of freedom", (name, freedom, expected) => {
    expect(standardRisk(measureNamed(name), freedom)).toBeCloseTo(expected, 7);
  });

  it("has no EVaR for a Student-t", () => {
    expect(standardRisk(measureNamed("evar:0.95"), 5)).toBeUndefined();
  });

  const parameters = paperParameters(4, 1);
  const { assets, mean, covariance: dispersion } = parameters;
  it.each([
    ["es:0.95", undefined, gaussianExpectedShortfall(parameters, 0.95)],
    ["evar:0.95", undefined, gaussianEntropicValueAtRisk(parameters, 0.95)],
    ["es:0.99", 5, studentTExpectedShortfall({ assets, mean, dispersion, degreesOfFreedom: 5 }, 0.99)],
  ])("finds the budgets met under %s by the law's own solution alone", (name, degreesOfFreedom, oracle) => {
    const law = { meanLosses: mean.map((value) => -value), dispersion, degreesOfFreedom };
    const { weights } = riskBudget({ oracle, tolerance: 1e-12 });
    expect(shareError(law, measureNamed(name), weights)).toBeLessThan(1e-5);
    expect(shareError(law, measureNamed(name), [1, 1, 1, 1])).toBeGreaterThan(0.01);
  });
});

import { returnStatistics } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { normalQuantile } from "@riskbudget/numerics/distributions";
import { describe, expect, it } from "vitest";
import { christoffersenTests, kupiecTest } from "../../src/realised/coverage.ts";
import { sharpeDifference } from "../../src/realised/sharpe-difference.ts";
import { shortfallTest } from "../../src/realised/shortfall-test.ts";

const hitsAt = (count, ...rows) => Array.from({ length: count }, (_, row) => rows.includes(row));
const rateOf = (trials, happens) => Array.from({ length: trials }, happens).filter(Boolean).length / trials;

describe("the tests of VaR", () => {
  it("keeps Kupiec's 38 to 64 exceedances in 1,000 at 95%, and rejects the next on each side", () => {
    const pValue = (hits) =>
      kupiecTest(
        Array.from({ length: 1000 }, (_, row) => row < hits),
        0.95,
      ).pValue;
    expect([37, 38, 64, 65].map((hits) => pValue(hits) < 0.05)).toEqual([true, false, false, true]);
    expect(pValue(50)).toBeCloseTo(1, 5);
  });

  it("gives the likelihood ratios of ten exceedances in five pairs", () => {
    const exceeded = hitsAt(100, 10, 11, 30, 31, 50, 51, 70, 71, 90, 91);
    const { log } = Math;
    const coverage = 2 * (10 * log(2) + 90 * log(0.9 / 0.95));
    const clusters =
      2 * (84 * log(84 / 89) + 5 * log(5 / 89) + 10 * log(0.5) - 89 * log(89 / 99) - 10 * log(10 / 99));
    expect(kupiecTest(exceeded, 0.95).statistic).toBeCloseTo(coverage, 10);
    expect(kupiecTest(exceeded, 0.95).pValue).toBeCloseTo(0.0421, 4);
    const { independence, conditionalCoverage } = christoffersenTests(exceeded, 0.95);
    expect(independence.statistic).toBeCloseTo(clusters, 10);
    expect(conditionalCoverage.pValue).toBeCloseTo(Math.exp(-(coverage + clusters) / 2), 12);
  });

  it("takes no exceedance at all, and gives no verdict on too few forecasts", () => {
    expect(kupiecTest(hitsAt(100), 0.95).statistic).toBeCloseTo(-200 * Math.log(0.95), 10);
    expect(christoffersenTests(hitsAt(100), 0.95).independence).toBeUndefined();
    expect(kupiecTest(hitsAt(99, 1), 0.95)).toBeUndefined();
    expect(christoffersenTests(hitsAt(499, 1, 2), 0.99)).toEqual({});
  });

  it("rejects right forecasts about one time in twenty", () => {
    const random = new Random(1);
    const trials = Array.from({ length: 600 }, () => {
      const exceeded = Array.from({ length: 1000 }, () => random.uniform() < 0.1);
      return { kupiec: kupiecTest(exceeded, 0.9), ...christoffersenTests(exceeded, 0.9) };
    });
    for (const test of ["kupiec", "independence", "conditionalCoverage"])
      expect(Math.abs(rateOf(600, (_, k) => trials[k][test].pValue < 0.05) - 0.05)).toBeLessThan(0.027);
  });
});

describe("the test of ES", () => {
  const NORMAL_ES = 2.0627128;
  const rejections = (trials, stretch) => {
    const random = new Random(2);
    const residual = () => stretch * normalQuantile(1 - 0.05 * random.uniform()) - NORMAL_ES;
    return rateOf(
      trials,
      (_, k) => shortfallTest(Float64Array.from({ length: 30 }, residual), k).pValue < 0.05,
    );
  };

  it("has the t statistic of the residuals, and needs ten that differ", () => {
    const residuals = Float64Array.from({ length: 10 }, (_, k) => k + 1);
    expect(shortfallTest(residuals, 1).statistic).toBeCloseTo(5.5 / Math.sqrt(55 / 60), 12);
    expect(shortfallTest(residuals.subarray(1), 1)).toBeUndefined();
    expect(shortfallTest(new Float64Array(20).fill(0.1), 1)).toBeUndefined();
  });

  it("rejects a right ES about one time in twenty, and one that is too small nearly always", () => {
    expect(Math.abs(rejections(400, 1) - 0.05)).toBeLessThan(0.03);
    expect(rejections(40, 1.15)).toBeGreaterThan(0.9);
  });
});

describe("the interval for a difference of Sharpe ratios", () => {
  const pair = (random, count, edge = 0) => {
    const draw = () => 0.007 * normalQuantile(random.uniform());
    const common = Float64Array.from({ length: count }, () => 4e-4 + draw());
    return [edge, 0].map((gain) => common.map((value) => value + gain + draw()));
  };

  it("is centred on the reported ratios, and follows from the seed", () => {
    const [own, other] = pair(new Random(3), 1000, 0.002);
    const found = sharpeDifference(own, other, 252, 1);
    const exact = returnStatistics(own, 252).sharpe - returnStatistics(other, 252).sharpe;
    expect(found.difference).toBeCloseTo(exact, 10);
    expect(found.lower).toBeGreaterThan(0);
    expect(found.upper).toBeGreaterThan(exact);
    expect(sharpeDifference(own, other, 252, 1)).toEqual(found);
    expect(sharpeDifference(own, own, 252, 1)).toMatchObject({ difference: 0, lower: 0, upper: 0 });
  });

  it("is absent for few rows, or for cash", () => {
    expect(sharpeDifference(...pair(new Random(3), 59), 252, 1)).toBeUndefined();
    expect(sharpeDifference(pair(new Random(3), 99)[0], new Float64Array(99), 252, 1)).toBeUndefined();
  });

  it("leaves out a true difference of 0 about one time in twenty", () => {
    const random = new Random(4);
    const misses = rateOf(250, (_, k) => {
      const { lower, upper } = sharpeDifference(...pair(random, 400), 252, k);
      return lower > 0 || upper < 0;
    });
    expect(Math.abs(misses - 0.05)).toBeLessThan(0.04);
  });
});

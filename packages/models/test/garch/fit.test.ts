import { fitGarch, fitGjrGarch, type GarchFit } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { hasOutsideData, largestRelativeDifference, outsideCsv, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { javaScriptKernel } from "../../src/garch/javascript-kernel.ts";
import { RANGE, SUMS } from "../../src/garch/kernel.ts";
import { garchObjective } from "../../src/garch/likelihood.ts";
import { webAssemblyKernel } from "../../src/garch/webassembly-kernel.ts";
import { differences, garchSeries, PAIR } from "../support.ts";

/** The log-likelihood and the forecast, straight from their definitions. */
function byDefinition(series: number[], { mu, omega, alpha, beta, gamma }: GarchFit) {
  const residuals = series.map((value) => value - mu);
  let variance = residuals.reduce((total, e) => total + e * e, 0) / series.length;
  let logLikelihood = 0;
  for (const e of residuals) {
    logLikelihood -= 0.5 * (Math.log(2 * Math.PI * variance) + (e * e) / variance);
    variance = omega + (alpha + (e < 0 ? gamma : 0)) * e * e + beta * variance;
  }
  return { logLikelihood, variance };
}

function expectValid(series: number[], fit: GarchFit): void {
  expect(fit.converged).toBe(true);
  expect(fit.omega).toBeGreaterThan(0);
  expect(Math.min(fit.alpha, fit.beta, fit.gamma)).toBeGreaterThanOrEqual(0);
  expect(fit.alpha + fit.beta + fit.gamma / 2).toBeLessThanOrEqual(0.999);
  const { logLikelihood, variance } = byDefinition(series, fit);
  expect(fit.logLikelihood).toBeCloseTo(logLikelihood, 6);
  expect(fit.forecastVariance / variance).toBeCloseTo(1, 9);
}

function noise(count: number, seed: number): number[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => 0.01 * random.normal());
}

test.each([[[0.05, 0.04, 0.07, 0.88]], [[-0.1, 0.2, 0.03, 0.7, 0.06]]])(
  "the gradient and Hessian at %j match finite differences",
  (point) => {
    const { evaluate } = garchObjective(
      Float64Array.from(garchSeries(500, 1), (r) => 100 * r),
      point.length === 5,
    );
    const { gradient, curvature } = evaluate(point);
    expect(
      largestRelativeDifference(
        gradient,
        differences(point, (p) => evaluate(p).value),
      ),
    ).toBeLessThan(1e-6);
    for (const [i, row] of curvature.entries()) {
      expect(
        largestRelativeDifference(
          row,
          differences(point, (p) => evaluate(p).gradient[i]),
        ),
      ).toBeLessThan(1e-6);
    }
  },
);

test.each([[[0.05, 0.04, 0.07, 0.88]], [[-0.1, 0.2, 0.03, 0.7, 0.06]], [[0.1, 5, 0.5, 0, 0.2]]])(
  "both kernels give the same sums at %j",
  (point) => {
    const series = Float64Array.from(garchSeries(2001, 1), (r) => 100 * r);
    const [fast, plain] = [webAssemblyKernel(series), javaScriptKernel(series)].map((kernel) => {
      const sums = Array.from(kernel?.(point) ?? []);
      return [
        ...sums.slice(0, SUMS.product),
        Math.log(sums[SUMS.product]) + sums[SUMS.scalings] * Math.log(RANGE),
      ];
    });
    expect(largestRelativeDifference(fast, plain)).toBeLessThan(1e-10);
  },
);

test("the parameters of a long simulated series are recovered", () => {
  const series = garchSeries(40_000, 2);
  const fit = fitGjrGarch(series);
  expectValid(series, fit);
  expect(Math.abs(fit.mu - PAIR.mu)).toBeLessThan(1.5e-4);
  expect(Math.abs(fit.omega / PAIR.omega - 1)).toBeLessThan(0.2);
  for (const name of ["alpha", "beta", "gamma"] as const)
    expect(Math.abs(fit[name] - PAIR[name])).toBeLessThan(0.012);
});

test.each([100, 1e-6, 1e9])("the fit is the same with returns multiplied by %d", (unit) => {
  const series = garchSeries(1000, 3);
  const [fit, scaled] = [fitGjrGarch(series), fitGjrGarch(series.map((r) => unit * r))];
  const inUnits = [scaled.mu / unit, scaled.omega / unit ** 2, scaled.alpha, scaled.beta, scaled.gamma];
  expect(
    largestRelativeDifference(inUnits, [fit.mu, fit.omega, fit.alpha, fit.beta, fit.gamma]),
  ).toBeLessThan(1e-8);
  expect(scaled.logLikelihood + 1000 * Math.log(unit)).toBeCloseTo(fit.logLikelihood, 6);
});

describe.each(Object.entries({ fitGarch, fitGjrGarch }))("%s on hard input", (_, fitSeries) => {
  test.each([0, 400, 999])("a huge outlier in row %d gives a valid fit", (row) => {
    for (const outlier of [-0.5, 3]) {
      const series = garchSeries(1000, 4).with(row, outlier);
      const fit = fitSeries(series, { asset: "X" });
      expectValid(series, fit);
      expect(fit.warnings[0]).toContain(`Return ${row + 1} of "X" alone makes up`);
    }
  });

  test("ordinary returns give no warning", () => {
    expect(fitSeries(garchSeries(1000, 4)).warnings).toEqual([]);
  });

  test("a price that grows at a fixed rate is stale, though rounding makes its returns differ", () => {
    const accrual = (row: number) => Math.log(1.0001 ** (row + 1) / 1.0001 ** row);
    const series = garchSeries(1000, 6).map((r, row) => (row < 700 ? r : accrual(row)));
    expect(thrownBy(() => fitSeries(series))).toMatchObject({ code: "stale-series" });
  });

  test("a variance that the bound on omega holds up is reported", () => {
    const series = garchSeries(1000, 6).map((r, row) => (row < 500 ? r : 1e-5 * r));
    expect(fitSeries(series, { asset: "PEG" }).warnings).toContainEqual(
      expect.stringMatching(/"PEG".*lower bound on omega/),
    );
  });

  test("noise without clustering gives a valid fit that forecasts about its variance", () => {
    for (let seed = 1; seed <= 10; seed++) {
      const series = noise(1260, seed);
      const fit = fitSeries(series);
      expectValid(series, fit);
      expect(Math.abs(Math.sqrt(fit.forecastVariance) / 0.01 - 1)).toBeLessThan(0.15);
    }
  });

  test("a variance that keeps growing puts the persistence at its bound, and says so", () => {
    const series = noise(1000, 5).map((r, row) => r * Math.exp(row / 200));
    const fit = fitSeries(series, { asset: "UP" });
    expectValid(series, fit);
    expect(fit.persistence).toBeCloseTo(0.999, 12);
    expect(fit.warnings).toEqual([expect.stringMatching(/persistence of "UP" is at its bound/)]);
  });

  test.each([20, 500])("a run of %d zeros in the middle gives a valid fit and a warning", (length) => {
    const series = garchSeries(1000, 6).fill(0, 300, 300 + length);
    const fit = fitSeries(series, { asset: "HALT" });
    expectValid(series, fit);
    expect(fit.warnings[0]).toContain(
      `"HALT" has the same return ${length} times running (returns 301 to ${300 + length})`,
    );
  });

  test.each([
    [0, 500],
    [700, 1000],
  ])("zeros from %d to %d collapse the variance, and are refused by name", (from, to) => {
    const error = thrownBy(() => fitSeries(garchSeries(1000, 6).fill(0, from, to), { asset: "HALT" }));
    expect(error).toMatchObject({ code: "stale-series", message: expect.stringContaining('"HALT"') });
  });

  test.each([
    ["constant-series", Array(200).fill(0)],
    ["constant-series", Array(200).fill(0.001)],
    ["short-history", noise(99, 1)],
    ["not-finite", noise(200, 1).with(7, Number.NaN)],
  ])("it refuses with %s, naming the asset", (code, series) => {
    expect(thrownBy(() => fitSeries(series, { asset: "X" }))).toMatchObject({
      code,
      message: expect.stringContaining('"X"'),
    });
  });
});

test("a fit that starts from yesterday's is as good as a cold one, as an outlier enters and leaves", () => {
  const series = garchSeries(700, 7).with(520, -0.3).with(60, 0.25);
  let warm: GarchFit | undefined;
  for (let first = 0; first < 120; first++) {
    const window = series.slice(first, first + 500);
    warm = fitGjrGarch(window, { start: warm });
    expect(warm.logLikelihood).toBeGreaterThan(fitGjrGarch(window).logLikelihood - 1e-6);
  }
});

test("a start from other data, another model or JSON cannot make the fit worse", () => {
  const series = garchSeries(800, 8);
  const others = [
    fitGjrGarch(noise(800, 1).with(9, 1)),
    fitGarch(series),
    JSON.parse(JSON.stringify(fitGarch(series))),
  ];
  for (const start of others) {
    expect(fitGjrGarch(series, { start }).logLikelihood).toBeGreaterThan(
      fitGjrGarch(series).logLikelihood - 1e-6,
    );
  }
});

describe.skipIf(!hasOutsideData())("on real returns", () => {
  test("DEM/GBP has rugarch's estimates", () => {
    const fit = fitGarch(outsideCsv("data/dem2gbp.csv").slice(1).map(Number));
    const estimates = [fit.mu, fit.omega, fit.alpha, fit.beta];
    expect(largestRelativeDifference(estimates, [-0.00618497, 0.0107602, 0.153407, 0.80588])).toBeLessThan(
      1e-4,
    );
    expect(fit.logLikelihood).toBeCloseTo(-1106.586581, 5);
  });

  test("MRK, with its fall of 27%, reaches the best known likelihoods", () => {
    const [header, ...rows] = outsideCsv("data/stocks-20.csv");
    const prices = rows
      .filter(([date]) => date <= "2008-12-31")
      .map((row) => Number(row[header.indexOf("MRK")]))
      .slice(-1261);
    const series = prices.slice(1).map((price, row) => Math.log(price / prices[row]));
    expect(fitGarch(series).logLikelihood).toBeGreaterThanOrEqual(3134.105);
    expect(fitGjrGarch(series).logLikelihood).toBeGreaterThanOrEqual(3135.589);
  });
});

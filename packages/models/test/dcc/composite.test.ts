import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { expect, test } from "vitest";
import { compositeObjective, pairsOf } from "../../src/dcc/composite.ts";
import { correlationObjective, withTarget } from "../../src/dcc/correlation.ts";
import { javaScriptKernel } from "../../src/dcc/javascript-kernel.ts";
import { shrunkTarget } from "../../src/dcc/shrunk-target.ts";
import { type DccOptions, dccGarch } from "../../src/index.ts";
import { cholesky, diagonalOf, multiplyLower, packedAt, packedLength } from "../../src/triangle.ts";
import { covarianceError, dccPair, historyOf, momentsOf, PAIR } from "../support.ts";

const composite = (options: DccOptions = {}) => dccGarch({ likelihood: "composite", ...options });
const columnsOf = (rows: number[][]) => rows[0].map((_, i) => Float64Array.from(rows, (row) => row[i]));

/** Returns with one factor, on which asset i has the loading that is given. */
function factorRows(
  size: number,
  count: number,
  loading = (i: number) => 0.3 + (0.5 * i) / size,
): number[][] {
  const random = new Random(1);
  return Array.from({ length: count }, () => {
    const market = random.normal();
    const own = (i: number) => Math.sqrt(1 - loading(i) ** 2) * random.normal();
    return Array.from({ length: size }, (_, i) => 0.01 * (loading(i) * market + own(i)));
  });
}

test("its value and gradient are the means of those of each pair's full likelihood", () => {
  const shocks = withTarget(columnsOf(factorRows(4, 900).map((row) => row.map((value) => 100 * value))));
  const pairs = pairsOf(shocks, ["A", "B", "C", "D"]);
  expect(pairs).toHaveLength(6);
  const point = [0.05, 0.9];
  const each = pairs.map((pair) => correlationObjective(javaScriptKernel(pair)).evaluate(point));
  const { value, gradient } = compositeObjective(pairs, 6).evaluate(point);
  expect(value).toBeCloseTo(
    each.reduce((total, one) => total + one.value, 0),
    7,
  );
  for (const k of [0, 1])
    expect(gradient[k]).toBeCloseTo(
      each.reduce((total, one) => total + one.gradient[k], 0),
      7,
    );
});

test("for two assets it is the full likelihood, and recovers a, b and ν", () => {
  const history = historyOf(dccPair(6000, 2, { gamma: 0 }, 8));
  const [full, fit] = [dccGarch, composite].map((model) => model({ innovations: "student-t" }).fit(history));
  expect(fit.logLikelihood).toBeCloseTo(full.logLikelihood, 3);
  expect(fit.degreesOfFreedom).toBeCloseTo(full.degreesOfFreedom ?? 0, 2);
  expect(Math.abs(fit.a - PAIR.a)).toBeLessThan(0.015);
  expect(Math.abs(fit.b - PAIR.b)).toBeLessThan(0.03);
  expect(Math.abs((fit.degreesOfFreedom ?? 0) - 8)).toBeLessThan(1.5);
});

test("the order of the columns has no effect, and a warm fit finds what a cold one does", () => {
  const others = dccPair(801, 5);
  const rows = dccPair(801, 4).map((row, t) => [...row, ...others[t]]);
  const yesterday = composite().fit(historyOf(rows.slice(0, -1)));
  const warm = composite().fit(historyOf(rows.slice(1)), { start: yesterday });
  const cold = composite().fit(
    historyOf(
      rows.slice(1).map((row) => row.toReversed()),
      { assets: ["D", "C", "B", "A"] },
    ),
  );
  expect(warm.a).toBeCloseTo(cold.a, 3);
  expect(warm.b).toBeCloseTo(cold.b, 3);
  expect(warm.shrinkage).toBeCloseTo(cold.shrinkage ?? 0, 5);
});

test("the target is shrunk fully if correlations are equal, and towards the truth if they are not", () => {
  expect(shrunkTarget(withTarget(columnsOf(factorRows(60, 200, () => 0.6)))).shrinkage).toBeGreaterThan(0.8);
  const loading = (i: number) => 0.4 + i / 150;
  const shocks = withTarget(columnsOf(factorRows(60, 100, loading)));
  const errorOf = (target: Float64Array): number => {
    const scales = diagonalOf(target, 60).map(Math.sqrt);
    const error = (i: number, j: number) =>
      target[packedAt(i, j)] / (scales[i] * scales[j]) - loading(i) * loading(j);
    return scales
      .flatMap((_, i) => scales.slice(0, i).map((_, j) => error(i, j) ** 2))
      .reduce((x, y) => x + y);
  };
  expect(errorOf(shrunkTarget(shocks).target)).toBeLessThan(0.85 * errorOf(shocks.target));
});

const WIDE = factorRows(120, 110);

test.each(["today", "long-run"] as const)(
  "more assets than rows fit by default, and simulate from %s",
  (initialState) => {
    const fit = dccGarch({ initialState }).fit(Scenarios.fromReturns(WIDE));
    expect(fit).toMatchObject({ likelihood: "composite", converged: true });
    expect(fit.diagnostics?.[0].code).toBe("composite-likelihood");
    const packed = Float64Array.from(fit.forecastCovariance.flatMap((row, i) => row.slice(0, i + 1)));
    expect(diagonalOf(cholesky(packed, 120, 1e-4), 120)).not.toContain(0);
    const scenarios = fit.simulate({ scenarios: 4000, seed: 1 });
    const last = Array.from({ length: 4000 }, (_, row) =>
      Array.from(scenarios.readReturns(row).slice(-5), Math.log1p),
    );
    const forecast = fit.forecastCovariance.slice(-5).map((row) => row.slice(-5));
    expect(covarianceError(momentsOf(last).covariance, forecast)).toBeLessThan(0.08);
  },
);

test("there is no notice where it was asked for", () => {
  const { diagnostics = [] } = composite().fit(Scenarios.fromReturns(WIDE));
  expect(diagnostics.map(({ code }) => code)).not.toContain("composite-likelihood");
});

test.each<[string, RegExp, DccOptions, number[][]]>([
  ["short-history", /at least 100 returns/, {}, WIDE.slice(0, 99)],
  ["short-history", /at least 240 returns.*likelihood: composite/, { likelihood: "full" }, WIDE],
  ["short-history", /at least 240 returns.*innovations: residuals/, { innovations: "residuals" }, WIDE],
  ["constant-series", /never vary/, {}, WIDE.map((row) => [...row, 0.001])],
  ["dependent-assets", /moves all but exactly with/, {}, WIDE.map((row) => [...row, row[50]])],
])("refuses with %s: %s", (code, message, options, rows) => {
  expect(() => dccGarch(options).fit(Scenarios.fromReturns(rows))).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("a triangular product adds in the plain order, on which the streams of seeds rest", () => {
  const random = new Random(1);
  const [factor, vector] = [packedLength(11), 11].map((length) =>
    Float64Array.from({ length }, () => random.normal()),
  );
  const out = new Float64Array(11);
  multiplyLower(factor, vector, out);
  expect(out).toEqual(
    vector.map((_, i) =>
      vector.slice(0, i + 1).reduce((total, x, j) => total + factor[packedAt(i, j)] * x, 0),
    ),
  );
});

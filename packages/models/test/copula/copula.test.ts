import { Scenarios, studentTSimulator, tCopula } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { studentTCdf } from "@riskbudget/numerics/distributions";
import { largestDifference, rowsOf, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { TailTable } from "../../src/copula/tail-table.ts";
import { covarianceError, momentsOf } from "../support.ts";

const CORRELATION = [
  [1, 0.6, -0.3],
  [0.6, 1, 0],
  [-0.3, 0, 1],
];
/** Rising functions of a Student-t's coordinates keep its copula. */
const sample = (scenarios: number): number[][] =>
  rowsOf(
    studentTSimulator({ covariance: CORRELATION, degreesOfFreedom: 5 }).simulate({ scenarios, seed: 1 }),
  ).map(([a, b, c]) => [0.01 * a, 0.05 * Math.tanh(b), 0.002 * c + 0.003 * Math.max(0, c)]);
const fitTo = (rows: number[][], options = {}) => tCopula().fit(Scenarios.fromReturns(rows, options));

test.each([2.1, 5, 200])("the table of a Student-t's tail is near the exact one, at ν = %s", (freedom) => {
  const table = new TailTable(freedom);
  for (const t of [0, 0.3, 1, 2.5, 5]) {
    expect(table.chanceBeyond(t) / studentTCdf(-t, freedom)).toBeCloseTo(1, 3);
    expect(table.exceeded(table.chanceBeyond(t))).toBeCloseTo(t, 10);
  }
});

test("it recovers the copula whatever the marginals, and again from its own scenarios", () => {
  const rows = sample(8000);
  const fit = fitTo(rows);
  const drawn = rowsOf(fit.simulate({ scenarios: 15_000, seed: 2 }));
  for (const { correlation, degreesOfFreedom, converged } of [fit, fitTo(drawn)]) {
    expect(converged).toBe(true);
    expect(covarianceError(correlation, CORRELATION)).toBeLessThan(0.03);
    expect(Math.abs(degreesOfFreedom - 5)).toBeLessThan(0.7);
  }
  expect(covarianceError(momentsOf(drawn).covariance, momentsOf(rows).covariance)).toBeLessThan(0.08);
  expect(largestDifference(momentsOf(drawn).mean, momentsOf(rows).mean)).toBeLessThan(7e-4);
});

test("it recovers a Pareto tail", () => {
  const random = new Random(1);
  const rows = Array.from({ length: 100_000 }, () => [(0.01 * (random.uniform() ** -0.25 - 1)) / 0.25]);
  const { threshold, shape, scale } = fitTo(rows).marginals[0].upperTail;
  expect(Math.abs(shape - 0.25)).toBeLessThan(0.08);
  expect(Math.abs(scale / (0.01 + 0.25 * threshold) - 1)).toBeLessThan(0.1);
});

test("its draws go beyond the sample, but never to a total loss", () => {
  const rows = sample(100).with(0, [-0.95, 0, 0]);
  const fit = fitTo(rows);
  expect(fit.diagnostics).toContainEqual(expect.objectContaining({ code: "tail-shape-at-bound" }));
  const drawn = rowsOf(fit.simulate({ scenarios: 20_000, seed: 1 })).map(([first]) => first);
  expect(Math.min(...drawn)).toBeGreaterThan(-1);
  expect(Math.min(...drawn)).toBeLessThan(-0.95);
  expect(Math.max(...drawn)).toBeGreaterThan(Math.max(...rows.map(([first]) => first)));
});

const rows = sample(60);
test.each([
  ["short-history", () => fitTo(rows.slice(0, 49))],
  ["constant-series", () => fitTo(rows.map((row) => [...row, 0]))],
  ["dependent-assets", () => fitTo(rows.map(([a, b]) => [a, b, a + b]))],
  ["dependent-assets", () => fitTo(rows.map(([a, b]) => [a, b, b ** 3]))],
  ["total-loss", () => fitTo(rows.with(3, [-1, 0, 0]))],
  ["unequal-probabilities", () => fitTo(rows, { probabilities: rows.map((_, row) => row + 1) })],
])("it refuses with %s (case %#)", (code, fit) => {
  expect(thrownBy(fit)).toMatchObject({ code });
});

import type { DrawSettings, Scenarios } from "@riskbudget/core";
import { describe, expect, test } from "vitest";
import {
  dccGjr,
  defineSimulator,
  gaussianSimulator,
  historical,
  studentTSimulator,
} from "../../src/index.ts";
import { covarianceError, dccPair, historyOf, momentsOf } from "../support.ts";

const rowsOf = (scenarios: Scenarios): number[][] =>
  Array.from({ length: scenarios.count }, (_, row) => Array.from(scenarios.readReturns(row)));

/** Assets with one factor, each with a loading and a volatility that follow from its name. */
function market(names: string, drift = 0) {
  const codes = Array.from(names, (name) => name.charCodeAt(0) - 64);
  const scale = (code: number): number => 0.01 * (1 + drift * code);
  const covariance = codes.map((i) => codes.map((j) => scale(i) * scale(j) * (i === j ? 1 : 0.5)));
  return { assets: Array.from(names), mean: codes.map(() => 0.001), covariance };
}

const ARRANGED: DrawSettings[] = [{ sampling: "antithetic" }, { sampling: "sobol" }, { commonDraws: true }];

describe.each(ARRANGED)("%o", (settings) => {
  test("keeps a Student-t's mean, covariance and tail", () => {
    const moments = market("ABC", 0.3);
    const simulator = studentTSimulator({ ...moments, degreesOfFreedom: 10 });
    const rows = rowsOf(simulator.simulate({ scenarios: 40_000, seed: 1, ...settings }));
    const { mean, covariance } = momentsOf(rows);
    for (const value of mean) expect(value).toBeCloseTo(0.001, 3);
    expect(covarianceError(covariance, moments.covariance)).toBeLessThan(0.04);
    // 2.7638 is the 99% quantile of t(10), whose variance is 1.25.
    const limit = 0.001 + 2.7638 * Math.sqrt(moments.covariance[0][0] / 1.25);
    expect(Math.abs(rows.filter(([first]) => first > limit).length - 400)).toBeLessThan(80);
  });

  test("keeps a DCC forecast", () => {
    const fit = dccGjr().fit(historyOf(dccPair(500, 1)));
    const rows = rowsOf(fit.simulate({ scenarios: 20_000, seed: 1, ...settings }));
    const { covariance } = momentsOf(rows.map((row) => row.map(Math.log1p)));
    expect(covarianceError(covariance, fit.forecastCovariance)).toBeLessThan(0.05);
  });

  test("gives the same scenarios in pieces, and others from another seed", () => {
    const simulator = studentTSimulator({ ...market("AB"), degreesOfFreedom: 3 });
    const run = (scenarios: number, skip = 0, seed = 7) =>
      rowsOf(simulator.simulate({ scenarios, skip, seed, horizon: 3, ...settings }));
    expect([...run(1031), ...run(1100, 1031)]).toEqual(run(2131));
    expect(run(1, 0, 8)).not.toEqual(run(1));
  });

  test("serves a sampler that rejects some of its numbers", () => {
    const halfNormal = defineSimulator({
      assets: ["A"],
      sampler: () => (returns, random) => {
        do returns[0] = random.normal();
        while (returns[0] < -0.0001 || random.uniform() > 0.9);
      },
    });
    const { meanLosses } = halfNormal.simulate({ scenarios: 20_000, seed: 1, ...settings });
    expect(Math.abs(meanLosses[0] + Math.sqrt(2 / Math.PI))).toBeLessThan(0.02);
  });

  test("is refused by history", () => {
    const fit = historical().fit(historyOf(dccPair(10, 1)));
    expect(() => fit.simulate({ scenarios: 1, seed: 1, ...settings })).toThrow(Object.keys(settings)[0]);
  });
});

test("antithetic draws mirror one another about the mean", () => {
  const rows = rowsOf(
    gaussianSimulator(market("ABC")).simulate({ scenarios: 8, seed: 1, sampling: "antithetic" }),
  );
  for (let row = 0; row < 8; row += 2)
    for (let i = 0; i < 3; i++) expect(rows[row][i] + rows[row + 1][i]).toBeCloseTo(0.002, 14);
  expect(new Set(rows.map(String)).size).toBe(8);
});

test("common draws follow an asset through other parameters and other companions", () => {
  const drawsOfE = (names: string, drift: number, degreesOfFreedom: number): number[] =>
    rowsOf(
      studentTSimulator({ ...market(names, drift), degreesOfFreedom }).simulate({
        scenarios: 2000,
        seed: 1,
        commonDraws: true,
      }),
    ).map((row) => row[names.indexOf("E")]);
  const before = drawsOfE("ABCDEFGHIJ", 0.001, 6);
  const correlationWith = (after: number[]): number => {
    const [[first, both], [, second]] = momentsOf(before.map((value, k) => [value, after[k]])).covariance;
    return both / Math.sqrt(first * second);
  };
  expect(correlationWith(drawsOfE("ABCDEFGHIJ", -0.001, 6.1))).toBeGreaterThan(0.995);
  expect(correlationWith(drawsOfE("BCDEFGHIJKL", 0.001, 6))).toBeGreaterThan(0.97);
});

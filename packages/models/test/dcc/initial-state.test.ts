import { expect, test } from "vitest";
import { dccGjr } from "../../src/index.ts";
import { covarianceError, dccPair, historyOf, momentsOf } from "../support.ts";

// The history ends in a crash, which only today's state remembers.
const rows = [...dccPair(1500, 3), [-0.06, -0.05]];
const [today, longRun] = [dccGjr(), dccGjr({ initialState: "long-run" })].map((model) =>
  model.fit(historyOf(rows)),
);

test("the long run has h = ω + β·σ̄² and Q = (1 − a − b)·Q̄ + b·cor(returns)", () => {
  const { a, b, marginals } = longRun;
  const shocks = marginals.map(({ mu, omega, alpha, beta, gamma }, i) => {
    const residuals = rows.map((row) => row[i] - mu);
    let variance = residuals.reduce((total, e) => total + e * e, 0) / rows.length;
    return residuals.map((e) => {
      const shock = e / Math.sqrt(variance);
      variance = omega + (alpha + (e < 0 ? gamma : 0)) * e * e + beta * variance;
      return shock;
    });
  });
  const { covariance: sample } = momentsOf(rows);
  const proxy = (i: number, j: number): number =>
    ((1 - a - b) * shocks[i].reduce((total, z, t) => total + z * shocks[j][t], 0)) / rows.length +
    (b * sample[i][j]) / Math.sqrt(sample[i][i] * sample[j][j]);
  const scales = marginals.map(({ omega, alpha, beta, gamma }, i) =>
    Math.sqrt((omega + (beta * omega) / (1 - alpha - beta - gamma / 2)) / proxy(i, i)),
  );
  const expected = scales.map((left, i) => scales.map((right, j) => left * right * proxy(i, j)));
  expect(covarianceError(longRun.forecastCovariance, expected)).toBeLessThan(1e-10);
});

test("it moves where the simulation starts, and no estimate", () => {
  expect([longRun.a, longRun.b, longRun.marginals]).toEqual([today.a, today.b, today.marginals]);
  expect(today.forecastCovariance[0][0]).toBeGreaterThan(3 * longRun.forecastCovariance[0][0]);
  const scenarios = longRun.simulate({ scenarios: 20_000, seed: 1 });
  const drawn = Array.from({ length: 20_000 }, (_, row) =>
    Array.from(scenarios.readReturns(row), Math.log1p),
  );
  expect(covarianceError(momentsOf(drawn).covariance, longRun.forecastCovariance)).toBeLessThan(0.04);
});

test("today is the default", () => {
  expect(JSON.stringify(dccGjr({ initialState: "today" }).fit(historyOf(rows)))).toBe(JSON.stringify(today));
});

test("a long run that lies far from the history is named", () => {
  const fading = dccPair(600, 3, { alpha: 0, gamma: 0, beta: 0.99, omega: 1e-12 });
  const history = historyOf(fading.map(([first], t) => [first, rows[t][1]]));
  const doubted = (fit: typeof today) =>
    fit.diagnostics?.filter(({ code }) => code === "implausible-long-run");
  expect(doubted(dccGjr({ initialState: "long-run" }).fit(history))).toMatchObject([{ assets: ["A"] }]);
  expect([doubted(dccGjr().fit(history)), doubted(longRun)]).toEqual([[], []]);
});

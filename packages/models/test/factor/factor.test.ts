import { factorModel, Scenarios } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { allocate } from "@riskbudget/strategies";
import {
  hasOutsideData,
  largestDifference,
  outsideJson,
  outsideReturns,
  rowsOf,
  thrownBy,
} from "@riskbudget/testing";
import { expect, test } from "vitest";
import { covarianceError, momentsOf } from "../support.ts";

/** Two independent factors of volatility 1%, and residuals of the same. */
function market(count: number, size: number) {
  const random = new Random(1);
  const loadings = Array.from({ length: size }, (_, i) => [0.8 + 0.1 * (i % 5), i % 2 ? 0.7 : -0.7]);
  const factors = Array.from({ length: count }, () => [0.01 * random.normal(), 0.01 * random.normal()]);
  const rows = factors.map(([f, g]) =>
    loadings.map(([a, b]) => 0.001 + a * f + b * g + 0.01 * random.normal()),
  );
  const covariance = loadings.map(([a, b], i) =>
    loadings.map(([c, d], j) => 1e-4 * (a * c + b * d + (i === j ? 1 : 0))),
  );
  return { loadings, factors, rows, covariance };
}
const fitTo = (rows: number[][], factors?: number[][], components?: number) =>
  factorModel({ components }).fit(Scenarios.fromReturns(rows), {
    factors: factors && Scenarios.fromReturns(factors),
  });

test.skipIf(!hasOutsideData())("on given factors its covariance is skfolio's", () => {
  const fit = fitTo(outsideReturns("stocks-20.csv", 1260).rows, outsideReturns("factors-5.csv", 1260).rows);
  const { cases } = outsideJson("reference/peer-portfolios.json") as {
    cases: { name: string; covariance: number[][] }[];
  };
  const [peer] = cases.filter(({ name }) => name === "cov-factor-model-ols");
  expect(covarianceError(fit.forecastCovariance, peer.covariance)).toBeLessThan(1e-10);
});

test("it recovers the loadings on correlated factors, and simulates its own moments", () => {
  const { rows, factors, loadings, covariance } = market(20_000, 6);
  const fit = fitTo(
    rows,
    factors.map(([f, g]) => [f, f + g]),
  );
  expect(
    largestDifference(
      fit.loadings.flat(),
      loadings.flatMap(([a, b]) => [a - b, b]),
    ),
  ).toBeLessThan(0.03);
  expect(covarianceError(fit.forecastCovariance, covariance)).toBeLessThan(0.03);
  const drawn = momentsOf(rowsOf(fit.simulate({ scenarios: 20_000, seed: 2, sampling: "antithetic" })));
  expect(covarianceError(drawn.covariance, fit.forecastCovariance)).toBeLessThan(0.04);
  expect(largestDifference(drawn.mean, fit.mean)).toBeLessThan(1e-12);
});

test("principal components find the number of factors, and the covariance", () => {
  const { rows, covariance } = market(5000, 20);
  const fit = fitTo(rows);
  expect(fit).toMatchObject({ components: 2, factors: ["PC1", "PC2"] });
  expect(covarianceError(fit.forecastCovariance, covariance)).toBeLessThan(0.06);
});

test("one component of two assets keeps their correlation", () => {
  const { rows } = market(100, 2);
  const sample = momentsOf(rows).covariance.map((row) => row.map((entry) => (entry * 100) / 99));
  expect(covarianceError(fitTo(rows).forecastCovariance, sample)).toBeLessThan(1e-12);
});

test("with more assets than rows, it is the fit of those rows repeated until there are more", () => {
  const { rows } = market(20, 30);
  const repeated = fitTo([...rows, ...rows], undefined, 2);
  const scaled = repeated.forecastCovariance.map((row) =>
    row.map((entry) => (entry * (20 / 19)) / (40 / 39)),
  );
  expect(covarianceError(fitTo(rows, undefined, 2).forecastCovariance, scaled)).toBeLessThan(1e-10);
});

test("a strategy hands it the factors, unless it asks for components", () => {
  const { rows, factors } = market(30, 40);
  const data = { scenarios: Scenarios.fromReturns(rows), factors: Scenarios.fromReturns(factors) };
  const weightsOf = (model: object, given: Partial<typeof data>) => {
    const solution = allocate(
      { measure: "volatility", model: { name: "factor", scenarios: 500, ...model } },
      { scenarios: data.scenarios, ...given },
    );
    return solution.status === "optimal" ? solution.weights : expect.unreachable();
  };
  expect(weightsOf({}, data)).not.toEqual(weightsOf({}, {}));
  expect(weightsOf({ components: 2 }, data)).toEqual(weightsOf({ components: 2 }, {}));
});

const { rows, factors } = market(40, 3);
const wide = market(10, 20).rows;
test.each([
  ["short-history", () => fitTo(rows.slice(0, 3), factors.slice(0, 3))],
  ["constant-series", () => fitTo(rows.map((row) => [...row, 0]))],
  ["dependent-assets", () => fitTo(rows.map(([a, b]) => [a, b, a + b]))],
  ["dependent-assets", () => fitTo(wide.map((row) => [...row, 2 * row[3]]))],
  [
    "constant-factor",
    () =>
      fitTo(
        rows,
        factors.map(([f]) => [f, 0.01]),
      ),
  ],
  [
    "collinear-factors",
    () =>
      fitTo(
        rows,
        factors.map(([f, g]) => [f, g, f - g]),
      ),
  ],
  ["unpaired-factors", () => fitTo(rows, factors.slice(1))],
  ["invalid-option", () => fitTo(rows, undefined, 4)],
])("it refuses with %s (case %#)", (code, fit) => {
  expect(thrownBy(fit)).toMatchObject({ code });
});

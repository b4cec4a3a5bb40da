import { gaussian, Scenarios } from "@riskbudget/models";
import { randomHistory, thrownBy } from "@riskbudget/testing";
import { expect, it } from "vitest";
import { allocate, type Strategy } from "../src/index.ts";

const { values, assets } = randomHistory(300);
const rows = values.slice(1).map((row, t) => row.map((price, i) => price / values[t][i] - 1));
const scenarios = Scenarios.fromReturns(rows, { assets });

function weightsOf(strategy: Strategy, data = scenarios): number[] {
  const solution = allocate(strategy, { scenarios: data });
  return solution.status === "optimal" ? solution.weights : [];
}

it("solves on the scenarios that the library draws, and says how they were drawn", () => {
  const settings = { scenarios: 500, seed: 3, sampling: "sobol", commonDraws: true } as const;
  const strategy = { model: { name: "gaussian", ...settings } };
  expect(weightsOf(strategy)).toEqual(weightsOf({}, gaussian().fit(scenarios).simulate(settings)));
  expect(allocate(strategy, { scenarios }).simulation).toMatchObject(settings);
});

it.each(["antithetic", "sobol"] as const)(
  "gives %s draws the standard errors that other seeds show",
  (sampling) => {
    const model = { name: "student-t", degreesOfFreedom: 8, scenarios: 600, horizon: 2, sampling };
    const errorOf = (changes: object): number =>
      allocate({ model: { ...model, ...changes }, uncertainty: { resamples: 60 } }, { scenarios }).uncertainty
        ?.standardErrors?.[0] ?? 0;
    const weights = Array.from({ length: 60 }, (_, seed) => weightsOf({ model: { ...model, seed } })[0]);
    const mean = weights.reduce((total, weight) => total + weight) / 60;
    const seen = Math.sqrt(weights.reduce((total, weight) => total + (weight - mean) ** 2, 0) / 59);
    // Each estimate is good to about 9%.
    expect(Math.abs(Math.log(errorOf({}) / seen))).toBeLessThan(0.4);
    expect(seen).toBeLessThan(0.5 * errorOf({ sampling: "independent" }));
  },
);

it("resamples them at full size", () => {
  const model = { name: "gaussian", scenarios: 12_000, sampling: "sobol" } as const;
  expect(
    allocate({ model, uncertainty: { resamples: 2 } }, { scenarios }).uncertainty?.resampleScenarios,
  ).toBe(12_000);
});

it.each<[Strategy, RegExp]>([
  [{ model: { name: "historical", sampling: "sobol" } }, /`sampling` has no effect on the model historical/],
  [
    { model: { name: "bootstrap", sampling: "antithetic" } },
    /`sampling: antithetic`.*model bootstrap.*gaussian/,
  ],
  [{ model: { name: "bootstrap", commonDraws: true } }, /`commonDraws`.*model bootstrap/],
  [
    { model: { name: "dcc-gjr", innovations: "residuals", commonDraws: true } },
    /dcc-gjr with innovations residuals/,
  ],
  [{ model: { name: "gaussian", sampling: "sobol" }, algorithm: "sgd" }, /`sampling: sobol`.*algorithm sgd/],
])("refuses %j", (strategy, message) => {
  expect(thrownBy(() => allocate(strategy, { scenarios })).message).toMatch(message);
});

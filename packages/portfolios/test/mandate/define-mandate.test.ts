import {
  classicalPortfolio,
  covarianceVolatility,
  defineMandate,
  riskBudget,
  Scenarios,
  volatility,
  weightUncertainty,
} from "@riskbudget/portfolios";
import { expect, test } from "vitest";

const moments = {
  assets: ["A", "B"],
  covariance: [
    [1, 0],
    [0, 1],
  ],
};
const solve = (mandate) => riskBudget({ oracle: covarianceVolatility(moments), mandate });
const capped = () => defineMandate({ constraints: ["A <= 0.4"] });

test("later changes to the plain object do not reach a defined mandate", () => {
  const plain = { constraints: [{ terms: { A: 1 }, max: 0.4 }], maxWeight: new Map([["B", 0.9]]) };
  const mandate = defineMandate(plain);
  plain.constraints[0].terms.A = 2;
  plain.constraints.push("A <= 0.1");
  plain.maxWeight.set("B", 0.1);
  expect(solve(mandate).weights[0]).toBeCloseTo(0.4, 8);
});

test.each([
  ["cloned", () => structuredClone(capped())],
  ["read back from JSON", () => JSON.parse(JSON.stringify(capped()))],
  ["spread beside a further part", () => ({ ...capped(), maxWeight: 0.55 })],
  ["spread together with another", () => ({ ...capped(), ...defineMandate({ maxWeight: 0.9 }) })],
  ["given a further part", () => Object.assign(capped(), { maxWeight: 0.55 })],
])("a defined mandate that was %s is refused, so that no part of it is lost", (_, changed) => {
  expect(() => solve(changed())).toThrow(/use the plain object/);
  expect(() => classicalPortfolio({ strategy: "gmv", moments, mandate: changed() })).toThrow(
    /use the plain object/,
  );
  expect(() => defineMandate(changed())).toThrow(/defined already/);
});

test("an inherited limit is refused, not lost", () => {
  class Policy {
    get maxWeight() {
      return 0.4;
    }
  }
  const scenarios = Scenarios.fromReturns([
    [0.01, -0.02],
    [-0.01, 0.01],
    [0.02, 0.02],
  ]);
  const problem = Object.assign(new Policy(), { scenarios, measure: volatility() });
  expect(() => defineMandate(new Policy())).toThrow(/"maxWeight" is inherited/);
  expect(() => solve(new Policy())).toThrow(/"maxWeight" is inherited/);
  expect(() => weightUncertainty(problem, { seed: 1 })).toThrow(/"maxWeight" is inherited/);
});

test.each([0, 0.01])("a minimum return of %d is refused where the moments have no mean", (minReturn) => {
  const mandate = defineMandate({ minReturn });
  expect(() => solve(mandate)).toThrow(/needs expected returns/);
  expect(() => classicalPortfolio({ strategy: "gmv", moments, mandate })).toThrow(/needs expected returns/);
});

import { paperScenarios } from "@riskbudget/models";
import { thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import {
  classicalPortfolio,
  defineMandate,
  riskBudget,
  solveToPrecision,
  volatility,
  weightUncertainty,
} from "../../src/index.ts";

const draw = ({ scenarios, seed }) => paperScenarios({ assets: 3, scenarios, seed });
const scenarios = draw({ scenarios: 100, seed: 1 });
const measure = volatility();
const constraints = ["A1 + A2 <= 0.6"];
const standing = { constraints, minReturn: -1, maxWeight: 0.9 };
const whole = { ...standing, turnover: { holdings: { A1: 0.3, A2: 0.3, A3: 0.4 }, max: 0.5 } };
const resampling = { seed: 1, resamples: 2 };

test.each([
  ["riskBudget", whole, (parts) => riskBudget({ scenarios, measure, ...parts })],
  ["classicalPortfolio", standing, (parts) => classicalPortfolio({ strategy: "gmv", scenarios, ...parts })],
  [
    "weightUncertainty",
    whole,
    (parts) => weightUncertainty({ scenarios, measure, ...parts }, resampling).solution,
  ],
  [
    "solveToPrecision",
    whole,
    (parts) =>
      solveToPrecision(
        { simulator: { simulate: draw }, measure, ...parts },
        { ...resampling, scenarios: 100, precision: 1 },
      ).solution,
  ],
])("%s gives one answer however the mandate is written", (_, mandate, solve) => {
  const expected = solve({ mandate: defineMandate(mandate) });
  expect(expected.constraints.map(({ name }) => name)).toEqual(
    expect.arrayContaining([...constraints, "expected return >= -1"]),
  );
  const rest = { ...mandate, constraints: undefined };
  for (const parts of [
    mandate,
    { mandate },
    { mandate: rest, constraints },
    { mandate: defineMandate(rest), constraints },
  ])
    expect(solve(parts)).toEqual(expected);
});

test.each([
  [{ budgets: { A1: 1 } }, ["budgets"]],
  [{ groups: { G: [] } }, ["groups"]],
  [{ groupBudgets: { A1: 0, A2: 0, A3: 0 } }, ["groupBudgets"]],
  [{ minWeight: -1 }, ["minWeight"]],
  [{ maxWeight: { all: 0.5, but: {} } }, ["maxWeight", "but"]],
  [{ constraints: "A1 <= 0.5" }, ["constraints"]],
  [{ constraints: ["A1 <= 1", "B <= 1"] }, ["constraints", 1]],
  [{ constraints: [{ terms: { A1: 1 }, most: 1 }] }, ["constraints", 0, "most"]],
  [{ minReturn: "1%" }, ["minReturn"]],
  [{ turnover: { holdings: {}, most: 1 } }, ["turnover", "most"]],
])("the error for %j has a path within the mandate", (mandate, path) => {
  for (const parts of [mandate, { mandate }, { mandate: defineMandate(mandate) }])
    expect(thrownBy(() => riskBudget({ scenarios, measure, ...parts }))).toMatchObject({
      option: path[0],
      path,
    });
});

test.each(["budgets", "groupBudgets", "turnover"])("a classical portfolio refuses %s by its path", (part) => {
  const mandate = { [part]: {} };
  for (const parts of [mandate, { mandate }]) {
    const error = thrownBy(() => classicalPortfolio({ strategy: "gmv", scenarios, ...parts }));
    expect(error).toMatchObject({ code: "invalid-option", path: [part] });
  }
});

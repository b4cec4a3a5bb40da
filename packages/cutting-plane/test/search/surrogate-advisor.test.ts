import { Scenarios, scenarioOracle } from "@riskbudget/core";
import { parseMeasure, volatility } from "@riskbudget/measures";
import { hedgedScenarios } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { largestRelativeDifference, rowsOf } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { cuttingPlane } from "../../src/index.ts";
import { objectiveAt, oracleOf } from "../support.ts";

const large = hedgedScenarios({ assets: 8, scenarios: 50_000, seed: 1 });
const rows = rowsOf(large);
const budgets = [1, 2, 3, 0, 1, 2, 3, 1e-3];

function guidedAndPlain(scenarios, measure, options = {}) {
  const oracle = scenarioOracle(scenarios, measure);
  expect(oracle.standIns).toBeDefined();
  return [oracle, { ...oracle, standIns: undefined }].map((each) =>
    cuttingPlane({ oracle: each, budgets, ...options }),
  );
}

test.each([
  ["es:0.95", () => large],
  ["es:0.9999", () => large],
  ["evar:0.95", () => large],
  ["power:0.5", () => large],
  ["volatility", () => large],
  ["0.5*es:0.9+0.5*es:0.99", () => large],
  ["es:0.9", () => Scenarios.fromReturns(rows, { probabilities: rows.map((_, j) => j % 5) })],
  ["es:0.8", () => Scenarios.fromReturns(rows.map((row) => row.map(Math.sign)))],
  ["es:0.95", () => Scenarios.fromReturns(rows.toSorted((a, b) => a[0] - b[0]))],
])("surrogates change neither the answer nor the proof under %s (case %#)", (measure, build) => {
  const scenarios = build();
  const [guided, plain] = guidedAndPlain(scenarios, parseMeasure(measure));
  expect([guided.status, plain.status]).toEqual(["optimal", "optimal"]);
  expect(guided.lowerBound).toBeLessThanOrEqual(plain.objective * (1 + 1e-13));
  expect(
    objectiveAt(oracleOf(scenarios, measure), guided.weights, guided.budgets) / guided.objective,
  ).toBeCloseTo(1, 12);
  expect(largestRelativeDifference(guided.shares, guided.budgets)).toBeLessThan(1e-4);
});

test.each(["es:0.95", "volatility"])(
  "under %s they save most of the passes over the scenarios",
  (measure) => {
    const [guided, plain] = guidedAndPlain(large, parseMeasure(measure), { tolerance: 1e-6 });
    expect(guided.iterations).toBeLessThan(plain.iterations / 2);
  },
);

test("a band is exact at its centre, and its cuts hold far from it", () => {
  const oracle = oracleOf(large, "es:0.95");
  const random = new Random(1);
  const draw = () => large.spreads.map((spread) => random.uniform() / spread);
  const [centre, slope] = [draw(), new Float64Array(8)];
  const risk = oracle.evaluate(centre, slope);
  const band = oracle.standIns.nearLatest(1);
  expect(band.evaluate(centre, slope) / risk).toBeCloseTo(1, 12);
  for (let k = 0; k < 30; k++) {
    const point = draw();
    expect(band.evaluate(point, slope)).toBeLessThanOrEqual(oracle.evaluate(point, slope) * (1 + 1e-13));
  }
});

test("a loss too rare for any sample still decides whether there is a solution", () => {
  const withCash = (rareReturn) =>
    Scenarios.fromReturns(rows.map((row, j) => [...row.slice(1), j === 12_345 ? rareReturn : 0]));
  expect(guidedAndPlain(withCash(-0.5), parseMeasure("es:0.95")).map(({ status }) => status)).toEqual([
    "optimal",
    "optimal",
  ]);
  expect(guidedAndPlain(withCash(0.5), parseMeasure("es:0.95")).map(({ status }) => status)).toEqual([
    "no-solution",
    "no-solution",
  ]);
});

test("a measure that is tied to its own scenarios is solved without them", () => {
  const prepare = (space) => (space.count === large.count ? volatility().prepare(space) : () => Number.NaN);
  expect(guidedAndPlain(large, { name: "tied", prepare })[0].status).toBe("optimal");
});

test("under limits on the weights, a first point that overlooks a rare loss still leads to a proof", () => {
  // Each asset but the first loses 1 in a scenario of its own, so the worst loss is max(10⁶·w₀, w₁, …, w₁₁). The cap is
  // slack at the optimum, where these are all equal.
  const losses = Array.from({ length: 48_000 }, (_, j) =>
    Array.from({ length: 12 }, (_, i) => (j % 13 === i ? 1 : 0)),
  );
  losses[12_345] = [1e6, ...Array(11).fill(0)];
  const limits = { lower: new Float64Array(12), upper: new Float64Array(12).fill(0.1) };
  const solution = cuttingPlane({
    oracle: oracleOf(Scenarios.fromLosses(losses), "worst"),
    constraints: { limits, rows: [], feasible: new Float64Array(12).fill(1 / 12) },
  });
  expect(solution.status).toBe("optimal");
  const expected = [1e-6, ...Array(11).fill(1)].map((weight) => weight / (11 + 1e-6));
  expect(largestRelativeDifference(solution.weights, expected)).toBeLessThan(1e-4);
});

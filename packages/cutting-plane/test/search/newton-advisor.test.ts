import { Scenarios, scenarioOracle } from "@riskbudget/core";
import { entropicValueAtRisk } from "@riskbudget/measures";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { largestRelativeDifference, rowsOf } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { cuttingPlane } from "../../src/index.ts";

const measure = entropicValueAtRisk(0.95);
const paper = paperScenarios({ assets: 10, scenarios: 5000, seed: 1, zeroMean: true });
const hedged = hedgedScenarios({ assets: 25, scenarios: 2000, seed: 1 });
const weighted = Scenarios.fromReturns(rowsOf(paper), {
  probabilities: Array.from({ length: paper.count }, (_, j) => j % 5),
});

test.each([
  ["the paper's data", paper, undefined, 4],
  ["weighted scenarios, with an asset left out", weighted, [1, 2, 3, 0, 1, 2, 3, 1e-3, 1, 1], 6],
  ["hedged data", hedged, undefined, 30],
])("Newton steps reach the answer of plain cuts sooner, on %s", (_, scenarios, budgets, most) => {
  const oracle = scenarioOracle(scenarios, measure);
  const guided = cuttingPlane({ oracle, budgets });
  const plain = cuttingPlane({ oracle: { ...oracle, curvature: undefined }, budgets });
  expect([guided.status, plain.status]).toEqual(["optimal", "optimal"]);
  expect(Math.abs(guided.objective / plain.objective - 1)).toBeLessThanOrEqual(1e-10);
  expect(guided.iterations).toBeLessThanOrEqual(Math.min(most, plain.iterations - 1));
});

test("a useless curvature costs only time", () => {
  const oracle = scenarioOracle(paper, measure);
  const expected = cuttingPlane({ oracle }).objective;
  for (const entry of [Number.NaN, 0, 1e9, -1]) {
    const curvature = () => ({
      update: () => true,
      multiply: (_, out) => out.fill(entry),
      dispose: () => {},
    });
    const { status, objective } = cuttingPlane({ oracle: { ...oracle, curvature } });
    expect(status).toBe("optimal");
    expect(Math.abs(objective / expected - 1)).toBeLessThanOrEqual(1e-10);
  }
});

test("where the sample holds every scenario, the curvature is the gradient's derivative", () => {
  const rows = rowsOf(paper).slice(0, 30);
  const scenarios = Scenarios.fromReturns(rows, { probabilities: rows.map((_, j) => 2 + (j % 2)) });
  const oracle = scenarioOracle(scenarios, entropicValueAtRisk(0.05));
  const direction = Float64Array.from(paper.assets, (_, i) => Math.sin(i));
  const [ahead, behind] = [1e-4, -1e-4, 0].map((step) => {
    const gradient = new Float64Array(direction.length);
    oracle.evaluate(
      direction.map((move) => 1 + step * move),
      gradient,
    );
    return gradient;
  });
  const curvature = oracle.curvature(false);
  expect(curvature.update()).toBe(true);
  const product = new Float64Array(direction.length);
  curvature.multiply(direction, product);
  expect(
    largestRelativeDifference(
      product,
      ahead.map((value, i) => (value - behind[i]) / 2e-4),
    ),
  ).toBeLessThan(1e-5);
});

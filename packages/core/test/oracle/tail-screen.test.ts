import { expectedShortfall } from "@riskbudget/measures";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { expect, test, vi } from "vitest";
import { Scenarios, scenarioOracle } from "../../src/index.ts";

const size = { assets: 30, scenarios: 2000, seed: 1 };

function withRepeatedRows() {
  const source = paperScenarios({ ...size, scenarios: 100 });
  const rows = Array.from({ length: 1000 }, (_, j) => source.readReturns(j % 100));
  return Scenarios.fromReturns(rows);
}

test.each([
  ["the paper's generator", () => paperScenarios(size), 0.95],
  ["hedged data", () => hedgedScenarios(size), 0.9],
  ["tied rows", withRepeatedRows, 0.955],
  ["a tail of less than one scenario", () => hedgedScenarios(size), 0.9999],
])("on %s, screening skips rows and changes no bit of the risk, the cut or the VaR", (_, build, level) => {
  const [screened, plain] = [build(), build()];
  const fullPasses = vi.spyOn(screened, "multiply");
  const measure = expectedShortfall(level);
  const oracles = [
    scenarioOracle(screened, measure),
    scenarioOracle(plain, { ...measure, decomposition: undefined }),
  ];
  const random = new Random(5);
  let exposures = screened.spreads.map((spread) => 1 / spread);
  for (let step = 0; step < 200; step++) {
    const [move, growth] = [10 ** (-4 * random.uniform()), Math.exp(random.normal())];
    exposures = exposures.map((value) => value * growth * (1 + move * (random.uniform() - 0.5)));
    const [first, second] = oracles.map((oracle) => {
      const cut = new Float64Array(size.assets);
      return [oracle.evaluate(exposures, cut), oracle.valueAtRisk(exposures), ...cut];
    });
    expect(first).toEqual(second);
  }
  expect(fullPasses.mock.calls.length).toBeLessThan(150);
});

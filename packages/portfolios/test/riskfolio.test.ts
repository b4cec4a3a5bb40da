import { parseMeasure, riskBudget, riskReport, Scenarios } from "@riskbudget/portfolios";
import { hasOutsideData, largestDifference, outsideCsv, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

function published(column, text) {
  const { assets, rows } = outsideReturns("stocks-11.csv", 200, ["SPY"]);
  const [header, ...body] = outsideCsv("reference/riskfolio-weights.csv");
  const weights = new Map(body.map((cells) => [cells[0], Number(cells[header.indexOf(column)])]));
  return {
    source: { scenarios: Scenarios.fromReturns(rows, { assets }), measure: parseMeasure(text) },
    weights,
  };
}

describe.skipIf(!hasOutsideData())("Riskfolio-Lib's published risk parity weights", () => {
  it.each([
    ["MV", "volatility"],
    ["MAD", "mad"],
    ["MSV", "semideviation"],
    ["FLPM", "lpm:1"],
    ["SLPM", "lpm:2"],
    ["CVaR", "es:0.95"],
    ["EVaR", "evar:0.95"],
    ["CVRG", "es-range:0.95"],
    ["CDaR", "cdar:0.95"],
    ["EDaR", "edar:0.95"],
    ["UCI", "ulcer"],
  ])("under %s are those of %s", (column, text) => {
    const { source, weights } = published(column, text);
    const solution = riskBudget(source);
    expect(solution.status).toBe("optimal");
    const expected = solution.assets.map((asset) => weights.get(asset));
    expect(largestDifference(solution.weights, expected)).toBeLessThan(2e-5);
  });

  it("under GMD have not converged, and gini's objective is about 9e-5 lower", () => {
    const { source, weights } = published("GMD", "gini");
    const geometricMean = [...weights.values()].reduce((product, weight) => product * weight ** 0.1, 1);
    const solution = riskBudget(source);
    expect(solution.status).toBe("optimal");
    const excess = riskReport({ ...source, weights }).risk / geometricMean / solution.objective - 1;
    expect(excess).toBeGreaterThan(8e-5);
    expect(excess).toBeLessThan(1e-4);
  });
});

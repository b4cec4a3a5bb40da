import { parseMeasure, riskBudget, riskReport, Scenarios } from "@riskbudget/portfolios";
import { hasOutsideData, largestDifference, outsideJson, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

function peer(name, text) {
  const { assets, rows } = outsideReturns("stocks-20.csv", 1260);
  const source = { scenarios: Scenarios.fromReturns(rows, { assets }), measure: parseMeasure(text) };
  const reference = outsideJson("reference/peer-portfolios.json").cases.find((one) => one.name === name);
  const riskOf = (weights) =>
    riskReport({ ...source, weights: new Map(assets.map((asset, i) => [asset, weights[i]])) }).risk;
  return { source, reference, riskOf };
}

describe.skipIf(!hasOutsideData())("Riskfolio-Lib's risk parity portfolios", () => {
  it.each([
    ["rp-RLVaR", "rlvar:0.95", "weights"],
    ["rp-RLDaR", "rldar:0.95", "weights"],
    ["rp-KT", "kurtosis", "weights"],
    ["rp-SKT", "semikurtosis", "weights_for_portfolio_semi_kurtosis"],
    ["rp-TG", "tail-gini:0.95", "weights_under_the_exact_measure"],
    ["rp-TGRG", "tail-gini-range:0.95", "weights_under_the_exact_measure"],
  ])("%s is that of %s", (name, text, field) => {
    const { source, reference, riskOf } = peer(name, text);
    const solution = riskBudget(source);
    expect(solution.status).toBe("optimal");
    expect(largestDifference(solution.weights, reference[field])).toBeLessThan(1e-4);
    const geometricMean = reference[field].reduce((product, weight) => product * weight ** (1 / 20), 1);
    expect(solution.objective).toBeLessThan((riskOf(reference[field]) / geometricMean) * (1 + 1e-9));
  });

  it.each([
    ["rp-RLVaR", "rlvar:0.95", 1],
    ["rp-RLDaR", "rldar:0.95", 1],
    ["rp-KT", "kurtosis", 2],
    ["rp-TG", "tail-gini:0.95", 1],
    ["rp-TGRG", "tail-gini-range:0.95", 1],
  ])("%s has the risk that %s gives", (name, text, power) => {
    const { reference, riskOf } = peer(name, text);
    expect(Math.abs(riskOf(reference.weights) ** power / reference.objective - 1)).toBeLessThan(1e-7);
  });

  it("weighs ranks under tail Gini as it does", () => {
    const { source, reference } = peer("rp-TG", "tail-gini:0.95");
    const weights = new Float64Array(1260);
    source.measure.prepare(source.scenarios)(
      weights.map((_, j) => -j),
      weights,
    );
    const published = reference.owa_weights_worst_first;
    expect(largestDifference(weights.subarray(0, published.length), published)).toBeLessThan(1e-14);
  });
});

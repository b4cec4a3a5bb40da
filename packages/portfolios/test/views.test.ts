import { Random } from "@riskbudget/numerics";
import {
  applyViews,
  expectedShortfall,
  parseMeasure,
  riskBudget,
  riskReport,
  Scenarios,
} from "@riskbudget/portfolios";
import { hasOutsideData, largestDifference, outsideJson, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const random = new Random(1);
const rows = Array.from({ length: 1000 }, () => {
  const market = random.normal();
  return [1, 2, 1.5].map((size) => 0.007 * size * (market + random.normal()));
});
const market = Scenarios.fromReturns(rows, { assets: ["A", "B", "C"] });
const coin = (probabilities?: number[]) =>
  Scenarios.fromReturns([[1], [-1], [5]].slice(0, probabilities?.length ?? 2), {
    assets: ["A"],
    probabilities,
  });

function applied(...given: Parameters<typeof applyViews>) {
  const result = applyViews(...given);
  if (result.status !== "optimal") throw new Error(result.message);
  return result;
}
const reportOn = (scenarios: Scenarios, measure: string, weights: Record<string, number> = { A: 1 }) =>
  riskReport({ scenarios, measure: parseMeasure(measure), weights });

describe("views", () => {
  it("tilt two points as by hand, from any prior", () => {
    const even = applied(coin(), ["mean(A) = 0.5"]);
    expect(even.scenarios.probabilities?.[0]).toBeCloseTo(0.75, 10);
    expect(even.relativeEntropy).toBeCloseTo(0.75 * Math.log(1.5) + 0.25 * Math.log(0.5), 10);
    expect(even.effectiveScenarios).toBeCloseTo(0.75 ** -0.75 * 0.25 ** -0.25, 9);
    const uneven = applied(coin([1, 4, 0]), ["mean(A) = 0.5"]);
    expect(uneven.outcomes[0].prior).toBeCloseTo(-0.6, 12);
    expect(uneven.relativeEntropy).toBeCloseTo(0.75 * Math.log(0.75 / 0.2) + 0.25 * Math.log(0.25 / 0.8), 10);
    expect(applyViews(coin([1, 4, 0]), ["mean(A) = 2"]).status).toBe("infeasible");
  });

  it("change nothing if they hold", () => {
    const slack = [
      `vol(A) = ${reportOn(market, "volatility").risk}`,
      "corr(A, B) >= 0",
      "es(B, 95%) <= 1",
      "mean(C) <= 1",
    ];
    const result = applied(market, slack);
    expect(result.scenarios).toBe(market);
    expect(result.relativeEntropy).toBe(0);
    expect(applied(market, ["mean(A) = 0.002", ...slack.slice(1)]).relativeEntropy).toBe(
      applied(market, ["mean(A) = 0.002"]).relativeEntropy,
    );
  });

  it.each([
    ["vol(A) = 1.3%", "volatility", 0.013],
    ["vol(A) <= 8% a year", "volatility", 0.005],
    ["es(A, 95%) = 2.6%", "es:0.95", 0.026],
    ["es(A, 95%) = 1.2%", "es:0.95", 0.012],
    ["es(A, 0.99) >= 0.0265", "es:0.99", 0.0265],
  ])("read back as stated: %s", (view, measure, value) => {
    expect(reportOn(applied(market, [view], { periodsPerYear: 256 }).scenarios, measure).risk).toBeCloseTo(
      value,
      9,
    );
  });

  it.each([
    [["mean(A) >= mean(B) + 0.001 >= mean(C) + 0.003"]],
    [["vol(A) >= 0.8 * vol(C)", "corr(A, C) = 0.2"]],
    [["vol(A) = 1.2%", "corr(A, B) >= 0.8", "mean(A) = -0.001", "es(C, 90%) = 3.2%"]],
    [["es(A, 95%) >= 0.9 * es(C, 95%)"]],
    [["corr(A, B) >= corr(A, C) + 0.2", "var(B, 95%) >= 4%"]],
    [["mean(A) = 0.001", "2 * mean(A) = 0.002", "var(A, 95%) <= 1%"]],
  ])("hold together: %j", (views) => {
    for (const { min = -1, max = 1, posterior } of applied(market, views).outcomes) {
      expect(posterior).toBeGreaterThan(min - 1e-8);
      expect(posterior).toBeLessThan(max + 1e-8);
    }
  });

  it("take a group as the average of its members", () => {
    const { meanLosses } = applied(market, ["annual mean(G) = 25%"], {
      groups: { G: ["A", "B"] },
      periodsPerYear: 250,
    }).scenarios;
    expect((meanLosses[0] + meanLosses[1]) / 2).toBeCloseTo(-0.001, 10);
  });

  it("say that a VaR is only the nearest loss", () => {
    const { scenarios, outcomes, diagnostics } = applied(market, ["var(A, 95%) = 2%"]);
    expect(reportOn(scenarios, "es:0.95").valueAtRisk).toBe(outcomes[0].posterior);
    expect(outcomes[0].posterior).toBeCloseTo(0.02, 3);
    expect(diagnostics.map(({ code }) => code)).toEqual(["view-not-exact"]);
    expect(applyViews(coin(), ["var(A, 95%) = 0.5"]).status).toBe("infeasible");
  });

  it("name those that conflict, and warn when few scenarios are left", () => {
    const conflict = ["mean(A) >= 0.002", "mean(A) <= 0.001"];
    expect(applyViews(market, ["vol(B) = 2%", ...conflict])).toMatchObject({
      status: "infeasible",
      conflict,
    });
    for (const view of ["mean(A) = 8%", "corr(A, B) = 1.1", "vol(A) = 20%", "es(A, 95%) = 1", "vol(A) = -1%"])
      expect(applyViews(market, ["mean(C) = 0", view])).toMatchObject({ conflict: [view] });
    expect(applied(market, ["mean(A) = 2.2%"]).diagnostics[0].code).toBe("few-effective-scenarios");
  });

  it.each([
    ["A = 1", "invalid-view"],
    ["mean(Z) = 0", "unknown-asset"],
    ["var(A) = 1", "invalid-view"],
    ["es(A, 95%) = 20% a year", "invalid-view"],
    ["mean(A) = 5% a year", "unknown-year"],
    ["mean(A", "invalid-view"],
  ])("refuse %s", (view, code) => {
    expect(() => applyViews(market, [view])).toThrow(expect.objectContaining({ code, path: ["views", 0] }));
  });
});

describe.skipIf(!hasOutsideData())("skfolio's entropy pooling", () => {
  const peer = (name: string) =>
    outsideJson("reference/peer-portfolios.json").cases.find((one) => one.name === name);
  const under = (views: string[]) => {
    const { assets, rows } = outsideReturns("stocks-20.csv", 1260);
    return applied(Scenarios.fromReturns(rows, { assets }), views);
  };
  const means = ["mean(AAPL) = 0.0002", "mean(JPM) >= mean(MSFT)"];

  it.each([
    ["entropy-mean-and-ranking", means],
    ["entropy-variance-and-correlation", ["variance(XOM) = 0.0006", "corr(KO, PEP) = 0.6"]],
  ])("%s", (name, views) => {
    const { scenarios, relativeEntropy } = under(views);
    // The reference misses its own correlation by 5e-6.
    expect(relativeEntropy).toBeCloseTo(peer(name).relative_entropy, 5);
    expect(
      largestDifference(Array.from(scenarios.probabilities ?? []), peer(name).probabilities),
    ).toBeLessThan(5e-7);
  });

  it("entropy-risk-budgeting-cvar", () => {
    const solution = riskBudget({ scenarios: under(means).scenarios, measure: expectedShortfall(0.95) });
    const weights = "weights" in solution ? solution.weights : [];
    expect(largestDifference(weights, peer("entropy-risk-budgeting-cvar").weights)).toBeLessThan(1e-4);
  });
});

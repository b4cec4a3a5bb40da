import { Random } from "@riskbudget/numerics";
import { applyViews } from "@riskbudget/portfolios";
import { allocate, Scenarios, type Strategy, strategyFrontier } from "@riskbudget/strategies";
import { describe, expect, it } from "vitest";

const random = new Random(1);
const rows = Array.from({ length: 400 }, () => {
  const market = random.normal();
  return [1, 2, 1.5].map((size) => 0.007 * size * (market + random.normal()));
});
const scenarios = Scenarios.fromReturns(rows, { assets: ["A", "B", "C"] });
const views = ["vol(A) = 1.3%"];

describe("a strategy's views", () => {
  it.each(["risk-budget", "min-risk", "gmv", "hrp"])("reach the objective %s", (objective) => {
    const applied = applyViews(scenarios, views);
    if (applied.status !== "optimal") throw new Error(applied.message);
    const { views: summary, ...solution } = allocate({ objective, views }, { scenarios });
    expect(summary?.relativeEntropy).toBe(applied.relativeEntropy);
    expect(solution).toEqual(allocate({ objective }, { scenarios: applied.scenarios }));
    expect(solution).not.toEqual(allocate({ objective }, { scenarios }));
  });

  it("are annual over the horizon", () => {
    const strategy = {
      views: ["mean(A) = 10% a year"],
      model: { name: "gaussian", horizon: 5, scenarios: 500 },
    };
    const frontier = strategyFrontier(strategy, { scenarios, rowsPerYear: 250 }, { points: 2 });
    expect("points" in frontier && frontier.assetReturns[0]).toBeCloseTo(0.002, 10);
    expect(() => allocate(strategy, { scenarios })).toThrow(
      expect.objectContaining({ code: "unknown-year" }),
    );
  });

  it("reach stochastic gradient, and may be on an asset with no budget", () => {
    const mandate = { budgets: { A: 0, B: 1, C: 1 } };
    const solution = allocate(
      { views, mandate, model: "gaussian", algorithm: { name: "sgd", draws: 20_000 } },
      { scenarios },
    );
    expect(solution.views?.outcomes[0].posterior).toBeCloseTo(0.013, 9);
  });

  it("are named if they cannot be met", () => {
    const conflict = ["mean(A) = 1"];
    for (const run of [allocate, strategyFrontier])
      expect(run({ views: conflict }, { scenarios })).toMatchObject({ status: "infeasible", conflict });
  });

  it.each<Strategy>([{ covariance: "oas" }, { uncertainty: {} }, { measure: "cdar:0.95" }])(
    "are refused with %j",
    (others) => {
      expect(() => allocate({ ...others, views }, { scenarios })).toThrow(
        expect.objectContaining({ option: "views" }),
      );
    },
  );

  it("are refused on moments", () => {
    expect(() => allocate({ views }, { moments: { covariance: [[1]] } })).toThrow(
      expect.objectContaining({ option: "views" }),
    );
  });
});

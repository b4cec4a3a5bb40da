import { gaussianExpectedShortfall } from "@riskbudget/measures";
import { riskBudget } from "@riskbudget/portfolios";
import { allocate, type ObjectiveProblem, registerObjective, Scenarios } from "@riskbudget/strategies";
import { describe, expect, it } from "vitest";

const moments = {
  assets: ["A", "B"],
  covariance: [
    [0.04, 0.006],
    [0.006, 0.01],
  ],
};
const withMeans = { ...moments, mean: { A: 0.08, B: 0.02 } };
const weightsOf = (solution) => solution.weights.map((weight) => Number(weight.toFixed(6)));

describe("allocate from moments", () => {
  it("budgets volatility by default, and sizes", () => {
    const solution = allocate({ name: "Two", sizing: { investment: 300 } }, { moments });
    expect(solution).toMatchObject({
      status: "optimal",
      measure: "volatility",
      name: "Two",
      investment: 300,
    });
    expect(weightsOf(solution)).toEqual([0.333333, 0.666667]);
  });

  it("takes ES as Gaussian, with the means unless they are removed", () => {
    const direct = riskBudget({ oracle: gaussianExpectedShortfall(withMeans, 0.9) });
    expect(allocate({ measure: "es:0.9" }, { moments: withMeans })).toMatchObject(direct);
    const demeaned = allocate({ measure: "es:0.9", demean: true }, { moments: withMeans });
    expect(weightsOf(demeaned)).toEqual([0.333333, 0.666667]);
  });

  it("gives a classical portfolio its risk and shares", () => {
    const solution = allocate({ objective: "gmv" }, { moments });
    expect(weightsOf(solution)).toEqual([0.105263, 0.894737]);
    expect(solution).toMatchObject({ shares: [expect.closeTo(2 / 19, 12), expect.closeTo(17 / 19, 12)] });
  });

  it.each([
    [{ model: "gaussian" }, "needs-scenarios", "model"],
    [{ uncertainty: {} }, "needs-scenarios", "uncertainty"],
    [{ algorithm: "sgd" }, "needs-scenarios", "algorithm"],
    [{ measure: "es+cdar" }, "unsupported-measure", "measure"],
  ])("refuses %j by name", (strategy, code, field) => {
    expect(() => allocate(strategy, { moments })).toThrow(expect.objectContaining({ code, path: [field] }));
  });

  it("serves a registered objective only if it says that it can", () => {
    const described = { label: "Mine", help: "Mine." };
    const solve = ({ source }: ObjectiveProblem) => riskBudget(source);
    registerObjective({ ...described, name: "on-rows", solve });
    registerObjective({ ...described, name: "on-either", fromMoments: true, solve });
    expect(() => allocate({ objective: "on-rows" }, { moments })).toThrow(/on-rows needs rows of returns/);
    expect(allocate({ objective: "on-either" }, { moments }).status).toBe("optimal");
  });

  it("refuses scenarios beside them", () => {
    const scenarios = Scenarios.fromReturns(moments.covariance);
    expect(() => allocate({}, { moments, scenarios })).toThrow(/not both/);
  });
});

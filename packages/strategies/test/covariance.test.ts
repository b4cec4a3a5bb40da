import { estimateCovariance } from "@riskbudget/models";
import { allocate, Scenarios, strategyFrontier } from "@riskbudget/strategies";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const assets = ["A", "B", "C", "D"];
const rows = Array.from({ length: 60 }, (_, t) =>
  assets.map(
    (_, i) => 0.001 * (i + 1) + 0.01 * (1 + i / 4) * (Math.sin(t * t * (i + 1)) + 0.6 * Math.cos(3 * t * t)),
  ),
);
const scenarios = Scenarios.fromReturns(rows, { assets });
const { moments, shrinkage } = estimateCovariance(scenarios, { covariance: "oas" });

describe("a strategy's covariance", () => {
  it.each([
    {},
    { measure: "es:0.95", mandate: { maxWeight: 0.28 } },
    ...["gmv", "msr", "mmv:2", "hrp", "herc", "inverse-risk", "min-risk", "max-diversification"].map(
      (objective) => ({ objective }),
    ),
  ])("gives what its moments give, under %j", (strategy) => {
    const solution = allocate({ ...strategy, covariance: "oas" }, { scenarios });
    expect(solution.status).toBe("optimal");
    expect(solution).toEqual({
      ...allocate(strategy, { moments }),
      covariance: { estimator: "oas", shrinkage },
    });
  });

  it("gives the rows' own volatility parity under the sample", () => {
    const [estimated, plain] = [{ covariance: "sample" }, { measure: "volatility" }].map((one) =>
      allocate(one, { scenarios }),
    );
    expect(largestDifference(estimated.weights, plain.weights)).toBeLessThan(1e-6);
  });

  it("is stated under the model gaussian too", () => {
    const model = { name: "gaussian", covariance: "oas", scenarios: 500 };
    expect(allocate({ model }, { scenarios }).covariance).toEqual({ estimator: "oas", shrinkage });
  });

  it("traces the frontier of its moments", () => {
    expect(strategyFrontier({ covariance: "oas" }, { scenarios }, { points: 3 })).toEqual({
      ...strategyFrontier({}, { moments }, { points: 3 }),
      covariance: { estimator: "oas", shrinkage },
    });
  });

  it("leaves cash with no budget out of the estimate", () => {
    const withCash = Scenarios.fromReturns(
      rows.map((row) => [0, ...row]),
      { assets: ["Cash", ...assets] },
    );
    const mandate = { budgets: { Cash: 0, A: 1, B: 1, C: 1, D: 1 } };
    const { weights } = allocate({ covariance: "oas", mandate }, { scenarios: withCash });
    expect(largestDifference(weights, [0, ...allocate({}, { moments }).weights])).toBeLessThan(1e-6);
  });

  it.each([
    [{ measure: "cdar:0.95" }, "measure", /cdar:0.95 has no closed form/],
    [{ model: "gaussian" }, "covariance", /takes the place of/],
    [{ model: { name: "historical", horizon: 5 } }, "covariance", /horizon/],
    [{ uncertainty: {} }, "uncertainty", /draws none/],
    [{ algorithm: "sgd" }, "algorithm", /draws none/],
    [{ covariance: "gerbre" }, "covariance", /gerber/],
    [{ covariance: { halfLife: 5 } }, "covariance", /needs a name/],
    [{ covariance: { name: "oas", halfLife: 5 } }, "covariance", /only to the exponential/],
  ])("refuses %j", (strategy, field, message) => {
    const error = thrownBy(() => allocate({ covariance: "oas", ...strategy }, { scenarios }));
    expect([error.path[0], error.message]).toEqual([field, expect.stringMatching(message)]);
  });

  it("refuses a matrix that is given, and a stress", () => {
    for (const data of [{ moments }, { scenarios, stress: true }])
      expect(thrownBy(() => allocate({ covariance: "oas" }, data)).code).toBe("needs-scenarios");
  });
});

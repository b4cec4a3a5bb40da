import { backtest, covarianceFacts } from "@riskbudget/backtest";
import { allocate } from "@riskbudget/strategies";
import { changed, largestDifference, randomHistory, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const history = randomHistory(120);
const run = (strategies, options) =>
  backtest({ history, strategies, window: 40, rebalance: { every: 20 }, ...options });
const under = (covariance) => ({ modelOptions: { covariance } });
const byHand = (strategy) => ({
  name: "by hand",
  weights: ({ scenarios }) => allocate(strategy, { scenarios }),
});
const apart = (first, second) => largestDifference(first.weights, second.weights);

describe("a backtest's covariance", () => {
  it("reaches the strategies that have no model, and says which", async () => {
    const own = [
      byHand({ covariance: "gerber" }),
      { ...byHand({ objective: "gmv", covariance: "gerber" }), name: "other" },
    ];
    const result = await run(
      ["sdrp", "gmv", ...own, "ew", "historical/es:0.9", "grp95", { measure: "es:0.9" }],
      under("gerber"),
    );
    const [sdrp, gmv, first, second] = result.strategies;
    // One starts warm and one cold, and a gap of 1e-10 fixes each to about its square root.
    expect(Math.max(apart(sdrp, first), apart(gmv, second))).toBeLessThan(2e-5);
    expect(covarianceFacts(result)).toEqual([
      ["Covariance", "gerber, estimated on each date, for sdrp, gmv, grp95 and gerber/es:0.9"],
    ]);
  });

  it("keeps the released estimators for the model gaussian where there is one, and warns", async () => {
    const [mixed, plain, alone] = [
      await run(["sdrp", "grp95"], under("ledoit-wolf")),
      await run(["sdrp"]),
      await run(["sdrp"], under("ledoit-wolf")),
    ];
    expect(mixed.strategies[0]).toEqual(plain.strategies[0]);
    expect(mixed.diagnostics).toMatchObject([{ code: "idle-covariance" }]);
    expect(apart(alone.strategies[0], plain.strategies[0])).toBeGreaterThan(1e-4);
  });

  it("refuses a half-life that reaches no strategy, and names those that it passes by", async () => {
    const strategies = ["ew", "sdrp", "historical/volatility"];
    const refused = await rejection(run(strategies, { modelOptions: { covariance: "oas", halfLife: 10 } }));
    expect(refused.message).toMatch(/`halfLife` has no effect/);
    const { diagnostics } = await run(strategies, { modelOptions: { halfLife: 10 } });
    expect(diagnostics).toMatchObject([
      { code: "idle-half-life", message: expect.stringMatching(/historical\/volatility, and not to sdrp:/) },
    ]);
  });

  it("passes on a half-life, and lets a strategy's own estimator hold", async () => {
    const result = await run(["sdrp", { name: "own", covariance: "oas" }], {
      modelOptions: { covariance: "exponential", halfLife: 10 },
    });
    expect(covarianceFacts(result).map(([, text]) => text)).toEqual([
      "exponential, half-life 10 rows, estimated on each date, for sdrp",
      expect.stringMatching(/^oas, mean shrinkage [\d.]+, estimated on each date, for own$/),
    ]);
    expect(result.diagnostics).toMatchObject([{ code: "own-setting" }]);
  });

  it("estimates over the assets of a changing universe, also under a mandate", async () => {
    const late = changed(history, (price, row, asset) => (asset === 2 && row < 45 ? Number.NaN : price));
    const options = { history: late, universe: "changing", mandate: { constraints: ["C <= 0.9"] } };
    const { strategies } = await run([{ covariance: "oas" }, byHand({ covariance: "oas" })], options);
    expect(strategies[0].failures).toEqual(strategies[1].failures);
    expect(strategies[0].weights[2]).toBe(0);
    expect(apart(...strategies)).toBeLessThan(1e-5);
  });

  it("gives the mean of its trades' shrinkage", async () => {
    const seen = [];
    const weights = ({ scenarios }) => {
      const solution = allocate({ covariance: "oas" }, { scenarios });
      seen.push(solution.covariance.shrinkage);
      return solution;
    };
    const { strategies } = await run(["sdrp", { name: "by hand", weights }], under("oas"));
    expect(strategies[0].meanShrinkage).toBeCloseTo(seen.reduce((a, b) => a + b) / seen.length, 12);
  });

  it("refuses a window that leaves the estimate singular on every date", async () => {
    const error = await rejection(run(["sdrp"], { window: 3, ...under("sample") }));
    expect([error.code, error.message]).toEqual(["window-too-short", expect.stringMatching(/at least 4/)]);
  });

  it("watches for drift under the estimate, so that the sample trades as the window does", async () => {
    const options = { rebalance: { drift: 0.03 } };
    const [estimated, plain] = (await run([{ covariance: "sample" }, "sdrp"], options)).strategies;
    expect(largestDifference(estimated.returns, plain.returns)).toBeLessThan(1e-7);
  });
});

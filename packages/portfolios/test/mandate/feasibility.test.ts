import { largestDifference } from "@riskbudget/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { covarianceVolatility, riskBudget } from "../../src/index.ts";

test("bounds alone give the answer that the linear programme gives, also where they add up to exactly 1", () => {
  const assets = ["A", "B", "C", "D"];
  const oracle = covarianceVolatility({
    assets,
    covariance: assets.map((_, i) => assets.map((_, j) => (i === j ? i + 1 : 0))),
  });
  const tenths = (max) => fc.array(fc.integer({ min: 0, max }), { minLength: 4, maxLength: 4 });
  const byName = (values) => Object.fromEntries(assets.map((asset, i) => [asset, values[i] / 10]));
  const total = (values) => values.reduce((sum, value) => sum + value);
  const seen = new Set();
  fc.assert(
    fc.property(tenths(4), tenths(3), (least, room) => {
      const most = least.map((value, i) => value + room[i]);
      const bounds = { minWeight: byName(least), maxWeight: byName(most) };
      const direct = riskBudget({ oracle, ...bounds });
      // This constraint can never bind, but it takes the check to the linear programme.
      const programmed = riskBudget({
        oracle,
        ...bounds,
        constraints: ["A - B <= 1"],
      });
      const status = total(least) <= 10 && total(most) >= 10 ? "optimal" : "infeasible";
      seen.add(status);
      expect([direct.status, programmed.status]).toEqual([status, status]);
      if (status === "optimal")
        expect(largestDifference(direct.weights, programmed.weights)).toBeLessThan(1e-5);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(seen.size).toBe(2);
});

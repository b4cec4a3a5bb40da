import { checkLpSolver } from "@riskbudget/core/conformance";
import { highs } from "@riskbudget/solver-highs";
import { expect, test } from "vitest";

test("highs passes the conformance suite", async () => {
  const solver = await highs();
  expect(() => checkLpSolver(solver)).not.toThrow();
});

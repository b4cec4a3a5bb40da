import { checkLpSolver } from "@riskbudget/core/conformance";
import { glpk } from "@riskbudget/solver-glpk";
import { expect, test } from "vitest";

test("glpk passes the conformance suite", async () => {
  const solver = await glpk();
  expect(() => checkLpSolver(solver)).not.toThrow();
});

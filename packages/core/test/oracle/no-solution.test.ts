import { expect, test } from "vitest";
import { diagnoseNoSolution, explainNoSolution } from "../../src/index.ts";

test("a volatile asset in which the measure sees no risk is named, as data and in words", () => {
  const oracle = { name: "own", assets: ["A", "B"], spreads: Float64Array.of(1, 1) };
  const witness = Float64Array.of(0, 1);
  const message =
    'No risk budgeting portfolio exists, because "B" has no positive risk under own. Leave it out, or give it a budget of 0.';
  expect(diagnoseNoSolution(oracle, witness, 0)).toEqual({
    code: "riskless-asset",
    message,
    assets: ["B"],
    severity: "error",
  });
  expect(explainNoSolution(oracle, witness, 0)).toBe(message);
});

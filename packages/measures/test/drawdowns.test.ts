import { parseMeasure } from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { evaluate, LOSSES, MASSES, spaceOf } from "./support.ts";

const DRAWDOWNS = [1.5, 0, 0.5, 4.5, 3.5, 6, 5.5, 8.5, 5.5, 6.5, 6.75, 5.5];

describe("a drawdown measure", () => {
  it.each([
    ["max-drawdown", 8.5],
    ["average-drawdown", DRAWDOWNS.reduce((sum, depth) => sum + depth) / 12],
    ["ulcer", Math.hypot(...DRAWDOWNS) / Math.sqrt(12)],
    ["cdar:0.75", (8.5 + 6.75 + 6.5) / 3],
    ["edar:0.7", 7.668021789159617],
  ])("%s reads the falls of the summed returns from their peak", (text, expected) => {
    expect(evaluate(parseMeasure(text), LOSSES).risk).toBeCloseTo(expected, 11);
  });

  it("puts the deepest drawdown down to the periods from its peak to its trough", () => {
    expect(evaluate(parseMeasure("max-drawdown"), LOSSES).weights).toEqual([
      0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0,
    ]);
  });

  it("counts a loss in the first period", () => {
    expect(evaluate(parseMeasure("max-drawdown"), [2, -5, 1]).risk).toBe(2);
  });

  it.each(["max-drawdown", "average-drawdown", "ulcer", "cdar", "edar", "demeaned(ulcer)", "es+cdar"])(
    "%s refuses simulated scenarios and unequal probabilities",
    (text) => {
      const refusal = (space) => thrownBy(() => parseMeasure(text).prepare(space));
      expect(refusal({ ...spaceOf(12), simulated: true })).toMatchObject({
        code: "not-a-path",
        message: expect.stringContaining("simulated"),
      });
      expect(refusal(spaceOf(12, MASSES))).toMatchObject({
        code: "not-a-path",
        message: expect.stringContaining("unequal probabilities"),
      });
    },
  );
});

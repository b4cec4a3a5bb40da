import {
  conditionalDrawdownAtRisk,
  entropicDrawdownAtRisk,
  entropicValueAtRisk,
  expectedShortfall,
  expectedShortfallRange,
  expectile,
  higherMoment,
} from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { spaceOf } from "./support.ts";

const WITH_TAIL = [
  expectedShortfall,
  entropicValueAtRisk,
  expectedShortfallRange,
  conditionalDrawdownAtRisk,
  entropicDrawdownAtRisk,
];

describe("a level", () => {
  it.each([...WITH_TAIL, higherMoment, expectile])("outside [0, 1) is refused by %o", (make) => {
    for (const level of [-0.1, 1, Number.NaN, "0.95", undefined])
      expect(thrownBy(() => make(level))).toMatchObject({ code: "invalid-level" });
    expect(() => make(95)).toThrow("Did you mean 0.95?");
  });

  it("below a half is refused for an expectile, which would not be convex", () => {
    expect(() => expectile(0.1)).toThrow(/convex.*Did you mean 0\.9\?/);
  });

  it.each(WITH_TAIL)("draws warnings from %o", (make) => {
    expect(make(0.95).warnings(spaceOf(200))).toEqual([]);
    expect(make(0.95).warnings(spaceOf(199))).toEqual([expect.stringContaining("only 9.95 of the 199")]);
    expect(make(0.05).warnings(spaceOf(200))).toEqual([expect.stringMatching(/tail probability.*use 0\.95/)]);
  });

  it("warns when a few scenarios hold nearly all the probability", () => {
    const masses = Array.from({ length: 1000 }, (_, j) => (j < 20 ? 1e6 : 1));
    expect(expectedShortfall(0.95).warnings(spaceOf(1000, masses))).toHaveLength(1);
  });

  it("reaches deeper into the tail under a higher moment", () => {
    expect(higherMoment(0.9).warnings(spaceOf(1000))).toEqual([]);
    expect(higherMoment(0.95).warnings(spaceOf(1000))).toEqual([expect.stringContaining("2.5 of the 1000")]);
  });
});

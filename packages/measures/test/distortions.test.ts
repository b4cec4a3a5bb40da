import { distortion, dualPower, exponential, power, wang } from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { evaluate, spaceOf } from "./support.ts";

describe("a distortion", () => {
  it("is Expected Shortfall when it is a ramp", () => {
    expect(
      evaluate(
        distortion((u) => Math.min(1, 4 * u)),
        [3, 1, 4, 0, 2],
      ).risk,
    ).toBeCloseTo(3.8, 14);
  });

  it("splits an increment equally among tied losses", () => {
    expect(evaluate(distortion(Math.sqrt), [7, 1, 1, 1]).weights).toEqual([1 / 2, 1 / 6, 1 / 6, 1 / 6]);
  });

  it.each([
    ["is convex", (u) => u * u, /concave/],
    ["is a step, as VaR's is", (u) => Number(u > 0.05), /concave/],
    ["does not start at 0", (u) => 0.5 + u / 2, /from 0\.5 to 1/],
    ["does not end at 1", (u) => u / 2, /from 0 to 0\.5/],
    ["overshoots 1", (u) => 4 * u - 3 * u * u, /not fall/],
    ["gives NaN", (u) => (u === 0.5 ? Number.NaN : u), /g\(0\.5\) is NaN/],
    ["is no function", 0.5, /must be a function/],
  ])("is refused if it %s", (_, g, message) => {
    expect(thrownBy(() => distortion(g))).toMatchObject({
      code: "invalid-distortion",
      message: expect.stringMatching(message),
    });
  });

  it("is refused for a dent that only the scenarios' own probabilities touch", () => {
    const dented = distortion((u) => (Math.abs(u - 1 / 3) < 1e-6 ? 0.1 : u));
    expect(() => dented.prepare(spaceOf(3))).toThrow(/concave/);
  });

  it.each([
    [power, 0],
    [power, 1.5],
    [wang, -1],
    [dualPower, 0.5],
    [exponential, 0],
    [exponential, Infinity],
    [wang, "1"],
  ])("%o refuses the parameter %o", (make, parameter) =>
    expect(thrownBy(() => make(parameter))).toMatchObject({ code: "invalid-distortion" }),
  );

  it("takes extreme parameters, which approach the worst loss", () => {
    for (const measure of [power(1e-9), wang(40), dualPower(1e6), exponential(1e6)])
      expect(evaluate(measure, [1, 2, 3], [1, 5, 1]).risk).toBeCloseTo(3, 7);
  });
});

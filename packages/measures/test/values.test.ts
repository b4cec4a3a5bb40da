import { parseMeasure } from "@riskbudget/measures";
import { normalQuantile } from "@riskbudget/numerics/distributions";
import { describe, expect, it } from "vitest";
import { evaluate, LOSSES, MASSES } from "./support.ts";

// From each measure's definition in numpy and scipy (minimisations, survival integrals and double sums, where the
// package uses scenario weights), with equal probabilities and with MASSES.
const SCIPY = [
  ["es:0.7", 2.888888888889, 1.888888888889],
  ["evar:0.7", 3.306196868334, 2.688320851556],
  ["higher-moment:0.5", 3.270416499867, 2.461859948032],
  ["higher-moment:0.3:3", 2.981424523676, 2.196473908771],
  ["higher-moment:0.6:1.5", 3.209904507232, 2.327151577944],
  ["expectile:0.9", 2.25, 1.473214285714],
  ["worst", 4, 4],
  ["lpm:1", 1.0625, 0.625],
  ["lpm:2", 1.703244452997, 1.231107225225],
  ["lpm:3.5", 2.24896199081, 1.847947136442],
  ["power:0.5", 1.620656629819, 0.9981128839932],
  ["power:0.3", 2.367942413578, 1.861697126361],
  ["wang:1", 2.283874746745, 1.592721014924],
  ["dual-power:5", 2.795279546039, 1.965787220394],
  ["exponential:10", 3.358638708963, 2.685325636931],
  ["volatility", 2.100685313863, 1.838472704192],
  ["mad", 1.666666666667, 1.460069444444],
  ["semideviation", 1.518821313328, 1.380417249023],
  ["gini", 2.507575757576, 2.096014492754],
  ["es-range:0.7", 4.791666666667, 4.069444444444],
  ["demeaned(evar:0.7)", 2.889530201668, 2.917487518223],
  ["demeaned(lpm:2)", 1.454160697218, 1.351352578164],
];

// The same in plain Python, with each row repeated by its mass: bisections, and sums of Expected Shortfalls.
const PYTHON = [
  ["rlvar:0.7", 3.409796690628, 2.913486187823],
  ["tail-gini:0.7", 3.351800194697, 2.544688306159],
  ["tail-gini-range:0.7", 5.675069753812, 5.134156896439],
  ["range", 7, 7],
  ["kurtosis", 2.421475591766, 2.322817005541],
  ["semikurtosis", 2.091771923682, 2.134909845304],
];

describe("the value of each measure", () => {
  it.each([...SCIPY, ...PYTHON])("%s agrees with its definition", (text, equal, weighted) => {
    expect(evaluate(parseMeasure(text), LOSSES).risk).toBeCloseTo(equal, 11);
    expect(evaluate(parseMeasure(text), LOSSES, MASSES).risk).toBeCloseTo(weighted, 11);
  });

  const grid = Array.from({ length: 50_000 }, (_, j) => 3 + 2 * normalQuantile((j + 0.5) / 50_000));
  it.each([
    ["wang:0.7", 3 + 2 * 0.7],
    ["dual-power:2", 3 + 2 / Math.sqrt(Math.PI)],
    ["mad", 2 * Math.sqrt(2 / Math.PI)],
    ["semideviation", Math.SQRT2],
    ["gini", 4 / Math.sqrt(Math.PI)],
    ["es-range:0.5", 4 * Math.sqrt(2 / Math.PI)],
  ])("%s of a Gaussian loss approaches its formula", (text, exact) => {
    expect(evaluate(parseMeasure(text), grid).risk).toBeCloseTo(exact, 3);
  });

  it.each(["es:0", "evar:0", "higher-moment:0", "expectile:0.5", "power:1", "wang:0", "dual-power:1"])(
    "%s is the expected loss",
    (text) => expect(evaluate(parseMeasure(text), LOSSES).risk).toBeCloseTo(5 / 12, 12),
  );

  it.each(["es:0.95", "evar:0.95", "higher-moment:0.75"])(
    "%s is the worst loss when its tail is less than one scenario",
    (text) => {
      expect(evaluate(parseMeasure(text), LOSSES)).toEqual({
        risk: 4,
        weights: LOSSES.map((loss) => Number(loss === 4)),
      });
    },
  );

  it.each(["volatility", "mad", "semideviation", "gini", "demeaned(es:0.7)"])(
    "%s loses no digits to a large mean",
    (text) => {
      const shifted = LOSSES.map((loss) => loss + 2 ** 30);
      const measure = parseMeasure(text);
      expect(evaluate(measure, shifted).risk).toBeCloseTo(evaluate(measure, LOSSES).risk, 12);
    },
  );

  it("a higher-moment measure tends to Expected Shortfall as its order falls to 1", () => {
    const { risk, weights } = evaluate(parseMeasure("higher-moment:0.75:1.000001"), [0, 1, 2, 3, 4]);
    expect(risk).toBeCloseTo(3.8, 5);
    expect(weights[3]).toBeCloseTo(0.2, 5);
  });

  it("a partial moment of a high order does not overflow", () => {
    expect(evaluate(parseMeasure("lpm:400"), [1e6, -1]).risk).toBeCloseTo(1e6 * 0.5 ** (1 / 400), 6);
  });
});

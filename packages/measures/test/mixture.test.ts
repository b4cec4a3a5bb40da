import {
  covarianceVolatility,
  demeaned,
  expectedShortfall,
  mixture,
  parseMeasure,
  worst,
} from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { evaluate, spaceOf } from "./support.ts";

describe("a mixture", () => {
  it("adds its parts up with the weights as given", () => {
    const measure = mixture([
      { measure: expectedShortfall(0.75), weight: 2 },
      { measure: worst(), weight: 0.5 },
    ]);
    expect(evaluate(measure, [0, 1, 2, 3, 4]).risk).toBeCloseTo(2 * 3.8 + 0.5 * 4, 13);
  });

  it("declares a decomposition only if it is made of shortfalls alone", () => {
    expect(parseMeasure("0.5*es:0.9+2*(0.25*es:0.99)+0*mad").decomposition).toEqual({
      kind: "shortfall",
      parts: [
        { level: 0.9, weight: 0.5 },
        { level: 0.99, weight: 0.5 },
      ],
    });
    for (const text of ["es+mad", "es+evar", "es+cdar", "es+demeaned(es)"])
      expect(parseMeasure(text).decomposition).toBeUndefined();
  });

  it("is smooth only if every part is", () => {
    expect([parseMeasure("evar+volatility").smooth, parseMeasure("es+volatility").smooth]).toEqual([
      true,
      false,
    ]);
  });

  it("gives each of its parts' warnings once", () => {
    expect(parseMeasure("es:0.99+evar:0.99+mad").warnings(spaceOf(100))).toHaveLength(1);
  });

  it.each([
    [[]],
    [undefined],
    [[worst()]],
    [[{ measure: worst(), weight: 0 }]],
    [[{ measure: worst(), weight: -1 }]],
    [[{ measure: worst(), weight: Number.NaN }]],
    [[{ measure: "es", weight: 1 }]],
  ])("refuses the parts %j", (parts) => {
    expect(thrownBy(() => mixture(parts))).toMatchObject({ code: "invalid-measure" });
  });
});

describe("a demeaned measure", () => {
  it("takes the mean loss off both the risk and the VaR", () => {
    const measure = demeaned(expectedShortfall(0.75));
    expect(evaluate(measure, [0, 1, 2, 3, 4]).risk).toBeCloseTo(3.8 - 2, 14);
    expect(measure.valueAtRisk(Float64Array.of(0, 1, 2, 3, 4), spaceOf(5))).toBeCloseTo(3 - 2, 14);
  });

  it("finds drawdowns in a path that only gains", () => {
    expect(evaluate(parseMeasure("demeaned(max-drawdown)"), [-1, -1, -4]).risk).toBeCloseTo(2, 14);
  });

  it("cannot be made of a closed form", () => {
    expect(() => demeaned(covarianceVolatility({ covariance: [[1]] }))).toThrow(/a measure over scenarios/);
  });
});

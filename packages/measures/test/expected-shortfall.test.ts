import { expectedShortfall } from "@riskbudget/measures";
import { largestDifference } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate, spaceOf } from "./support.ts";

describe("Expected Shortfall", () => {
  it("counts the scenario at the boundary in part", () => {
    const { risk, weights } = evaluate(expectedShortfall(0.75), [0, 1, 2, 3, 4]);
    expect(risk).toBeCloseTo(3.8, 14);
    expect(largestDifference(weights, [0, 0, 0, 0.2, 0.8])).toBeLessThan(1e-15);
  });

  it("shares the boundary among tied scenarios by their probabilities", () => {
    const { weights } = evaluate(expectedShortfall(0.7), [5, 2, 2, 0], [1, 1, 3, 5]);
    expect(largestDifference(weights, [1 / 3, 1 / 6, 1 / 2, 0])).toBeLessThan(1e-15);
  });

  it("takes exactly 63 of 1,260 scenarios at level 0.95, although 1 − 0.95 is no exact double", () => {
    const losses = Float64Array.from({ length: 1260 }, (_, j) => j);
    const measure = expectedShortfall(0.95);
    expect(evaluate(measure, losses).weights.filter((weight) => weight > 0)).toHaveLength(63);
    expect(measure.valueAtRisk(losses, spaceOf(1260))).toBe(1196);
  });

  it("gives as VaR the least loss whose cumulative probability reaches the level", () => {
    const scenario = fc.tuple(fc.integer({ min: -5, max: 5 }), fc.integer({ min: 1, max: 4 }));
    fc.assert(
      fc.property(
        fc.array(scenario, { minLength: 1 }),
        fc.integer({ min: 1, max: 19 }),
        (rows, twentieths) => {
          const repeated = rows.flatMap(([loss, mass]) => Array(mass).fill(loss)).sort((a, b) => a - b);
          const expected = repeated[Math.ceil((twentieths * repeated.length) / 20) - 1];
          const { valueAtRisk } = expectedShortfall(twentieths / 20);
          const space = spaceOf(
            rows.length,
            rows.map(([, mass]) => mass),
          );
          expect(
            valueAtRisk(
              Float64Array.from(rows, ([loss]) => loss),
              space,
            ),
          ).toBe(expected);
          expect(valueAtRisk(Float64Array.from(repeated), spaceOf(repeated.length))).toBe(expected);
        },
      ),
    );
  });
});

import { expect, test } from "vitest";
import { Valuation } from "../src/programme/valuation.ts";

test("a point that lies below a bound has broken a constraint, so nothing is proven of it", () => {
  const oracle = { assets: ["A"], spreads: Float64Array.of(1) };
  const valuation = new Valuation({ oracle } as never, { logarithms: [], fixedSize: true } as never);
  const gapAt = (risk: number): number =>
    valuation.certificate(
      { value: risk, risk, positions: Float64Array.of(1) } as never,
      { value: 1, charge: 0 } as never,
    ).gap;
  expect(gapAt(1.25)).toBeCloseTo(0.2, 12);
  expect(gapAt(1 - 1e-12)).toBeLessThan(1e-14);
  expect(gapAt(0.995)).toBe(1);
});

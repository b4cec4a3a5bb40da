import { expect, test } from "vitest";
import { expectedShortfall } from "../src/index.ts";

test("a tail is found even where every sampled scenario is in it", () => {
  // Of 1,000 scenarios every tenth is sampled. Those 100 lose 1 and the rest nothing, so the worst 20% lose 0.5.
  const losses = Float64Array.from({ length: 1000 }, (_, j) => (j % 10 === 0 ? 1 : 0));
  const space = { count: 1000, probabilities: undefined, simulated: false };
  const measure = expectedShortfall(0.8);
  expect(measure.prepare(space)(losses, new Float64Array(1000))).toBeCloseTo(0.5, 14);
  expect(measure.valueAtRisk(losses, space)).toBe(0);
});

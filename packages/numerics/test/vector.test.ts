import { expect, test } from "vitest";
import { normalised, sum } from "../src/index.ts";

test("a sum loses nothing to cancellation or to many terms", () => {
  expect(sum([1, 1e100, 1, -1e100])).toBe(2);
  expect(sum(new Float64Array(1e6).fill(0.1))).toBe(1e5);
});

test("normalised values keep their proportions", () => {
  expect([...normalised([1, 0, 3])]).toEqual([0.25, 0, 0.75]);
});

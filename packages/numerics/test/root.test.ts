import { expect, test } from "vitest";
import { findRoot } from "../src/index.ts";

const open = { low: -Infinity, high: Infinity, tolerance: 1e-14, stride: 10 };

test.each([
  ["x³ − 2", (x) => ({ value: x ** 3 - 2, slope: 3 * x * x }), 0, Math.cbrt(2)],
  [
    "arctan, on which plain Newton diverges",
    (x) => ({ value: Math.atan(x - 1), slope: 1 / (1 + (x - 1) ** 2) }),
    30,
    1,
  ],
  ["a jump", (x) => ({ value: x < Math.PI ? -1 : 1, slope: 0 }), -40, Math.PI],
])("finds the root of %s", (_, evaluate, start, root) => {
  const { x, step } = findRoot(evaluate, { ...open, start });
  expect(x + step).toBeCloseTo(root, 13);
});

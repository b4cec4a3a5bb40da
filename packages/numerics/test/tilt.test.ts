import { largestRelativeDifference } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { Random, sum, tilt } from "../src/index.ts";
import { tiltInJavaScript } from "../src/tilt.ts";

test("the weights are those of Math.exp to a few units in the last place, and the sums are their moments", () => {
  const random = new Random(1);
  const values = Float64Array.from({ length: 20_000 }, (_, j) =>
    j < 2 ? -200 * j : -200 * random.uniform() ** 3,
  );
  const out = new Float64Array(values.length);
  const sums = tilt(
    values,
    values.map(() => 0.5),
    0,
    1,
    out,
  );
  expect(
    largestRelativeDifference(
      out,
      values.map((y) => 0.5 * Math.exp(y)),
    ),
  ).toBeLessThan(3 * Number.EPSILON);
  expect(
    largestRelativeDifference(
      sums,
      [0, 1, 2, 3].map((k) => sum(values.map((y) => 0.5 * Math.exp(y) * y ** k))),
    ),
  ).toBeLessThan(1e-12);
});

test("values above the top, or far below it, get no weight", () => {
  const out = Float64Array.of(9, 9, 9);
  tilt(Float64Array.of(2, 1, -200), Float64Array.of(1, 1, 1), 1, 1, out);
  expect([...out]).toEqual([0, 1, 0]);
});

test.each([128, 129, 2049, 5000])("both engines give the same bits on %i values", (count) => {
  const random = new Random(count);
  const values = Float64Array.from({ length: count }, () => 1.1 - 90 * random.uniform() ** 3);
  values.set([Number.NaN, Number.NEGATIVE_INFINITY, 1], 7);
  const factors = values.map((_, j) => (j % 9 === 0 ? 0 : random.uniform()));
  const [out, expected] = [new Float64Array(count), new Float64Array(count)];
  expect(tilt(values, factors, 1, 2.7, out)).toEqual(tiltInJavaScript(values, factors, 1, 2.7, expected));
  expect(out).toEqual(expected);
});

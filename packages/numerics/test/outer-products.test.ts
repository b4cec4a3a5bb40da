import { expect, test } from "vitest";
import { Random, sumOfOuterProducts } from "../src/index.ts";

test.each([
  [1, 1],
  [70, 23],
  [1, 24],
  [64, 25],
  [131, 38],
])("the outer products of %i rows of %i have the bits of a plain loop", (count, size) => {
  const random = new Random(size);
  const rows = new Float64Array(count * size).map(() => (random.uniform() < 0.1 ? 0 : random.normal()));
  const masses = new Float64Array(count).map((_, row) => (row % 7 === 3 ? 0 : random.uniform()));
  const expected = new Float64Array(size * size).map((_, at) => {
    const [j, i] = [Math.floor(at / size), at % size].sort((a, b) => a - b);
    return masses.reduce((sum, mass, row) => sum + mass * rows[row * size + i] * rows[row * size + j], 0);
  });
  const total = sumOfOuterProducts(count, size, (first, values, weights) => {
    values.set(rows.subarray(first * size, first * size + values.length));
    weights.set(masses.subarray(first, first + weights.length));
  });
  expect(total).toEqual(expected);
});

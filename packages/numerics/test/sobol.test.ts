import { expect, test } from "vitest";
import { Random, sobolCoordinate } from "../src/index.ts";

const cellsOf = (count: number, cell: (point: number) => number): number =>
  new Set(Array.from({ length: count }, (_, point) => cell(point))).size;

test.each([0, 1, 2, 17, 1023])("dimension %i has one of 2ᵐ points in each of 2ᵐ intervals", (dimension) => {
  const coordinate = sobolCoordinate(dimension, new Random(3, dimension));
  for (const count of [2, 64, 4096])
    expect(cellsOf(count, (point) => Math.floor(count * coordinate(point)))).toBe(count);
});

test("the first two dimensions have one point in every box of the same area", () => {
  const [x, y] = [0, 1].map((dimension) => sobolCoordinate(dimension, new Random(5, dimension)));
  for (let wide = 1; wide <= 1024; wide *= 2) {
    const high = 1024 / wide;
    expect(cellsOf(1024, (k) => high * Math.floor(wide * x(k)) + Math.floor(high * y(k)))).toBe(1024);
  }
});

test("over scramblings, a point is uniform", () => {
  const values = Array.from({ length: 4000 }, (_, seed) => sobolCoordinate(2, new Random(seed))(0));
  const distances = values.sort((a, b) => a - b).map((value, k) => Math.abs(value - k / values.length));
  // Kolmogorov's critical value at 0.1%.
  expect(Math.max(...distances)).toBeLessThan(1.95 / Math.sqrt(values.length));
});

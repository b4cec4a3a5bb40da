import { expect, test } from "vitest";
import { dot, Random, sobolCoordinate } from "../src/index.ts";

const cellsOf = (count: number, cell: (point: number) => number): number =>
  new Set(Array.from({ length: count }, (_, point) => cell(point))).size;

test.each([0, 1, 2, 17, 31])("dimension %i has one of 2ᵐ points in each of 2ᵐ intervals", (dimension) => {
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

test("no two of the first 32 dimensions are correlated over 512 points", () => {
  const columns = Array.from({ length: 32 }, (_, dimension) => {
    const coordinate = sobolCoordinate(dimension, new Random(1, dimension));
    return Float64Array.from({ length: 512 }, (_, point) => coordinate(point) - 0.5);
  });
  const correlations = columns.flatMap((x, i) => columns.slice(0, i).map((y) => (12 * dot(x, y)) / 512));
  // Independent draws have a standard deviation of 1/√512, or 0.044.
  expect(Math.sqrt(dot(correlations, correlations) / correlations.length)).toBeLessThan(0.022);
});

test("over scramblings, a point is uniform", () => {
  const values = Array.from({ length: 4000 }, (_, seed) => sobolCoordinate(2, new Random(seed))(0));
  const distances = values.sort((a, b) => a - b).map((value, k) => Math.abs(value - k / values.length));
  // Kolmogorov's critical value at 0.1%.
  expect(Math.max(...distances)).toBeLessThan(1.95 / Math.sqrt(values.length));
});

import { expect, test } from "vitest";
import { dot, symmetricEigen } from "../src/index.ts";

const matrixOf = (size: number, entry: (i: number, j: number) => number): Float64Array =>
  Float64Array.from({ length: size * size }, (_, at) => entry(Math.floor(at / size), at % size));

test("the second difference has the eigenvalues 2 + 2·cos(kπ/(n + 1))", () => {
  const { values } = symmetricEigen(
    matrixOf(9, (i, j) => [2, -1][Math.abs(i - j)] ?? 0),
    9,
  );
  for (const [k, value] of values.entries())
    expect(value).toBeCloseTo(2 + 2 * Math.cos(((k + 1) * Math.PI) / 10), 13);
});

test.each<[string, number, (i: number, j: number) => number]>([
  ["one number", 1, () => -3],
  ["zeros", 3, () => 0],
  ["a swap", 2, (i, j) => Number(i !== j)],
  ["rank one", 40, () => 1],
  ["repeated values", 12, (i, j) => (i === j ? 1 : 0.3)],
  ["Hilbert's", 20, (i, j) => 1 / (i + j + 1)],
  ["an indefinite one", 30, (i, j) => Math.sin(i * j + i + j)],
])("orthonormal vectors rebuild %s", (_, size, entry) => {
  const { values, vectors } = symmetricEigen(matrixOf(size, entry), size);
  expect(Array.from(values)).toEqual(Array.from(values).sort((a, b) => b - a));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      expect(dot(vectors[i], vectors[j])).toBeCloseTo(Number(i === j), 12);
      const rebuilt = vectors.reduce((total, vector, k) => total + values[k] * vector[i] * vector[j], 0);
      expect(rebuilt).toBeCloseTo(entry(i, j), 12);
    }
  }
});

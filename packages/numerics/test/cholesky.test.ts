import { largestDifference } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { dot, GrowingCholesky, isClearlyDefinite, Random, semidefiniteFactor } from "../src/index.ts";

const vectors = (random, count, length) =>
  Array.from({ length: count }, () => Float64Array.from({ length }, () => random.normal()));
const gram = (rows) => Float64Array.from(rows.flatMap((left) => rows.map((right) => dot(left, right))));

test.each([8, 3])(
  "a matrix of rank %i is rebuilt from its factor, whatever the scale of its rows",
  (rank) => {
    const scales = [1, 1e-8, 1e6, 1, 0.1, 1e-3, 5, 1e4];
    const matrix = gram(
      vectors(new Random(rank), 8, rank).map((row, i) => row.map((value) => value * scales[i])),
    );
    const found = semidefiniteFactor(matrix, 8);
    const rebuilt = gram(scales.map((_, i) => found.factor.subarray(8 * i, 8 * i + 8)));
    const unscaled = (values) => values.map((value, k) => value / (scales[k >> 3] * scales[k & 7]));
    expect(found.rank).toBe(rank);
    expect(largestDifference(unscaled(rebuilt), unscaled(matrix))).toBeLessThan(1e-12);
  },
);

test.each([[[1, 2, 2, 1]], [[0, 1, 1, 0]], [[-1, 0, 0, 1]], [[1, Number.NaN, Number.NaN, 1]]])(
  "%j has no factor",
  (matrix) => {
    expect(semidefiniteFactor(Float64Array.from(matrix), 2)).toBeUndefined();
  },
);

test("a growing factor still solves its system after rows come and go", () => {
  const random = new Random(1);
  const factor = new GrowingCholesky();
  const rows = [];
  for (const row of vectors(random, 90, 120)) {
    factor.append(
      Float64Array.from(rows, (other) => dot(other, row)),
      dot(row, row),
      0,
    );
    rows.push(row);
    if (rows.length > 1 && random.uniform() < 0.4) {
      const index = random.integer(rows.length);
      factor.remove(index);
      rows.splice(index, 1);
    }
    const [solution] = vectors(random, 1, rows.length);
    const image = Float64Array.from(rows, (left) =>
      dot(
        rows.map((right) => dot(left, right)),
        solution,
      ),
    );
    factor.solve(image);
    expect(largestDifference(image, solution)).toBeLessThan(1e-12);
  }
});

test.each([1, 5, 64, 150])(
  "a matrix of size %i is clearly definite until one direction loses its variance",
  (size) => {
    const random = new Random(size);
    const rows = vectors(random, size, size + 10);
    expect(isClearlyDefinite(gram(rows), size)).toBe(true);
    // The first row's variance is then a hair below, or above, what the others explain.
    rows[0] = rows
      .slice(1)
      .reduce((total, row) => total.map((value, k) => value + row[k]), new Float64Array(size + 10));
    const nudged = (change) => gram(rows).map((value, k) => (k === 0 ? value + change : value));
    expect([-1e-3, 1e-3].map((change) => isClearlyDefinite(nudged(change), size))).toEqual([false, true]);
  },
);

// With a correlation of c between every pair, the least eigenvalue is 1 + (size − 1)·c.
test.each([47, 48, 49, 50, 51, 131])("the edge of definiteness is found at size %i, in any units", (size) => {
  const scale = (i: number): number => (i % 3 === 0 ? -1 : 1) * 10 ** ((i % 7) - 3);
  const withLeast = (eigenvalue: number): Float64Array =>
    new Float64Array(size * size).map((_, at) => {
      const [i, j] = [Math.floor(at / size), at % size];
      return scale(i) * scale(j) * (i === j ? 1 : (eigenvalue - 1) / (size - 1));
    });
  expect([1e-9, -1e-9, 1e-9].map((least) => isClearlyDefinite(withLeast(least), size))).toEqual([
    true,
    false,
    true,
  ]);
});

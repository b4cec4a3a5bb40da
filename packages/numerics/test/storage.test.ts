import { describe, expect, test } from "vitest";
import { Matrix, Random, StreamedMatrix } from "../src/index.ts";
import { workerThreads } from "../src/node/index.ts";
import { everyResult, randomMatrix } from "./support.ts";

const streamed = (matrix, extra = {}) =>
  new StreamedMatrix(matrix.rows, matrix.columns, {
    read: (list, values) => list.forEach((row, k) => void values.set(matrix.row(row), k * matrix.columns)),
    ...extra,
  });

describe.each([
  [30_001, 7],
  [4097, 2],
  [3, 5],
  [1300, 901],
])("%i rows of %i columns", (rows, columns) => {
  const plain = randomMatrix(rows, columns);
  const expected = everyResult(plain, rows, columns);

  test("give the same bits when streamed", () => {
    expect(everyResult(streamed(plain), rows, columns)).toEqual(expected);
  });

  test.each([1, 2, 3])("give the same bits on %i threads", (count) => {
    const matrix = randomMatrix(rows, columns, { threads: workerThreads(count) });
    expect(everyResult(matrix, rows, columns)).toEqual(expected);
    matrix.dispose();
  });
});

test("blocks of whole pieces change no bit", () => {
  expect(everyResult(randomMatrix(30_001, 3, { blockRows: 8192 }), 30_001, 3)).toEqual(
    everyResult(randomMatrix(30_001, 3), 30_001, 3),
  );
});

test("a streamed matrix reads each row once for its moments, and only the weighted rows for Xᵀq", () => {
  const [read, shares] = [[], []];
  const store = streamed(randomMatrix(10_000, 2), {
    read: (list) => read.push(...list),
    onProgress: (share) => shares.push(share),
  });
  store.moments();
  expect(read.splice(0)).toEqual(Array.from({ length: 10_000 }, (_, row) => row));
  expect(shares).toEqual([0, 0.4096, 0.8192, 1]);
  store.multiplyTransposed(new Float64Array(10_000).fill(1, 9000, 9002), new Float64Array(2));
  expect(read).toEqual([9000, 9001]);
});

test("a variance survives a mean far larger than the spread, and pieces without probability", () => {
  const random = new Random(1);
  const matrix = new Matrix(16_384, 1);
  // The last three pieces alternate about 10⁶ − 1, 10⁶ and 10⁶ + 1, so the variance is 1 + 2/3.
  for (let row = 0; row < 16_384; row++)
    matrix.row(row)[0] = row < 4096 ? 1e9 * random.normal() : 1e6 + (row >> 12) - 2 + (row % 2 ? 1 : -1);
  const { variances } = matrix.moments(new Float64Array(16_384).fill(1 / 12_288, 4096));
  expect(variances[0]).toBeCloseTo(5 / 3, 7);
});

import { largestDifference } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Matrix, Random } from "../src/index.ts";

function filled(rows, columns, options, draw) {
  const matrix = new Matrix(rows, columns, options);
  const cells = Array.from({ length: rows }, () => Array.from({ length: columns }, draw));
  for (const [j, row] of cells.entries()) matrix.row(j).set(row);
  return { matrix, cells };
}

const shapes = fc.record({
  rows: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(4095, 4097, 8200)),
  columns: fc.integer({ min: 1, max: 11 }),
  blockRows: fc.constantFrom(undefined, 4099, 1500),
  seed: fc.nat(),
});

describe.each(["webassembly", "javascript"])("the %s engine", (engine) => {
  test("is the one in use when it is asked for", () => {
    expect(new Matrix(2, 2, { engine }).engine).toBe(engine);
  });

  // Small whole numbers make every sum exact, in whatever order it is taken.
  test("gives the exact products for any shape", () => {
    fc.assert(
      fc.property(shapes, ({ rows, columns, blockRows, seed }) => {
        const random = new Random(seed);
        const draw = () => random.integer(19) - 9;
        const { matrix, cells } = filled(rows, columns, { engine, blockRows }, draw);
        const vector = Float64Array.from({ length: columns }, draw);
        const weights = Float64Array.from({ length: rows }, () => (random.uniform() < 0.6 ? 0 : draw()));
        const [perRow, perColumn] = [new Float64Array(rows), new Float64Array(columns)];
        const overRow = (term) => cells.map((row) => row.reduce((sum, cell, i) => sum + term(cell, i), 0));
        const overColumn = (term) =>
          vector.map((_, i) => cells.reduce((sum, row, j) => sum + weights[j] * term(row[i], i), 0));
        const products = overRow((cell, i) => cell * vector[i]);

        matrix.multiply(vector, perRow);
        expect(largestDifference(perRow, products)).toBe(0);
        matrix.multiplyListed(
          vector,
          Int32Array.from(weights.keys()).filter((j) => weights[j] !== 0),
          perRow.fill(0.5),
        );
        expect(
          largestDifference(
            perRow,
            products.map((value, j) => (weights[j] === 0 ? 0.5 : value)),
          ),
        ).toBe(0);
        matrix.rowLengths(vector, perRow);
        expect(largestDifference(perRow, overRow((cell, i) => (cell * vector[i]) ** 2).map(Math.sqrt))).toBe(
          0,
        );
        matrix.multiplyTransposed(weights, perColumn);
        expect(
          largestDifference(
            perColumn,
            overColumn((cell) => cell),
          ),
        ).toBe(0);
        const total = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
        const given = total > 0 ? weights.map((weight) => Math.abs(weight) / total) : undefined;
        const expectation = (term) =>
          vector.map((_, i) =>
            cells.reduce((sum, row, j) => sum + (given?.[j] ?? 1 / rows) * term(row[i], i), 0),
          );
        const means = expectation((cell) => cell);
        const moments = matrix.moments(given);
        expect(largestDifference(moments.means, means)).toBeLessThan(1e-13);
        expect(
          largestDifference(
            moments.variances,
            expectation((cell, i) => (cell - means[i]) ** 2),
          ),
        ).toBeLessThan(1e-11);
        matrix.dispose();
      }),
      { numRuns: 60 },
    );
  });

  test("gives equal rows equal results wherever they stand", () => {
    const random = new Random(1);
    const row = Float64Array.from({ length: 7 }, () => random.normal());
    const matrix = new Matrix(11, 7, { engine, blockRows: 5 });
    for (let j = 0; j < 11; j++) matrix.row(j).set(row);
    const out = new Float64Array(11);
    matrix.multiply(row.map(Math.cos), out);
    expect(new Set(out).size).toBe(1);
  });

  test("starts from zero in memory that another matrix has used, and refuses work once disposed of", () => {
    const { matrix } = filled(100, 30, { engine }, () => 1);
    matrix.dispose();
    expect(new Matrix(100, 30, { engine }).blocks[0].values.every((value) => value === 0)).toBe(true);
    expect(() => matrix.row(0)).toThrow(/disposed/);
  });
});

test("the two engines agree to the last bit", () => {
  const [first, second] = ["webassembly", "javascript"].map((engine) => {
    const random = new Random(2);
    const { matrix } = filled(501, 13, { engine }, () => random.normal());
    const [losses, gradient] = [new Float64Array(501), new Float64Array(13)];
    matrix.multiply(
      Float64Array.from({ length: 13 }, () => random.uniform()),
      losses,
    );
    matrix.multiplyTransposed(
      losses.map((loss) => Math.max(0, loss)),
      gradient,
    );
    return [losses, gradient];
  });
  expect(first).toEqual(second);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { listReaching, Random, Ranking, select, selectByWeight } from "../src/index.ts";

const PATTERNS = {
  normal: (random) => random.normal(),
  tied: (random) => random.integer(4),
  rising: (_, i) => i,
  falling: (_, i) => -i,
  "heavy-tailed": (random) => random.normal() / random.uniform() ** 6,
  geometric: (_, i) => 2 ** -(i % 900),
  periodic: (_, i) => i % 16,
};

const samples = fc
  .record({
    length: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 590, max: 9000 })),
    pattern: fc.constantFrom(...Object.keys(PATTERNS)),
    seed: fc.nat(),
  })
  .map(({ length, pattern, seed }) => {
    const random = new Random(seed);
    return { random, values: Float64Array.from({ length }, (_, i) => PATTERNS[pattern](random, i)) };
  });

test("select finds what sorting would put at a rank", () => {
  fc.assert(
    fc.property(samples, ({ random, values }) => {
      const sorted = values.toSorted();
      for (const rank of [0, values.length - 1, random.integer(values.length)]) {
        expect(select(values.slice(), rank)).toBe(sorted[rank]);
      }
    }),
  );
});

test("selectByWeight treats a whole weight as so many copies", () => {
  fc.assert(
    fc.property(samples, ({ random, values }) => {
      const weights = values.map(() => 1 + random.integer(3));
      const copies = Float64Array.from([...values].flatMap((value, i) => Array(weights[i]).fill(value)))
        .sort()
        .reverse();
      const mass = random.integer(copies.length + 1);
      expect(selectByWeight(values, weights, mass)).toBe(copies[Math.min(mass, copies.length - 1)]);
    }),
  );
});

test("Ranking sorts from the largest down, and keeps ties in order", () => {
  fc.assert(
    fc.property(samples, ({ values }) => {
      const ranking = new Ranking(values.length);
      ranking.sort(values.toReversed());
      ranking.sort(values);
      const order = [...values.keys()].sort((i, j) => values[j] - values[i]);
      expect(
        ranking.order.every((position, k) => position === order[k] && ranking.sorted[k] === values[position]),
      ).toBe(true);
    }),
  );
});

test.each([0, 499, 500, 2048, 5001])("the values that may reach a floor are listed, among %i", (count) => {
  const random = new Random(count);
  const values = new Float64Array(count).map(() => Math.round(4 * random.normal()));
  const lengths = values.map(() => random.uniform());
  const [list, out] = [new Int32Array(count), new Float64Array(count)];
  const listed = (estimates?) => Array.from(list.subarray(0, listReaching(values, 3, list, estimates)));
  const positions = Array.from(values.keys());
  expect(listed({ ratio: 0.7, radius: 2, lengths, out })).toEqual(
    positions.filter((j) => 0.7 * values[j] + 2 * lengths[j] >= 3),
  );
  expect(out).toEqual(values.map((value) => 0.7 * value));
  expect(listed()).toEqual(positions.filter((j) => values[j] >= 3));
});

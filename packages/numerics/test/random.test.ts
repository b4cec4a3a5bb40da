import { expect, test } from "vitest";
import { normalCdf } from "../src/distributions/index.ts";
import { Random } from "../src/index.ts";

const draws = (count, draw, random = new Random(1)) =>
  Float64Array.from({ length: count }, () => draw(random));

test.each([
  ["uniform", (random) => random.uniform(), (x) => x],
  ["normal", (random) => random.normal(), normalCdf],
  ["gamma(2)", (random) => random.gamma(2), (x) => 1 - (1 + x) * Math.exp(-x)],
  ["gamma(½)", (random) => random.gamma(0.5), (x) => 2 * normalCdf(Math.sqrt(2 * x)) - 1],
  ["beta(1, 29)", (random) => random.beta(1, 29), (x) => 1 - (1 - x) ** 29],
  ["t(2)", (random) => random.studentT(2), (x) => 0.5 + x / (2 * Math.sqrt(2 + x * x))],
])("%s draws pass the Kolmogorov–Smirnov test at 0.1%%", (_, draw, cdf) => {
  const sorted = draws(100_000, draw).sort();
  const distance = sorted.reduce(
    (most, x, i) => Math.max(most, Math.abs(cdf(x) - (i + 0.5) / sorted.length)),
    0,
  );
  expect(distance * Math.sqrt(sorted.length)).toBeLessThan(1.95);
});

test("normal draws have the right tails, beyond the ziggurat's last layer too", () => {
  const sample = draws(3e6, (random) => random.normal());
  for (const level of [2, 3, 3.7, 4.2]) {
    const expected = 2 * normalCdf(-level) * sample.length;
    const found = sample.reduce((count, x) => count + (Math.abs(x) > level ? 1 : 0), 0);
    expect(Math.abs(found - expected)).toBeLessThan(4 * Math.sqrt(expected));
  }
});

test("a seed repeats, while neighbouring seeds and streams are unrelated", () => {
  const first = (seed, stream) => new Random(seed, stream).normal();
  expect(first(7, 3)).toBe(first(7, 3));
  expect(
    new Set([first(1, 0), first(0, 1), first(2 ** 32, 0), first(0, 2 ** 32), first(0, 0), first(-1, 0)]).size,
  ).toBe(6);
  let product = 0;
  for (let k = 0; k < 10_000; k++) product += first(k, 0) * (first(k + 1, 0) + first(k, 1));
  expect(Math.abs(product)).toBeLessThan(4 * Math.sqrt(20_000));
});

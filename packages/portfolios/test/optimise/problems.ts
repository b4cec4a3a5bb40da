import { Random } from "@riskbudget/numerics";
import { expect } from "vitest";
import { Scenarios } from "../../src/index.ts";

/** Returns with a common factor and a small drift, a row per scenario. */
export function randomRows(assets, count, seed) {
  const random = new Random(seed);
  const betas = Array.from({ length: assets }, () => random.uniform());
  const spreads = betas.map(() => 0.005 + 0.01 * random.uniform());
  return Array.from({ length: count }, () => {
    const market = random.normal();
    return spreads.map((spread, i) => spread * (0.1 + betas[i] * market + random.normal()));
  });
}

export const names = (count) => Array.from({ length: count }, (_, i) => "ABCDEFGHIJKLMNOP"[i]);
export const scenariosOf = (rows, assets = names(rows[0].length)) => Scenarios.fromReturns(rows, { assets });
export const byName = (values, assets = names(values.length)) =>
  Object.fromEntries(assets.map((asset, i) => [asset, values[i]]));
export const loadingsOf = (values) => ({
  assets: names(values.length),
  factors: values[0].map((_, j) => `f${j + 1}`),
  values,
});

export function optimal(solution) {
  expect(solution.message).toBeUndefined();
  expect(solution.status).toBe("optimal");
  return solution;
}

import { readFileSync } from "node:fs";
import { Scenarios } from "@riskbudget/core";
import { formatCsv, scenariosToCsv, scenariosToNpy } from "@riskbudget/io";
import { Random } from "@riskbudget/numerics";
import { expect, it } from "vitest";
import { ASSETS, fixture, RETURNS, read, valuesOf } from "../support.ts";

it("keeps text from becoming a formula or steering a terminal, and numbers as numbers", () => {
  const row = ["=1+1", "+x", "-x", "@x", " =x", "a;=b", 'say "x", y', "\x1b[2J\t", -0.5, Number.NaN];
  expect(formatCsv([row])).toBe(`'=1+1,'+x,'-x,'@x,' =x,"a;=b","say ""x"", y",\\u001b[2J\\u0009,-0.5,\n`);
});

it("writes scenarios that read back exactly, with their names", async () => {
  const random = new Random(1);
  const assets = ["=1+1", "'=x", "__proto__", "A, B", "LOW"];
  const probabilities = Array.from({ length: 4000 }, (_, i) => i + 1);
  const values = Float64Array.from({ length: 4000 * 5 }, () => 0.01 * random.normal());
  const written = Scenarios.fromReturns(values, { assets, probabilities });
  const { scenarios } = await read([...scenariosToCsv(written)].join(""), {
    input: "returns",
    probabilities: "probability",
  });
  expect(scenarios.assets).toEqual(assets);
  expect(valuesOf(scenarios)).toEqual([...values]);
  expect(scenarios.probabilities[3999]).toBeCloseTo(2 / 4001, 15);
  expect(() => [...scenariosToNpy(written)]).toThrow(/probabilities/);
});

it("writes the very bytes that NumPy writes", () => {
  const bytes = Buffer.concat([...scenariosToNpy(Scenarios.fromReturns(RETURNS, { assets: ASSETS }))]);
  expect(bytes.equals(readFileSync(fixture("typed/returns-f8-c.npy")))).toBe(true);
});

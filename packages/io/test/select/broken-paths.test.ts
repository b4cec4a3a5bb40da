import { readHistory } from "@riskbudget/io";
import { describe, expect, it } from "vitest";
import { sourcesOf, warningsInFlags } from "../support.ts";

const dateOf = (row) => new Date(Date.UTC(2021, 0, 1 + row)).toISOString().slice(0, 10);

/** The warnings for 200 days of two assets about `level`, with blanks where `isBlank(row, asset)`. */
async function warningsOf(level, isBlank, options) {
  const rows = Array.from({ length: 200 }, (_, row) => [
    dateOf(row),
    ...[0, 1].map((asset) => (isBlank(row, asset) ? "" : (level + Math.sin(row + asset) / 100).toFixed(5))),
  ]);
  const text = ["Date,A,B", ...rows].join("\n");
  return warningsInFlags(await readHistory(sourcesOf(text), options));
}

describe("a history of returns", () => {
  const options = { input: "returns", missing: "drop" };

  it("warns that a dropped row loses the other assets' returns", async () => {
    const isBlank = (row, asset) => asset === 1 && (row === 40 || row === 90);
    expect(await warningsOf(0, isBlank, options)).toEqual([
      expect.stringContaining(`lost on 2 rows left out for a missing value, the first ${dateOf(40)}`),
    ]);
    expect(await warningsOf(0, isBlank, { input: "returns" })).toEqual([]);
    expect(await warningsOf(10, isBlank, { missing: "drop" })).toEqual([]);
  });

  it("loses nothing to a late listing or to a row that is all blank", async () => {
    expect(await warningsOf(0, (row, asset) => row === 50 || row < 5 * asset, options)).toEqual([]);
  });
});

describe("a history of carried prices", () => {
  it("warns of a delisting, but not of a holiday", async () => {
    const isBlank = (row, asset) => (asset === 1 ? row >= 170 : row >= 50 && row < 64);
    expect(await warningsOf(10, isBlank, { missing: "carry" })).toEqual([
      expect.stringContaining(`than it was: "B" from ${dateOf(170)}.`),
    ]);
  });
});

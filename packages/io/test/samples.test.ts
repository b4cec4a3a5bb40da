import { readdirSync } from "node:fs";
import { fileSources } from "@riskbudget/io/node";
import { expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { hasOutsideData, largestDifference, outsidePath, outsideReturns } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { expectClean, fixture, read, refusal, valuesOf } from "./support.ts";

const sample = (name: string) => fileSources([fixture(name)]);
const within = (folder: string, input: string) =>
  readdirSync(fixture(folder)).map((name) => [`${folder}/${name}`, input]);

describe("the sample files", () => {
  it.each([
    ["clean.csv", "prices"],
    ...within("same", "prices"),
    ...within("same-as-returns", "returns"),
    ...within("same-as-percent-returns", "percent-returns"),
  ])("%s gives the known weights", async (name, input) => {
    const { scenarios, warnings } = await expectClean(await sample(name), { input }, { tolerance: 1e-9 });
    const { weights } = riskBudget({ scenarios, measure: expectedShortfall(0.9) });
    expect(largestDifference(weights, [0.233718, 0.226572, 0.539711])).toBeLessThan(1e-6);
    expect(warnings).toEqual(
      name.includes("stacked") ? [expect.stringMatching(/line 87: another table/)] : [],
    );
  });

  it.each([
    ["header-only.csv", /header-only.csv has no rows/],
    ["returns-given-as-prices.csv", /line 2, column 2 \("ALFA"\).*--input returns/],
    ["same-date-twice.csv", /line 31, column 1.*2023-02-10 appears twice, also on line 30/],
    ["same-name-twice.csv", /"ALFA" appears twice.*column 2.*column 4/],
    ["text-in-cell.csv", /text-in-cell.csv, line 31, column 3 \("BETA"\): "4B.10" is not a number/],
    ["zero-price.csv", /line 31, column 3 \("BETA"\): the price is 0/],
  ])("refused/%s is refused with its cause and place", async (name, message) => {
    expect(await refusal(await sample(`refused/${name}`))).toMatch(message);
  });
});

describe.skipIf(!hasOutsideData())("real prices", () => {
  it.each(["indices-11.csv", "stocks-20.csv", "stocks-11.csv", "eustockmarkets.csv"])(
    "%s gives exactly the returns of its complete rows",
    async (name) => {
      const { scenarios, warnings } = await read(await fileSources([outsidePath(`data/${name}`)]));
      const { assets, rows } = outsideReturns(name);
      expect(scenarios.assets).toEqual(assets);
      expect(largestDifference(valuesOf(scenarios), rows.flat())).toBe(0);
      expect(warnings.filter((warning) => !warning.includes("split"))).toEqual([]);
    },
  );
});

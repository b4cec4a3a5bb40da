import { readPrices } from "@riskbudget/io";
import { expect, test } from "vitest";

const now = Date.parse("2024-02-06");
const read = async (contents: string, options = {}, again = true) => {
  const sources = [{ name: "A.csv", contents }];
  const reopen = again ? async () => sources : undefined;
  const { prices, diagnostics } = await readPrices(sources, options, { pick: (all) => all, reopen, now });
  return [...prices.values(), ...diagnostics.map(({ code }) => code)];
};
const BARS = "Date,Close,Adj Close\n2024-02-01,10,9\n2024-02-02,11,10\n2024-02-05,12,11\n";

test("orders are priced at the plain close, or with a warning", async () => {
  expect(await read(BARS)).toEqual([12]);
  expect(await read(BARS, { to: "2024-02-02" })).toEqual([11]);
  expect(await read(BARS, {}, false)).toEqual([11, "adjusted-prices"]);
  expect(await read("Date,Adj Close\n2024-02-02,10\n2024-02-05,11\n")).toEqual([11, "adjusted-prices"]);
});

test("the last price is taken even from an unfinished period", async () => {
  const months = "Date,A\n2023-11-30,1\n2023-12-29,2\n2024-01-31,3\n2024-02-01,4\n2024-02-02,5\n";
  expect(await read(months, { frequency: "monthly" })).toEqual([5]);
});

test("old prices are named, and need no rows in common", async () => {
  expect(await read("Date,A\n2023-02-02,10\n2023-02-03,11\n")).toEqual([11, "old-prices"]);
  expect(await read("Date,A,B\n2024-02-02,10,\n2024-02-05,11,5\n")).toEqual([11, 5, "no-risk-shares"]);
});

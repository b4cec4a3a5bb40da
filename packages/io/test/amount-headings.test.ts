import { expect, test } from "vitest";
import { readAmounts } from "../src/index.ts";

const read = async (contents, ...headings) =>
  Object.fromEntries(await readAmounts({ name: "f.csv", contents }, headings));

test.each([
  ["A,0.6\nB,0.4\n"],
  ["A,B\n0.6,0.4\n"],
  [",0\nA,0.6\nB,0.4\n"],
  ["Ticker,Target\nA,0.6\nB,0.4\n"],
  ["Titel;Max (%)\nA;60\nB;40\n"],
  ["asset,min_weight,maxWeight\nA,0.1,0.6\nB,0.2,0.4\n"],
])("%j gives the maxima", async (contents) => {
  expect(await read(contents, "maximum", "weight")).toEqual({ A: 0.6, B: 0.4 });
});

test.each([
  ["A,6O\nB,0.4\n", /line 1, column 2: the maximum of "A"/],
  ["A,\nB,0.4\n", /line 1, column 2/],
  ["A,n/a\nB,0.4\n", /line 1, column 2/],
  ["asset,min\nA,0.1\nB,0.4\n", /headed "min", but a maximum is wanted/],
  ["Ticker,Shares\nA,100\n", /headed "Shares"/],
])("%j is refused", async (contents, message) => {
  await expect(read(contents, "maximum", "weight")).rejects.toThrow(message);
});

import { expect, test } from "vitest";
import { listNames, printable } from "../../src/index.ts";
import { nearest } from "../../src/messages/suggest.ts";

test("what could steer a terminal is spelled out, and other text is kept", () => {
  expect(printable("a\u001b[2J\n\u009b\u202eé日")).toBe("a\\u001b[2J\\u000a\\u009b\\u202eé日");
});

test("a long list of names is cut short", () => {
  expect(listNames(["A", "B", "C"])).toBe('"A", "B" and "C"');
  expect(listNames(["A", "B", "C", "D"], 2)).toBe('"A", "B" and 2 more');
});

test.each([
  ["APPL", "AAPL"],
  ["msft", "MSFT"],
  ["MSTF", "MSFT"],
  ["vol", "volatility"],
  ["Tesla", undefined],
  ["Z", undefined],
])("the name nearest to %s is %s", (typed, expected) => {
  expect(nearest(typed, ["AAPL", "MSFT", "V", "volatility"])).toBe(expected);
});

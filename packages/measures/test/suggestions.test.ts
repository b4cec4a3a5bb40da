import { parseMeasure } from "@riskbudget/measures";
import { expect, test } from "vitest";

test.each([
  ["cvar95", '"es:0.95"'],
  ["CVaR 97.5%", '"es:0.975"'],
  ["cvar_0.9", '"es:0.9"'],
  ["es975", '"es:0.975"'],
  ["cvar5", '"es:0.05"'],
  ["cvr", '"es"'],
  ["cvra", '"es"'],
  ["expected_shortfall", '"es"'],
  ["evar99", '"evar:0.99"'],
  ["evr", '"evar"'],
  ["cdar95", '"cdar:0.95"'],
  ["lpm2", '"lpm:2"'],
  ["stdv", '"volatility"'],
])("%s suggests %s", (typed, meant) => expect(() => parseMeasure(typed)).toThrow(`Did you mean ${meant}?`));

test("var95 is told that VaR is not convex, and not to try EVaR", () => {
  expect(() => parseMeasure("var95")).toThrow(/Value at Risk is not convex. Use Expected Shortfall/);
});

import { checkStrategy } from "@riskbudget/strategies";
import { expect, it } from "vitest";
import { NEW_FORM } from "../../src/settings/form.ts";
import { strategyIn, withFile } from "../../src/settings/strategy.ts";

it("keeps a loaded strategy's covariance, with its default measure, and refuses a model beside it", () => {
  const form = withFile(NEW_FORM, { strategy: { covariance: "oas" } });
  const { covariance, measure, model } = checkStrategy(strategyIn(form, {}));
  expect([covariance, measure.name, model]).toEqual([{ covariance: "oas" }, "volatility", undefined]);
  expect(() => checkStrategy(strategyIn({ ...form, model: "bootstrap" }, {}))).toThrow(/covariance/);
});

import { demeaned, gaussianExpectedShortfall, mixture, parseMeasure, worst } from "@riskbudget/measures";
import { expect, test } from "vitest";
import { spaceOf } from "./support.ts";

test.each([
  ["es", ["few-tail-scenarios"]],
  ["demeaned(es-range:0.05)", ["low-level"]],
  ["cdar+edar+higher-moment", ["few-tail-scenarios", "deep-higher-moment"]],
])("%s has the codes %j", (text, codes) => {
  expect(parseMeasure(text).diagnostics(spaceOf(100))).toMatchObject(
    codes.map((code) => ({ code, option: "measure" })),
  );
});

test("a closed form has diagnostics", () => {
  const { warnings, diagnostics } = gaussianExpectedShortfall({ covariance: [[1]] }, 0.05);
  expect(diagnostics).toEqual([{ code: "low-level", option: "measure", message: warnings[0] }]);
});

test("a plug-in's findings are passed on in both forms, whichever it gives", () => {
  const inWords = { ...worst(), warnings: () => ["Words."] };
  const asData = { ...worst(), diagnostics: () => [{ code: "mine", message: "Data." }] };
  const measure = demeaned(mixture([inWords, asData].map((measure) => ({ measure, weight: 1 }))));
  expect(measure.warnings(spaceOf(5))).toEqual(["Words.", "Data."]);
  expect(measure.diagnostics(spaceOf(5)).map(({ code }) => code)).toEqual(["uncoded-warning", "mine"]);
});

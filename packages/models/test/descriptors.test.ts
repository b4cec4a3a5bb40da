import { fitGarch, MODELS, scenarioModel } from "@riskbudget/models";
import { thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { dccPair, historyOf } from "./support.ts";

const logReturns = dccPair(300, 1);

test.each(MODELS.list())("a fit of $name agrees with its descriptor", ({ name, exhaustive }) => {
  const fit = scenarioModel(name).fit(historyOf(logReturns));
  expect([fit.model, fit.exhaustive]).toEqual([name, exhaustive]);
  expect(fit.diagnostics.map(({ message }) => message)).toEqual(fit.warnings);
});

test("parameters of one name are one parameter, since they become one flag", () => {
  const entries = MODELS.list().flatMap(({ parameters = {} }) => Object.entries(parameters));
  const byName = new Map(entries);
  for (const [name, parameter] of entries) expect(parameter).toBe(byName.get(name));
});

test.each([
  [{ name: "gaussian", covariance: "smple" }, "unknown-covariance", "covariance", /Did you mean "sample"/],
  [{ name: "gaussian", halfLife: 60 }, "invalid-option", "halfLife", /only to the exponential/],
  [{ name: "gaussian", covariance: "exponential", halfLife: 0 }, "invalid-option", "halfLife", /above 0/],
  [{ name: "dcc-gjr", innovations: "t" }, "unknown-innovations", "innovations", /Unknown innovations/],
  [
    { name: "student-t", degreesOfFreedom: 2 },
    "invalid-degrees-of-freedom",
    "degreesOfFreedom",
    /finite covariance/,
  ],
])("%j is refused, with the option as data", (specification, code, option, message) => {
  expect(thrownBy(() => scenarioModel(specification))).toMatchObject({
    code,
    option,
    message: expect.stringMatching(message),
  });
});

test("a GARCH fit's diagnostics give the asset, and within a DCC fit the row", () => {
  const rows = logReturns.with(40, [logReturns[40][0], 2]);
  const finding = { code: "dominant-return", assets: ["B"] };
  const alone = fitGarch(
    rows.map(([, b]) => b),
    { asset: "B" },
  );
  expect(alone.diagnostics).toContainEqual(expect.objectContaining(finding));
  const fit = scenarioModel("dcc-garch").fit(historyOf(rows, { labels: rows.map((_, row) => `day ${row}`) }));
  expect(fit.diagnostics).toContainEqual(expect.objectContaining({ ...finding, rows: ["day 40"] }));
});

import { InputError } from "@riskbudget/core";
import { measureNames, parseMeasure } from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("parseMeasure", () => {
  it.each([
    ...measureNames(),
    "higher-moment:0.9:3",
    "demeaned(0.7*es:0.95+0.3*mad)",
    "2*(1*worst+1e+21*gini)+1e-7*demeaned(ulcer)",
  ])("reads the name %s back", (name) => expect(parseMeasure(name).name).toBe(name));

  it.each([
    [" CVaR : .9 ", "es:0.9"],
    ["es", "es:0.95"],
    ["es:+9e-1", "es:0.9"],
    ["0.7 * ES:0.99 + 0.3 * std", "0.7*es:0.99+0.3*volatility"],
    ["expectile+es-range", "1*expectile:0.9+1*es-range:0.95"],
  ])("reads %j as %s", (text, name) => expect(parseMeasure(text).name).toBe(name));

  it.each([
    ["var", "not-convex", /not convex.*es:0\.95/],
    ["0.5*VaR:0.99+0.5*es", "not-convex", /Expected Shortfall/],
    ["dar", "not-convex", /cdar:0\.95/],
    ["volatilty", "unknown-measure", /Did you mean "volatility"/],
    ["variance", "unknown-measure", /"volatility"/],
    ["constructor", "unknown-measure", /choices/],
    ["es:95", "invalid-level", /0\.95/],
    ["es:", "invalid-measure", /one number/],
    ["es:0.9:2", "invalid-measure", /one number/],
    ["es:0.9-mad", "invalid-measure", /one number/],
    ["mad:2", "invalid-measure", /no parameter/],
    ["lpm:0.5", "invalid-measure", /order of 1 or more/],
    ["higher-moment:0.9:1", "invalid-measure", /es:0\.9/],
    ["", "invalid-measure", /lacks a name/],
    ["es+", "invalid-measure", /lacks a name/],
    ["es*0.5", "invalid-measure", /number before/],
    ["es+-1*mad", "invalid-measure", /0 or more/],
    ["demeaned(es", "invalid-measure", /bracket/],
    ["(es)(mad)", "invalid-measure", /bracket/],
    [0.95, "invalid-measure", /text/],
  ])("refuses %j as %s", (text, code, message) => {
    expect(thrownBy(() => parseMeasure(text))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it("answers any text with an InputError, or with a measure whose name it reads back", () => {
    const piece = fc.constantFrom("es", "mad", "demeaned(", "(", ")", "+", "*", "2*", ":", "0.5", " ");
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
        let name: string;
        try {
          name = parseMeasure(pieces.join("")).name;
        } catch (error) {
          return error instanceof InputError;
        }
        return parseMeasure(name).name === name;
      }),
      { numRuns: 3000 },
    );
  });
});

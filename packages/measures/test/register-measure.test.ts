import {
  describeMeasure,
  expectedShortfall,
  measureNames,
  parseMeasure,
  registerMeasure,
} from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { evaluate, LOSSES, spaceOf } from "./support.ts";

/** A class, whose methods a spread would lose, under a name that means another measure. */
class OneIn {
  name = "worst";
  #shortfall;
  constructor(periods) {
    this.#shortfall = expectedShortfall(1 - 1 / periods);
  }
  get decomposition() {
    return this.#shortfall.decomposition;
  }
  prepare(space) {
    return this.#shortfall.prepare(space);
  }
  warnings(space) {
    return this.#shortfall.warnings(space);
  }
}

const periods = { type: "integer", label: "period", min: 2, default: 4 };
const ONE_IN = {
  name: "one-in",
  aliases: ["rare"],
  label: "Rare loss",
  help: "The average loss of the worst period in so many.",
  parameters: { periods },
  create: (count) => new OneIn(count),
};
registerMeasure(ONE_IN);

describe("a registered measure", () => {
  it("is listed after those that are built in", () => expect(measureNames().at(-1)).toBe("one-in:4"));

  it.each([
    ["RARE", "one-in:4", "es:0.75"],
    ["demeaned(one-in:2)", "demeaned(one-in:2)", "demeaned(es:0.5)"],
    ["mad + 2*one-in", "1*mad+2*one-in:4", "mad+2*es:0.75"],
  ])("parses as %s, with a name that parses back", (text, name, same) => {
    expect(parseMeasure(text).name).toBe(name);
    expect(evaluate(parseMeasure(name), LOSSES)).toEqual(evaluate(parseMeasure(same), LOSSES));
    expect(parseMeasure(name).warnings(spaceOf(8))).toEqual(parseMeasure(same).warnings(spaceOf(8)));
    expect(describeMeasure(text).registered).toBe(true);
  });

  it("is described from its descriptor and its decomposition", () => {
    expect(describeMeasure("one-in")).toMatchObject({
      label: "Rare loss with period 4",
      shortfallLevel: 0.75,
    });
  });

  it.each(["1", "2.5", "1e999"])("refuses the parameter %s before its function sees it", (value) => {
    expect(thrownBy(() => parseMeasure(`one-in:${value}`))).toMatchObject({
      code: "invalid-measure",
      option: "measure",
      message: `The period of one-in must be a whole number of 2 or more, not ${Number(value)}.`,
    });
  });

  it("may have a name that ends like the start of an exponent", () => {
    registerMeasure({ ...ONE_IN, name: "tail-2e", aliases: [], parameters: {}, create: () => new OneIn(2) });
    expect(parseMeasure("tail-2e+1e+2*mad").name).toBe("1*tail-2e+100*mad");
  });

  it("is refused in use if its function makes no measure", () => {
    registerMeasure({ ...ONE_IN, name: "hollow", aliases: [], create: () => undefined });
    expect(() => parseMeasure("hollow")).toThrow(/hollow:4 needs a measure over scenarios/);
  });
});

it.each([
  [{ name: "var" }, "invalid-descriptor", /reserved/],
  [{ name: "demeaned" }, "invalid-descriptor", /reserved/],
  [{ aliases: ["value-at-risk"] }, "invalid-descriptor", /reserved/],
  [{ name: "a+b" }, "invalid-descriptor", /lower-case/],
  [{ name: undefined }, "invalid-descriptor", /lower-case/],
  [{ name: "cvar" }, "duplicate-name", /another measure/],
  [
    { parameters: { on: { type: "boolean", label: "on", default: true } } },
    "invalid-descriptor",
    /type number/,
  ],
  [{ parameters: { periods: { ...periods, default: undefined } } }, "invalid-descriptor", /needs a default/],
])("registerMeasure refuses %j", (change, code, message) => {
  expect(thrownBy(() => registerMeasure({ ...ONE_IN, name: "other", aliases: [], ...change }))).toMatchObject(
    {
      code,
      message: expect.stringMatching(message),
    },
  );
});

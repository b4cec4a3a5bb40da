import { allows } from "@riskbudget/core";
import { describeMeasure, MEASURES, measureNames, parseMeasure } from "@riskbudget/measures";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { spaceOf } from "./support.ts";

describe.each(MEASURES.list())("the descriptor of $name", (descriptor) => {
  const parameters = Object.values(descriptor.parameters ?? {});
  const defaults = parameters.map((parameter) => parameter.default);

  it("is the one that its name and its aliases find", () => {
    for (const name of [descriptor.name, ...(descriptor.aliases ?? [])])
      expect(describeMeasure(name)).toMatchObject({ descriptor, parameters: defaults, registered: false });
  });

  it("has the ranges that its function accepts, and the parser gives the function's own refusal", () => {
    for (const [k, parameter] of parameters.entries()) {
      const limits = ["min", "max", "above", "below"].flatMap((limit) => parameter[limit] ?? []);
      const edges = limits.flatMap((limit) => [limit - 1e-6, limit, limit + 1e-6]);
      for (const value of [...edges, -3, 0, 0.3, 0.7, 1, 1.5, 4]) {
        const values = defaults.with(k, value);
        const parsed = () => parseMeasure([descriptor.name, ...values].join(":"));
        const created = () => descriptor.create(...values);
        if (allows(parameter, value)) {
          expect(parsed().name).toBe(created().name);
          expect(describeMeasure(created().name)).toMatchObject({ descriptor, parameters: values });
        } else {
          const { code, message } = thrownBy(created);
          expect(thrownBy(parsed)).toMatchObject({ name: "InputError", code, message });
        }
      }
    }
  });
});

describe("describeMeasure", () => {
  it.each([
    ["es", { name: "es:0.95", label: "ES 95%", shortfallLevel: 0.95, demeaned: false, parameters: [0.95] }],
    ["demeaned(CVaR:0.975)", { label: "ES 97.5% about the mean", shortfallLevel: 0.975, demeaned: true }],
    ["evar:0.9", { label: "EVaR 90%", shortfallLevel: undefined }],
    ["cdar", { label: "CDaR 95%", shortfallLevel: undefined }],
    ["edar", { label: "EDaR 95%" }],
    ["higher-moment:0.9", { label: "Higher moment 90% with order 2", parameters: [0.9, 2] }],
    ["wang", { label: "Wang distortion with shift 1" }],
    ["worst", { label: "Worst loss", parameters: [] }],
    ["2*es", { label: "2*es:0.95", shortfallLevel: undefined }],
    ["demeaned(es+mad)", { label: "1*es:0.95+1*mad about the mean", demeaned: true }],
    ["demeaned(es)+demeaned(mad)", { demeaned: false }],
  ])("reads %s", (text, description) => expect(describeMeasure(text)).toMatchObject(description));

  it.each(["", "gaussian es:0.95", "mine:2", "var", "es:95", "(("])("gives %j as its own label", (text) => {
    expect(describeMeasure(text)).toEqual({
      name: text,
      label: text,
      family: text,
      demeaned: false,
      registered: false,
    });
  });

  it("sees that a measure without a descriptor is demeaned", () => {
    expect(describeMeasure("demeaned(mine)")).toMatchObject({ label: "mine about the mean", demeaned: true });
  });

  it("puts measures in one family only if they differ in nothing but parameters", () => {
    const texts = ["es:0.9", "cvar", "demeaned(es)", "es+mad", "es:0.9+mad", "2*es+mad"];
    const families = texts.map((text) => describeMeasure(text).family);
    expect(families.map((family) => families.indexOf(family))).toEqual([0, 0, 2, 3, 3, 5]);
  });
});

it.each([...measureNames(), "es+cdar:0.1", "demeaned(higher-moment)"])(
  "%s gives each warning as data too",
  (text) => {
    const measure = parseMeasure(text);
    const diagnostics = measure.diagnostics?.(spaceOf(10)) ?? [];
    expect(diagnostics.map(({ message }) => message)).toEqual(measure.warnings?.(spaceOf(10)) ?? []);
    expect(diagnostics.map(({ code }) => code)).not.toContain("uncoded-warning");
  },
);

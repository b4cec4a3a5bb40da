import { dccGjr, gaussian, modelNames, registerModel, scenarioModel } from "@riskbudget/models";
import { rowsOf, thrownBy } from "@riskbudget/testing";
import { expect, test, vi } from "vitest";
import { dccPair, historyOf } from "./support.ts";

const history = historyOf(dccPair(300, 1));
const RECENT = {
  name: "recent",
  aliases: ["ewma"],
  label: "Recent",
  help: "A Gaussian that forgets.",
  parameters: { memory: { type: "integer", label: "memory", min: 5, default: 20 } },
  create: ({ memory }) => gaussian({ covariance: "exponential", halfLife: memory }),
};
registerModel(RECENT);

test("a registered model is listed, gets its defaults, and gives its fits its name", () => {
  expect(modelNames().at(-1)).toBe("recent");
  const model = scenarioModel({ name: "ewma", memory: undefined });
  expect(model.name).toBe("recent");
  expect(model.fit(history)).toMatchObject({ model: "recent", halfLife: 20, diagnostics: [] });
  const draw = (model) => rowsOf(model.fit(history).simulate({ scenarios: 5, seed: 1 }));
  expect(draw(scenarioModel({ name: "recent", memory: 7 }))).toEqual(draw(RECENT.create({ memory: 7 })));
});

test.each([
  [{ memory: 2 }, "invalid-option", "The memory must be a whole number of 5 or more, not 2."],
  [{ memroy: 9 }, "unknown-option", 'The model recent has no option "memroy". Did you mean "memory"?'],
])("its parameters %j are refused", (parameters, code, message) => {
  const [option] = Object.keys(parameters);
  expect(thrownBy(() => scenarioModel({ name: "recent", ...parameters }))).toMatchObject({
    code,
    message,
    option,
  });
});

test("a warm start reaches it as the very fit that it made", () => {
  const fit = vi.fn(dccGjr().fit);
  registerModel({ name: "wrapped", label: "Wrapped", help: "DCC.", create: () => ({ name: "other", fit }) });
  scenarioModel("wrapped").fit(history, { start: scenarioModel("wrapped").fit(history) });
  expect(fit.mock.calls[1][1].start).toBe(fit.mock.results[0].value);
});

test("a fit may be an instance of a class, with warnings in words alone", () => {
  const fit = Object.create({ ...gaussian().fit(history), warnings: ["Mine."], diagnostics: undefined });
  registerModel({ name: "classy", label: "Classy", help: "A class.", create: () => ({ fit: () => fit }) });
  const named = scenarioModel("classy").fit(history);
  expect(named).toMatchObject({
    assets: ["A", "B"],
    diagnostics: [{ code: "uncoded-warning", message: "Mine." }],
  });
  expect(named.simulate({ scenarios: 3, seed: 1 }).count).toBe(3);
});

test.each(["name", "horizon", "scenarios", "seed"])("a parameter may not be called %s", (name) => {
  const descriptor = {
    ...RECENT,
    name: "other",
    aliases: [],
    parameters: { [name]: RECENT.parameters.memory },
  };
  expect(thrownBy(() => registerModel(descriptor))).toMatchObject({ code: "invalid-descriptor" });
});

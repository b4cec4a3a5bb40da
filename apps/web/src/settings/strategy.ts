import { type Descriptor, formatPairs, parseDecimal } from "@riskbudget/core";
import {
  type Choice,
  DEFAULTS,
  DRAW_FIELDS,
  honours,
  MODEL,
  OBJECTIVE,
  type Strategy,
  type StrategyMandate,
  sectionOf,
} from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import { type ChosenMandate, type Form, NEW_ASSET, NEW_FORM } from "./form.ts";
import { measureControls, measureOf } from "./measures.ts";
import { numberIn, optionalNumberIn, wholeNumber } from "./numbers.ts";

type Section = "objective" | "model";

export const partIn = (form: Form, section: Section): Descriptor & { exhaustive?: boolean } =>
  (section === "model" ? MODEL : OBJECTIVE).registry.get(form[section]);

/** What has a control beside the chosen part. */
export function parametersIn(form: Form, section: Section): NonNullable<Descriptor["parameters"]> {
  const part = partIn(form, section);
  return { ...part.parameters, ...("varianceReduction" in part && DRAW_FIELDS) };
}

/** Whether the chosen objective has a use for a field of a strategy. The controls for the others are hidden. */
export const uses = (form: Form, field: keyof Strategy): boolean =>
  honours(OBJECTIVE.registry.get(form.objective), [field]);

/** A part with the parameters that are filled in. A slip stays a text, which the library then refuses by name. */
function choiceIn(form: Form, section: Section): Choice {
  const { name } = partIn(form, section);
  const filled = Object.entries(parametersIn(form, section)).flatMap(([key, { type }]) => {
    const text = form[`${section}.${key}`]?.trim() ?? "";
    const value =
      type === "boolean" ? text === "true" : type === "text" ? text : (parseDecimal(text) ?? text);
    return text === "" ? [] : [[key, value]];
  });
  return { name, ...Object.fromEntries(filled) };
}

function modelIn(form: Form, loaded: Strategy): Strategy["model"] {
  const model = { ...choiceIn(form, "model"), horizon: numberIn(form, "horizon", wholeNumber(1)) };
  if (!partIn(form, "model").exhaustive) {
    const scenarios = optionalNumberIn(form, "scenarios", wholeNumber(1));
    return { ...model, scenarios, seed: numberIn(form, "seed", wholeNumber(0)) };
  }
  // A file's seed may serve its standard errors or its algorithm.
  const seed = (loaded.uncertainty ?? loaded.algorithm) && sectionOf(loaded, "model").seed;
  if (seed !== undefined) return { ...model, seed: Number(seed) };
  return model.name === NEW_FORM.model && model.horizon === 1 && !("halfLife" in model) ? undefined : model;
}

/** The strategy in the form. What a loaded file says beyond the controls is kept, if the objective has a use for it. */
export function strategyIn(form: Form, mandate: StrategyMandate): Strategy {
  const fields = Object.entries(form.mandate?.strategy ?? {});
  const loaded: Strategy = Object.fromEntries(
    fields.filter(([field]) => uses(form, field as keyof Strategy)),
  );
  return {
    ...loaded,
    objective: form.objective === DEFAULTS.objective ? undefined : choiceIn(form, "objective"),
    measure: uses(form, "measure") ? measureOf(form) : undefined,
    demean: (uses(form, "demean") && form.demean) || undefined,
    model: uses(form, "model") ? modelIn(form, loaded) : undefined,
    mandate,
    solver: uses(form, "solver") && form.backend !== DEFAULTS.solver ? form.backend : undefined,
  };
}

/** The controls that show a strategy. */
export function controlsFor(strategy: Strategy): Partial<Form> {
  const [{ name: objective, ...aims }, { name: model, horizon = 1, scenarios = "", seed = 1, ...settings }] =
    [sectionOf(strategy, "objective"), sectionOf(strategy, "model")];
  const fields = (section: Section, values: object): string[][] =>
    Object.entries(values).map(([key, value]) => [
      `${section}.${key}`,
      typeof value === "object" ? formatPairs(Object.entries(value)) : String(value),
    ]);
  return {
    objective: String(objective),
    ...measureControls(strategy.measure ?? (strategy.covariance ? "volatility" : DEFAULTS.measure)),
    demean: strategy.demean ?? false,
    model: String(model),
    horizon: String(horizon),
    scenarios: String(scenarios),
    seed: String(seed),
    backend: BACKENDS.get(strategy.solver ?? DEFAULTS.solver).name,
    ...Object.fromEntries([...fields("objective", aims), ...fields("model", settings)]),
  };
}

/** The form with a file. A strategy fills the controls, and clears the limits and budgets that were typed. */
export function withFile(form: Form, mandate: ChosenMandate | undefined): Form {
  // A mandate that follows a strategy takes the place of that strategy's mandate alone.
  if (mandate?.file && !mandate.strategy && form.mandate?.strategy)
    return { ...form, mandate: { ...form.mandate, file: mandate.file, legacy: mandate.legacy } };
  if (!mandate?.strategy) return { ...form, mandate: mandate ?? form.mandate };
  const data = Object.entries(form).filter(([field]) => !field.includes("."));
  const assets = new Map(Array.from(form.assets, ([asset, { used }]) => [asset, { ...NEW_ASSET, used }]));
  const blank = { assets, minWeight: "", maxWeight: "", constraints: "", parameter: "" };
  return { ...(Object.fromEntries(data) as Form), ...blank, ...controlsFor(mandate.strategy), mandate };
}

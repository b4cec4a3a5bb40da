import { type Parameter, rounded } from "@riskbudget/core";
import { describeMeasure, MEASURES } from "@riskbudget/portfolios";
import type { Form, PartField } from "./form.ts";
import { ANY_NUMBER, LEVEL, numberFrom } from "./numbers.ts";

/** Stands for a measure that is written out, such as a mixture. */
export const FORMULA = "formula";

/** A measure's parameters, in their order, each with its control. Its level and first other number keep theirs. */
export function measureFields(measure: string): [field: "level" | "parameter" | PartField, Parameter][] {
  const parameters = Object.entries(MEASURES.find(measure)?.parameters ?? {});
  const level = parameters.find(([, { type }]) => type === "level");
  const other = parameters.find((entry) => entry !== level);
  return parameters.map((entry) => [
    entry === level ? "level" : entry === other ? "parameter" : `${measure}.${entry[0]}`,
    entry[1],
  ]);
}

/** The measure in the form, as `parseMeasure` and the command take it. */
export function measureOf(form: Form): string {
  if (form.measure === FORMULA) return form.formula.trim();
  const numbers = measureFields(form.measure).map(([field, parameter]) => {
    const text = form[field] ?? "";
    if (field === "level") return numberFrom(text, LEVEL, [field], "“Level”");
    return text.trim() === ""
      ? parameter.default
      : numberFrom(text, ANY_NUMBER, [field], `The ${parameter.label}`);
  });
  return [form.measure, ...numbers].join(":");
}

/** The controls that show a measure. What they cannot hold goes in as a formula. */
export function measureControls(text: string): Partial<Form> {
  const { descriptor, parameters = [], demeaned } = describeMeasure(text);
  const fields = measureFields(descriptor?.name ?? "").map(([field], k) => [
    field,
    field === "level" ? rounded(100 * parameters[k], 15) : String(parameters[k]),
  ]);
  const { level = "95", ...others } = Object.fromEntries(fields);
  if (!descriptor || demeaned || LEVEL.read(level) === undefined) return { measure: FORMULA, formula: text };
  return { measure: descriptor.name, level, ...others };
}

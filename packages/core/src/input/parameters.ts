import type { Parameter } from "../contracts/parameter.ts";
import { inputError } from "../messages/diagnostics.ts";
import { suggestion } from "../messages/suggest.ts";
import { kindOf, quote, show } from "../messages/text.ts";

/** The limits of a number, as in "above 0 and at most 1". It is empty if there are none. @internal */
export function rangeWords({ min, max, above, below }: Parameter): string {
  if (min !== undefined && max !== undefined) return `from ${min} to ${max}`;
  const limits = [
    above !== undefined && `above ${above}`,
    min !== undefined && `of ${min} or more`,
    below !== undefined && `below ${below}`,
    max !== undefined && `of at most ${max}`,
  ];
  return limits.filter((limit) => limit).join(" and ");
}

/** What a parameter takes, as in "a whole number of 1 or more". @internal */
export function wantedBy(parameter: Parameter): string {
  const { type, choices = [] } = parameter;
  if (type === "boolean") return "true or false";
  if (parameter.byName) return "numbers by name";
  if (type === "text") return "a text";
  if (type === "choice") return `one of ${choices.join(", ")}`;
  return `a ${type === "integer" ? "whole number" : "number"} ${rangeWords(parameter)}`.trimEnd();
}

/** Whether a value is of a parameter's type, and within its range. @internal */
export function allows(parameter: Parameter, value: unknown): boolean {
  const {
    type,
    choices = [],
    min = -Infinity,
    max = Infinity,
    above = -Infinity,
    below = Infinity,
  } = parameter;
  if (type === "boolean") return typeof value === "boolean";
  if (parameter.byName && (value instanceof Map || kindOf(value) === "Object")) return true;
  if (type === "text") return typeof value === "string";
  if (type === "choice") return choices.includes(value as string);
  if (typeof value !== "number" || (type === "integer" && !Number.isSafeInteger(value))) return false;
  return value >= min && value <= max && value > above && value < below;
}

/** Refuses a value that the parameter called `option` does not allow. @internal */
export function checkValue(option: string, parameter: Parameter, value: unknown): void {
  if (allows(parameter, value)) return;
  const { label, choices, hint, code = "invalid-option" } = parameter;
  const message =
    choices && typeof value === "string"
      ? `Unknown ${label} ${quote(value)}. ${suggestion(value, choices)}`
      : `The ${label} must be ${wantedBy(parameter)}, not ${show(value)}.`;
  throw inputError(code, hint ? `${message} ${hint}` : message, { option, path: [option] });
}

/** The values that are given, over the defaults of the parameters that have one. @internal */
export function withDefaults(
  parameters: Readonly<Record<string, Parameter>> = {},
  given: object = {},
): Record<string, unknown> {
  const defaults = Object.entries(parameters).map(([name, parameter]) => [name, parameter.default]);
  return Object.fromEntries(
    [...defaults, ...Object.entries(given)].filter(([, value]) => value !== undefined),
  );
}

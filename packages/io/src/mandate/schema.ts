import { printable, quote, show, suggestion } from "@riskbudget/core";
import type { ErrorObject } from "ajv";
import schema from "../../mandate.schema.json" with { type: "json" };
import { validate } from "../generated/validate-mandate.js";

type SchemaParts = Readonly<Record<string, object>>;

/** The contents of mandate.schema.json. Its properties refer to its definitions as "#/definitions/NAME". @internal */
export const MANDATE_SCHEMA: {
  readonly [keyword: string]: unknown;
  readonly properties: SchemaParts;
  readonly definitions: SchemaParts;
} = schema;

const TYPES: Readonly<Record<string, string>> = {
  object: "a mapping of names to values",
  array: "a list",
  string: "a text (put it in quotes)",
  number: "a number",
  boolean: "true or false",
};

function complaint({ keyword, params, data, parentSchema, message }: ErrorObject): string {
  if (keyword === "additionalProperties") {
    const name = String(params.additionalProperty);
    return `has the unknown field ${quote(name)}. ${suggestion(name, Object.keys(parentSchema?.properties))}`;
  }
  if (keyword === "type" && /%\s*$/.test(String(data)))
    return `must be a fraction, not ${show(data)}. Write 30% as 0.3.`;
  if (keyword === "type")
    return `must be ${[params.type]
      .flat()
      .map((type: string) => TYPES[type])
      .join(" or ")}, not ${show(data)}.`;
  if (keyword === "required") return `needs the field ${quote(params.missingProperty)}.`;
  if (keyword === "const" && data === "1") return "must be the number 1, without quotes.";
  if (keyword === "const") return `is ${show(data)}, but this release of riskbudget reads version 1.`;
  if (keyword === "minimum") return `is ${show(data)}, but must not be negative.`;
  if (keyword === "enum")
    return `must be ${params.allowedValues.map(quote).join(" or ")}, not ${show(data)}.`;
  if (keyword === "pattern") return `must be "equal" or a mapping of names to numbers, not ${show(data)}.`;
  if (keyword === "maximum") return `is ${show(data)}, but must be a fraction of at most ${params.limit}.`;
  return `${message}.`;
}

/** The first way in which the values depart from mandate.schema.json, and the path to the value at fault. @internal */
export function mandateFault(values: unknown): { path: string[]; message: string } | undefined {
  if (validate(values)) return undefined;
  const [error] = validate.errors as ErrorObject[];
  const parts = error.instancePath
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
  return {
    path: error.params.additionalProperty ? [...parts, error.params.additionalProperty] : parts,
    message: `${printable(parts.join(".")) || "the mandate"} ${complaint(error)}`,
  };
}

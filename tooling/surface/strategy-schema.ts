import type { Descriptor, Parameter } from "@riskbudget/core";
import { MANDATE_SCHEMA } from "@riskbudget/io/mandate";
import { COVARIANCE_PARAMETERS } from "@riskbudget/models";
import { ALGORITHM, MODEL, OBJECTIVE, STRATEGY_FIELDS, strategySettings } from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import { parametersIn, type Section } from "../../packages/strategies/src/strategy/choice.ts";

type Schema = Record<string, unknown>;

const TYPES = { number: "number", level: "number", integer: "integer", boolean: "boolean", text: "string" };

const NUMBERS_BY_NAME: Schema = {
  type: "object",
  additionalProperties: { anyOf: [{ type: "number" }, { type: "string" }] },
};

function schemaOf(parameter: Parameter): Schema {
  const { type, help, choices, min, max, above, below } = parameter;
  return {
    description: help,
    ...(type === "choice" ? { enum: choices } : { type: TYPES[type] }),
    ...(parameter.byName && { type: undefined, anyOf: [{ type: "string" }, NUMBERS_BY_NAME] }),
    minimum: min,
    maximum: max,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
    default: parameter.default,
  };
}

function objectOf(parameters: Iterable<readonly [string, Parameter | true]>, others: Schema = {}): Schema {
  const own = Array.from(parameters).flatMap(([name, one]) => (one === true ? [] : [[name, schemaOf(one)]]));
  return {
    type: "object",
    additionalProperties: false,
    properties: { ...Object.fromEntries(own), ...others },
  };
}

const namesOf = (parts: readonly Descriptor[]): string[] =>
  parts.flatMap(({ name, aliases = [] }) => [name, ...aliases]);

/** A name, which may have numbers after colons, or a name with settings. */
function choiceOf(section: Section<Descriptor>): Schema {
  const parts = section.registry.list();
  const names = namesOf(parts);
  const withSettings = parts.map((part) => ({
    ...objectOf(Object.entries(parametersIn(section, part)), { name: { enum: namesOf([part]) } }),
    required: ["name"],
    description: part.help,
  }));
  return {
    anyOf: [{ enum: names }, { type: "string", pattern: `^(${names.join("|")})(:[^:]+)+$` }, ...withSettings],
  };
}

/** Where nothing is short no weight is above 1, so an editor can mark `maxWeight: 30` before a solve refuses it. */
const LONG_ONLY: Schema = {
  if: {
    anyOf: ["short", "allowShort", "minWeight"].map((field) => ({
      properties: { [field]: true },
      required: [field],
    })),
  },
  else: { properties: { maxWeight: { anyOf: [{ type: "object" }, { type: "number", maximum: 1 }] } } },
};

/** The JSON Schema of a strategy file, for editors. It comes from the same tables and descriptors as the checks. */
export function strategySchema(): string {
  const { sizing, uncertainty } = strategySettings();
  const sectionOf = (settings: typeof sizing): Schema =>
    objectOf(settings.map(({ name, parameter }) => [name, parameter]));
  const { $schema, definitions, title: _, ...mandate } = JSON.parse(JSON.stringify(MANDATE_SCHEMA));
  mandate.properties.turnover.required = ["max"];
  const { covariance, halfLife } = COVARIANCE_PARAMETERS;
  const estimator = { enum: covariance.choices };
  const schema = {
    $schema,
    title: "riskbudget strategy, version 1",
    ...objectOf(Object.entries(STRATEGY_FIELDS), {
      $schema: { type: "string" },
      version: { const: 1 },
      objective: choiceOf(OBJECTIVE),
      model: choiceOf(MODEL),
      covariance: {
        anyOf: [
          estimator,
          { ...objectOf([["halfLife", halfLife]], { name: estimator }), required: ["name"] },
        ],
      },
      mandate: { ...mandate, ...LONG_ONLY },
      sizing: sectionOf(sizing),
      algorithm: choiceOf(ALGORITHM),
      solver: { enum: namesOf(BACKENDS.list()) },
      uncertainty: sectionOf(uncertainty),
    }),
    definitions,
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

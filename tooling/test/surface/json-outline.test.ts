import { expect, test } from "vitest";
import { fieldOutline, schemaOutline } from "../../surface/json-outline.ts";
import { verdict } from "./support.ts";

const OUTPUT = { risk: 1, weights: [0.5], groups: [{ name: "a" }, { name: "b", share: 1 }] };

test.each([
  ["a removed field", "break", { risk: undefined }],
  ["a field of another kind", "break", { weights: ["0.5"] }],
  ["a field removed from a list's entries", "break", { groups: [{ name: "a" }] }],
  ["a new field", "addition", { gap: 0 }],
  ["other values", "same", { risk: 2, weights: [0.1, 0.9] }],
])("in output, %s counts as: %s", (_, expected, change) => {
  const after = JSON.parse(JSON.stringify({ ...OUTPUT, ...change }));
  expect(verdict(fieldOutline([OUTPUT]), fieldOutline([after]))).toBe(expected);
});

const weight = { type: ["number", "string"], maximum: 1 };
const SCHEMA = { additionalProperties: false, properties: { weight, description: { type: "string" } } };
const withProperties = (properties) => ({ properties: { ...SCHEMA.properties, ...properties } });

test.each([
  ["a removed property, even one named description", "break", { properties: { weight } }],
  ["a property made required", "break", { required: ["weight"] }],
  ["a narrowed type", "break", withProperties({ weight: { ...weight, type: "number" } })],
  ["a changed limit", "break", withProperties({ weight: { ...weight, maximum: 0.5 } })],
  ["a dropped limit", "addition", withProperties({ weight: { type: weight.type } })],
  ["a new limit", "break", withProperties({ weight: { ...weight, minimum: 0 } })],
  ["a new property", "addition", withProperties({ cost: { type: "number", minimum: 0 } })],
  ["a widened type", "addition", withProperties({ description: { type: ["string", "null"] } })],
  ["new prose", "same", { description: "A mandate" }],
])("in a schema, %s counts as: %s", (_, expected, change) => {
  expect(verdict(schemaOutline(SCHEMA), schemaOutline({ ...SCHEMA, ...change }))).toBe(expected);
});

import { InputError } from "@riskbudget/core";
import { type ScalarTag, stringify } from "yaml";

/** Control characters, invisible marks, and every kind of space but the plain one. */
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;
const BEYOND_ASCII = /[^ -~]/g;

const escaped = (characters: string): string =>
  characters.replace(BEYOND_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A text in the double quotes that YAML and JSON share, with escapes for all that the reader would tidy. */
function quoted(text: string): string {
  const written = JSON.stringify(text).replace(INVISIBLE, escaped);
  return written === written.normalize() ? written : escaped(written);
}

/** Texts that YAML might leave bare, but that the reader would change or take for a comment. */
const FRAGILE_TEXT: ScalarTag = {
  tag: "tag:yaml.org,2002:str",
  default: true,
  identify: (value) =>
    typeof value === "string" && (!/^[\p{L}\p{N}]/u.test(value) || quoted(value) !== `"${value}"`),
  resolve: (text) => text,
  stringify: ({ value }) => quoted(value as string),
};

/** `JSON.stringify` would drop the sign of -0, and write null for what is not finite. */
function jsonNumber(value: number): string {
  if (Number.isNaN(value)) throw new InputError("invalid-option", "JSON cannot hold NaN.");
  return Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "1e999");
}

function json(value: unknown, indent: string): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "number") return jsonNumber(value);
  if (typeof value !== "object" || value === null) return String(value ?? null);
  const inner = `${indent}  `;
  const items = Array.isArray(value)
    ? value.map((item) => json(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${quoted(key)}: ${json(item, inner)}`);
  const body = items.length === 0 ? "" : `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** Plain data as a text from which `readDocument` gets the very same values. Undefined fields are left out. @internal */
export function formatDocument(values: object, format: "yaml" | "json"): string {
  if (format === "json") return `${json(values, "")}\n`;
  return stringify(values, {
    customTags: (tags) => [FRAGILE_TEXT, ...tags],
    // Other programs' parsers would take the tickers ON and NO for true and false.
    compat: "yaml-1.1",
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
}

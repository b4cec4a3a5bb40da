import { createHash } from "node:crypto";

/** JSON has no NaN, −0 or infinities, so each travels as an object with this one key and its name. */
const TAG = "$number";
const SPECIAL = new Map<unknown, number>([
  ["NaN", Number.NaN],
  ["-0", -0],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
]);

export function encode(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (Object.is(part, -0)) return { [TAG]: "-0" };
    return typeof part === "number" && !Number.isFinite(part) ? { [TAG]: String(part) } : part;
  });
}

/** Gives undefined for what is not JSON. */
export function decode(text: string): unknown {
  try {
    // A reviver makes parsing several times slower, and is seldom needed.
    return JSON.parse(text, text.includes(TAG) ? (_, part) => SPECIAL.get(part?.[TAG]) ?? part : undefined);
  } catch {
    return undefined;
  }
}

/** The fields of an encoded object, or none for anything else. */
export function fieldsOf(text: unknown): Record<string, unknown> {
  return Object(typeof text === "string" ? decode(text) : undefined);
}

export function digest(...parts: readonly (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

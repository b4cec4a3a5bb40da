import { InputError } from "../messages/errors.ts";
import { parseDecimal, quote } from "../messages/text.ts";

type Parser = (text: string) => number | undefined;

/** A decimal number, or a percentage such as 5%. @internal */
export function parseAmount(text: string): number | undefined {
  const percentage = /^(.*)%\s*$/.exec(text);
  const value = parseDecimal(percentage?.[1] ?? text);
  return percentage && value !== undefined ? value / 100 : value;
}

/** A name without the spaces and the optional quotes around it. Inside double quotes, a quote is doubled. @internal */
export function unquoted(name: string): string {
  const [, mark, inner] = /^(["'])(.*)\1$/s.exec(name.trim()) ?? [];
  return mark === '"' ? inner.replaceAll('""', '"') : (inner ?? name.trim());
}

/**
 * The pairs of a list such as `A=2,B=1`. A name runs to the last `=` before its number, so it may itself hold commas
 * and equals signs, as `EURUSD=X` does. Quotes around it are optional; with double ones, it may hold anything.
 * @internal
 */
export function parsePairs(text: string, option: string, parse: Parser = parseAmount): [string, number][] {
  const pairs: [string, number][] = [];
  let pending = "";
  for (const [, piece] of `${text},`.matchAll(/(\s*"(?:[^"]|"")*"\s*=[^,]*|[^,]*),/g)) {
    pending += piece;
    const split = pending.lastIndexOf("=");
    const value = split > 0 ? parse(pending.slice(split + 1)) : undefined;
    if (value !== undefined) pairs.push([unquoted(pending.slice(0, split)), value]);
    pending = value === undefined && pending.trim() !== "" ? `${pending},` : "";
  }
  if (pending === "") return pairs;
  throw new InputError(
    "invalid-option",
    `In ${option}, ${quote(pending.slice(0, -1))} is not NAME=NUMBER. Write it as A=2,B=0.5.`,
  );
}

/** A name as it stands in a list. @internal */
export const listedName = (name: string): string =>
  /[,="']|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;

/** The list that `parsePairs` reads back. @internal */
export function formatPairs(pairs: readonly (readonly [string, unknown])[]): string {
  return pairs.map(([name, value]) => `${listedName(name)}=${value}`).join(",");
}

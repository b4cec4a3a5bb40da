/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text, made safe for a terminal: what could steer it is spelled out as an escape. @internal */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Users' text as it stands in a message: printable, in quotes, and cut short if it is very long. @internal */
export function quote(text: string): string {
  return `"${printable(text.length > 80 ? `${text.slice(0, 77)}…` : text)}"`;
}

/** "Object", "Array", "Promise" and so on, also for values from another realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Any value as it stands in a message, so that the text "1" can be told from the number. @internal */
export function show(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null)
    return `${/^[AEIO]/.test(kindOf(value)) ? "an" : "a"} ${kindOf(value).replace(/^[A-Z][a-z]+$/, (kind) => kind.toLowerCase())}`;
  return String(value);
}

/** "a, b and c", or "a, b and 7 more" past `most` items. @internal */
export function joinWords(items: readonly string[], most = 8): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** Names in quotes, joined into a phrase. @internal */
export function listNames(names: readonly string[], most = 8): string {
  return joinWords(names.map(quote), most);
}

/** A number to a few significant digits, without trailing zeros. @internal */
export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** A fraction in percent, to a few significant digits. @internal */
export function roundedPercent(fraction: number, digits = 3): string {
  return `${rounded(100 * fraction, digits)}%`;
}

/** A plain decimal number. Unlike `Number`, it takes neither an empty text nor hexadecimal. @internal */
export function parseDecimal(text: string): number | undefined {
  const value = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** "1 row", "1260 rows". @internal */
export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A line of a description, for a reader. */
export type Fact = readonly [label: string, text: string];

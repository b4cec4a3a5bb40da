import { quote } from "@riskbudget/core";

export type Token = { readonly at: number } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name" | "symbol"; readonly text: string }
  | { readonly kind: "end" }
);

/** Throws an error about the text at a position. */
export type Refuse = (at: number, complaint: string) => never;

const WORD = /^[\p{L}\p{M}\p{N}_.^]+/u;
const NUMBER = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![\p{L}\p{M}\p{N}_.^])(\s*%)?/iu;
const SYMBOL = /^(<=|>=|==|[≤≥=<>+\-−*×/()])/;
const SPELLINGS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=", "==": "=", "−": "-", "×": "*" };
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "“": "”", "‘": "’" };

/** A mandate may have a constraint for each of its names, which are therefore gone through only once. */
const unusualByNames = new WeakMap<object, (text: string) => string | undefined>();

/** Finds the longest name that opens a text, among those that are not one word. */
function unusualNameFinder(names: ReadonlyMap<string, unknown>): (text: string) => string | undefined {
  const unusual = new Set([...names.keys()].filter((name) => WORD.exec(name)?.[0] !== name));
  const lengths = [...new Set(Array.from(unusual, (name) => name.length))].sort((a, b) => b - a);
  return (text) =>
    lengths
      .map((length) => text.slice(0, length))
      .find((name) => unusual.has(name) && !WORD.test(text.slice(name.length)));
}

/** Splits a constraint into tokens. It knows the names, so that it can refuse a text that reads in two ways. */
export function tokenise(
  text: string,
  names: ReadonlyMap<string, unknown>,
  refuse: Refuse,
  commas = false,
): Token[] {
  const unusualName = unusualByNames.get(names) ?? unusualNameFinder(names);
  unusualByNames.set(names, unusualName);

  const quoted = (at: number): [Token, number] => {
    const end = text.indexOf(CLOSING_QUOTES[text[at]], at + 1);
    if (end < 0) refuse(at, "This quote is never closed.");
    return [{ at, kind: "name", text: text.slice(at + 1, end) }, end + 1 - at];
  };
  const read = (at: number): [Token, number] => {
    const rest = text.slice(at);
    if (Object.hasOwn(CLOSING_QUOTES, rest[0])) return quoted(at);
    const word = WORD.exec(rest)?.[0];
    const number = NUMBER.exec(rest);
    const symbol = commas && rest[0] === "," ? "," : SYMBOL.exec(rest)?.[0];
    const whole = unusualName(rest);
    if (whole !== undefined) {
      if (number || symbol || (word !== undefined && names.has(word))) {
        refuse(at, `${quote(whole)} can be read in two ways. Put the name that you mean in quotes.`);
      }
      return [{ at, kind: "name", text: whole }, whole.length];
    }
    if (number) {
      if (names.has(number[0]))
        refuse(
          at,
          `${quote(number[0])} is a number and a name. Quote the name, or write the number as ${number[0]}e0.`,
        );
      return [{ at, kind: "number", value: Number(number[1]) / (number[2] ? 100 : 1) }, number[0].length];
    }
    if (word !== undefined) return [{ at, kind: "name", text: word }, word.length];
    if (symbol !== undefined)
      return [{ at, kind: "symbol", text: SPELLINGS[symbol] ?? symbol }, symbol.length];
    const hint =
      rest[0] === ","
        ? "Write decimals with a point, and give each constraint on its own."
        : "Put a name that holds it in quotes.";
    return refuse(at, `${quote([...rest][0])} has no meaning here. ${hint}`);
  };

  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    if (/\s/.test(text[at])) {
      at++;
      continue;
    }
    const [token, length] = read(at);
    tokens.push(token);
    at += length;
  }
  return [...tokens, { at: text.length, kind: "end" }];
}

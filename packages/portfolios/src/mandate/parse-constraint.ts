import { inputError, quote, type Subject, suggestion } from "@riskbudget/core";
import { type Refuse, type Token, tokenise } from "./constraint-tokens.ts";
import type { Groups } from "./groups.ts";

/** min ≤ coefficients·weights ≤ max; a missing bound is infinite. */
export interface Range {
  readonly coefficients: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** A range that lists its terms by asset. Its `coefficients` are written out only when they are read. */
export interface SparseRange extends Range {
  readonly terms: ReadonlyMap<number, number>;
}

export function sparseRange(
  terms: ReadonlyMap<number, number>,
  assets: number,
  min: number,
  max: number,
): SparseRange {
  return {
    terms,
    min,
    max,
    get coefficients() {
      const coefficients = new Float64Array(assets);
      for (const [asset, value] of terms) coefficients[asset] = value;
      return coefficients;
    },
  };
}

/** coefficients·weights + constant, with the coefficients by asset. A plain number has none. */
interface Expression {
  readonly coefficients?: Map<number, number>;
  readonly constant: number;
}

/** What a dialect reads the rest of a term with. */
export interface Reader {
  /** The next token, which is then used up. */
  token(): Token;
  /** The next token, if it is one of these symbols. */
  take(...symbols: string[]): string | undefined;
  /** The positions of the assets that a name stands for. */
  members(name: string, at: number): readonly number[];
  readonly refuse: Refuse;
}

/** What constraints and views do not share. */
export interface Dialect {
  readonly noun: "constraint" | "view";
  /** What the unknowns are called. */
  readonly unknown: string;
  /** The coefficients of the term that a name opens. */
  terms(name: { readonly text: string; readonly at: number }, reader: Reader): Map<number, number>;
}

const WEIGHTS: Dialect = {
  noun: "constraint",
  unknown: "weight",
  terms: ({ text, at }, { members }) => new Map(members(text, at).map((i) => [i, 1])),
};

const MOST_NESTING = 50;

function scaled({ coefficients, constant }: Expression, factor: number): Expression {
  return {
    coefficients:
      coefficients && new Map(Array.from(coefficients, ([asset, value]) => [asset, value * factor])),
    constant: constant * factor,
  };
}

/** It uses up `left`, so that a long sum takes linear time. */
function added(left: Expression, right: Expression): Expression {
  const [first, second] = [left.coefficients, right.coefficients];
  if (first && second) for (const [asset, value] of second) first.set(asset, (first.get(asset) ?? 0) + value);
  return { coefficients: first ?? second, constant: left.constant + right.constant };
}

/**
 * Parses a text such as `5% <= A + B <= 2 * Tech` into a range for each comparison. Nothing is evaluated as code.
 *
 *     constraint = sum (("<=" | ">=" | "=") sum)+
 *     sum        = product (("+" | "-") product)*
 *     product    = factor (("*" | "/") factor)*
 *     factor     = number | number "%" | name | "(" sum ")" | ("+" | "-") factor
 */
export function parseConstraint(
  text: string,
  names: Groups,
  assets: number,
  dialect: Dialect = WEIGHTS,
): SparseRange[] {
  const { noun } = dialect;
  const fail = (code: string, at: number, complaint: string, subject?: Subject): never => {
    throw inputError(code, `In the ${noun} ${quote(text)}, at character ${at + 1}: ${complaint}`, subject);
  };
  const refuse: Refuse = (at, complaint) => fail(`invalid-${noun}`, at, complaint);
  const tokens = tokenise(text, names, refuse, noun === "view");
  let next = 0;
  const take = (...symbols: string[]): string | undefined => {
    const token: Token = tokens[next];
    if (token.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    next++;
    return token.text;
  };
  const reader: Reader = {
    token: () => tokens[Math.min(next++, tokens.length - 1)],
    take,
    refuse,
    members: (name, at) =>
      names.get(name) ??
      fail(
        "unknown-asset",
        at,
        `Unknown asset or group ${quote(name)}. ${suggestion(name, [...names.keys()])}`,
        { assets: [name] },
      ),
  };

  const factor = (depth: number): Expression => {
    const token = tokens[next];
    if (depth > MOST_NESTING) refuse(token.at, "It is nested too deeply.");
    const opening = take("(", "+", "-");
    if (opening === "(") {
      const inner = sum(depth + 1);
      return take(")") ? inner : refuse(token.at, "This bracket is never closed.");
    }
    if (opening) return scaled(factor(depth + 1), opening === "-" ? -1 : 1);
    next++;
    if (token.kind === "number") return { constant: token.value };
    if (token.kind !== "name") return refuse(token.at, "A name or a number is missing.");
    return { coefficients: dialect.terms(token, reader), constant: 0 };
  };
  const product = (depth: number): Expression => {
    let left = factor(depth);
    for (let symbol = take("*", "/"); symbol; symbol = take("*", "/")) {
      const { at } = tokens[next - 1];
      const right = factor(depth);
      if (right.coefficients && (left.coefficients || symbol === "/")) {
        refuse(
          at,
          `A ${noun} must be linear: multiply and divide by numbers only. Write A / B <= 2 as A <= 2 * B.`,
        );
      }
      if (symbol === "/") left = scaled(left, 1 / right.constant);
      else left = right.coefficients ? scaled(right, left.constant) : scaled(left, right.constant);
    }
    return left;
  };
  const sum = (depth: number): Expression => {
    let left = product(depth);
    for (let symbol = take("+", "-"); symbol; symbol = take("+", "-")) {
      left = added(left, scaled(product(depth), symbol === "-" ? -1 : 1));
    }
    return left;
  };

  const ranges: SparseRange[] = [];
  let left = sum(0);
  do {
    const { at } = tokens[next];
    if (take("<", ">")) refuse(at, "Write <= or >=, since an optimum can lie on the bound itself.");
    const symbol =
      take("<=", ">=", "=") ?? refuse(at, "Expected <=, >= or =, or one of + - * / between terms.");
    const right = sum(0);
    ranges.push(compare(left, symbol, right, assets, dialect, (complaint) => refuse(at, complaint)));
    left = right;
  } while (tokens[next].kind !== "end");
  return ranges;
}

function compare(
  left: Expression,
  symbol: string,
  right: Expression,
  assets: number,
  { unknown }: Dialect,
  refuse: (complaint: string) => never,
): SparseRange {
  // With the names on the left, the reported value is the one that the user wrote down.
  const flipped = !left.coefficients;
  // The right side is copied, since it is the left side of the next comparison.
  const { coefficients = new Map<number, number>(), constant } = flipped
    ? added(scaled(right, 1), scaled(left, -1))
    : added(left, scaled(right, -1));
  const values = [...coefficients.values()];
  if (!values.some((value) => value !== 0)) refuse(`This comparison does not depend on any ${unknown}.`);
  if (!Number.isFinite(constant) || !values.every(Number.isFinite))
    refuse("It divides by zero, or a number is too large.");
  const bound = 0 - constant;
  const atMost = symbol === (flipped ? ">=" : "<=");
  const max = atMost || symbol === "=" ? bound : Number.POSITIVE_INFINITY;
  return sparseRange(coefficients, assets, atMost ? Number.NEGATIVE_INFINITY : bound, max);
}

import { inputError, quote, type Subject, suggestion } from "@riskbudget/core";
import { type Refuse, type Token, tokenise } from "./constraint-tokens.ts";
import type { Groups } from "./groups.ts";

/** min ≤ coefficients·weights ≤ max; a missing bound is infinite. */
export interface Range {
  readonly coefficients: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** coefficients·weights + constant. A plain number has no coefficients. */
interface Expression {
  readonly coefficients?: Float64Array;
  readonly constant: number;
}

const MOST_NESTING = 50;

function scaled({ coefficients, constant }: Expression, factor: number): Expression {
  return { coefficients: coefficients?.map((value) => value * factor), constant: constant * factor };
}

function added(left: Expression, right: Expression): Expression {
  const [first, second] = [left.coefficients, right.coefficients];
  const coefficients = first && second ? first.map((value, i) => value + second[i]) : (first ?? second);
  return { coefficients, constant: left.constant + right.constant };
}

/**
 * Parses a text such as `5% <= A + B <= 2 * Tech` into a range for each comparison. Nothing is evaluated as code.
 *
 *     constraint = sum (("<=" | ">=" | "=") sum)+
 *     sum        = product (("+" | "-") product)*
 *     product    = factor (("*" | "/") factor)*
 *     factor     = number | number "%" | name | "(" sum ")" | ("+" | "-") factor
 */
export function parseConstraint(text: string, names: Groups, assets: number): Range[] {
  const fail = (code: string, at: number, complaint: string, subject?: Subject): never => {
    throw inputError(code, `In the constraint ${quote(text)}, at character ${at + 1}: ${complaint}`, subject);
  };
  const refuse: Refuse = (at, complaint) => fail("invalid-constraint", at, complaint);
  const tokens = tokenise(text, names, refuse);
  let next = 0;
  const take = (...symbols: string[]): string | undefined => {
    const token: Token = tokens[next];
    if (token.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    next++;
    return token.text;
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
    const members =
      names.get(token.text) ??
      fail(
        "unknown-asset",
        token.at,
        `Unknown asset or group ${quote(token.text)}. ${suggestion(token.text, [...names.keys()])}`,
        { assets: [token.text] },
      );
    const coefficients = new Float64Array(assets);
    for (const i of members) coefficients[i] = 1;
    return { coefficients, constant: 0 };
  };
  const product = (depth: number): Expression => {
    let left = factor(depth);
    for (let symbol = take("*", "/"); symbol; symbol = take("*", "/")) {
      const { at } = tokens[next - 1];
      const right = factor(depth);
      if (right.coefficients && (left.coefficients || symbol === "/")) {
        refuse(
          at,
          "A constraint must be linear: multiply and divide by numbers only. Write A / B <= 2 as A <= 2 * B.",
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

  const ranges: Range[] = [];
  let left = sum(0);
  do {
    const { at } = tokens[next];
    if (take("<", ">")) refuse(at, "Write <= or >=, since an optimum can lie on the bound itself.");
    const symbol =
      take("<=", ">=", "=") ?? refuse(at, "Expected <=, >= or =, or one of + - * / between terms.");
    const right = sum(0);
    ranges.push(compare(left, symbol, right, (complaint) => refuse(at, complaint)));
    left = right;
  } while (tokens[next].kind !== "end");
  return ranges;
}

function compare(
  left: Expression,
  symbol: string,
  right: Expression,
  refuse: (complaint: string) => never,
): Range {
  // With the names on the left, the reported value is the one that the user wrote down.
  const flipped = !left.coefficients;
  const { coefficients, constant } = flipped
    ? added(right, scaled(left, -1))
    : added(left, scaled(right, -1));
  if (!coefficients?.some((value) => value !== 0))
    return refuse("This comparison does not depend on any weight.");
  if (!Number.isFinite(constant) || !coefficients.every(Number.isFinite))
    refuse("It divides by zero, or a number is too large.");
  const bound = 0 - constant;
  const atMost = symbol === (flipped ? ">=" : "<=");
  return {
    coefficients,
    min: atMost ? Number.NEGATIVE_INFINITY : bound,
    max: atMost || symbol === "=" ? bound : Number.POSITIVE_INFINITY,
  };
}

import { expect, test } from "vitest";
import { libraryOutlines } from "../../surface/library-outline.ts";
import { compare, parseOutline } from "../../surface/outline.ts";
import { verdict } from "./support.ts";
import { libraryOf } from "./workspace.ts";

/** The verdict on a source in which `T` is first one type and then another. */
function retyped(source, before, after) {
  const outlines = (type) => libraryOutlines(libraryOf(source.replace(/\bT\b/, type)));
  return verdict(outlines(before), outlines(after));
}

const PARAMETER = "export function f(value: T): void {}";
const OPTIONS = "export interface RunOptions { value?: T }";

test.each([
  PARAMETER,
  "export function f(first: number, value: T = 1): void {}",
  OPTIONS,
  "export interface RunProblem { readonly value: T }",
])("a further case is an addition, and a lost one a break, in `%s`", (source) => {
  expect(retyped(source, "number", "string | number")).toBe("addition");
  expect(retyped(source, "string | number", "number")).toBe("break");
});

test.each([
  "export function f(): T {}",
  "export interface Result { value: T }",
  "export interface OptionsFound { value: T }",
  "export interface Backend { solve(value: T): void }",
  "export interface RunOptions { watch?(value: T): void }",
  "export interface RunOptions { watch?: (value: T) => void }",
  "export function f(watch: (value: T) => void): void {}",
  "export type Watch = (value: T) => void;",
  `${OPTIONS} export interface Backend { solve(options: RunOptions): void }`,
  `${OPTIONS} export type Factory = (options: RunOptions) => void;`,
  `${OPTIONS} export function defaults(): RunOptions {}`,
])("a further case is a break where users receive the value, as in `%s`", (source) => {
  expect(retyped(source, "number", "number | string")).toBe("break");
});

test.each([
  ["readonly number[]", "readonly (number | string)[]", "addition"],
  ["readonly (1 | 2)[] | 3", "3 | readonly (1 | 2 | 4)[]", "addition"],
  ["() => void", "(() => void) | string", "addition"],
  ["readonly (1 | 2)[]", "readonly (1 | 3 | 4)[]", "break"],
  ["readonly (1 | 2)[]", "readonly 1[] | readonly 2[]", "break"],
  ["number[]", "(number | string)[]", "break"],
  ["Set<number>", "Set<number | string>", "break"],
  ["() => number", "() => number | string", "break"],
  ['"a | b"', '"a | b | c"', "break"],
  ["1 | 2", "1 | 3 | 4", "break"],
])("a parameter that goes from %s to %s: %s", (before, after, expected) => {
  expect(retyped(PARAMETER, before, after)).toBe(expected);
});

test.each([
  ["optional parameter 1: 1 = 1", "optional parameter 1: 1 | 2 = 2", true],
  ["optional parameter 1: A", "required parameter 1: A | B", true],
  ["optional parameter 1: A = {}\n    level = 1", "optional parameter 1: A | B = {}\n    level = 2", true],
  ["required parameter 1: cutting-plane.A", "required parameter 1: cutting-plane.B | C", true],
  ["required parameter 1: cutting-plane.A", "required parameter 1: cutting-plane.A | C", false],
])("from %j to %j, whether it breaks is %s", (before, after, breaks) => {
  const [old, now] = [before, after].map((line) => parseOutline(`function f\n  ${line}`));
  expect(compare(old, now).some((change) => change.breaks)).toBe(breaks);
});

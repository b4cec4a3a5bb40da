import { existsSync } from "node:fs";
import { InputError, quote } from "@riskbudget/core";
import { readAmounts } from "@riskbudget/io";
import { singleSource } from "./input/single-source.ts";
import { parseAmount } from "./parse-option.ts";

export interface NamedNumbers {
  readonly values: Map<string, number>;
  /** The files that were read, which output must not overwrite. */
  readonly files: string[];
}

/** One number for all assets, numbers for some, or both. */
export interface NumbersForAll extends NamedNumbers {
  readonly all: number | undefined;
}

type Parser = (text: string) => number | undefined;

/** A name without the spaces and the optional quotes around it. Inside double quotes, a quote is doubled. */
export function unquoted(name: string): string {
  const [, mark, inner] = /^(["'])(.*)\1$/s.exec(name.trim()) ?? [];
  return mark === '"' ? inner.replaceAll('""', '"') : (inner ?? name.trim());
}

/**
 * The pairs of a list such as `A=2,B=1`. A name runs to the last `=` before its number, so it may itself hold commas
 * and equals signs, as `EURUSD=X` does. Quotes around it are optional; with double ones, it may hold anything.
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

export const isFileUse = (use: string): boolean => !use.includes("=") || existsSync(use);

/** The pairs of an option's uses together. No name may come twice. */
export function mergedByName(
  lists: readonly Iterable<[string, number]>[],
  option: string,
  what: string,
): Map<string, number> {
  const values = new Map<string, number>();
  for (const [name, value] of lists.flatMap((list) => [...list])) {
    if (values.has(name))
      throw new InputError("duplicate-asset", `${option} names ${quote(name)} twice. Give it one ${what}.`);
    values.set(name, value);
  }
  return values;
}

/** Numbers by name from the uses of an option such as `--budget`: each a list `A=2,B=1`, or a file. */
export async function readNamedNumbers(
  uses: readonly string[],
  what: string,
  option: string,
  encoding: string | undefined,
  parse: Parser = parseAmount,
): Promise<NamedNumbers> {
  const lists: Iterable<[string, number]>[] = [];
  for (const use of uses) {
    lists.push(
      isFileUse(use)
        ? await readAmounts(await singleSource(use, encoding), [...new Set([what, "weight"])])
        : parsePairs(use, option, parse),
    );
  }
  return { values: mergedByName(lists, option, what), files: uses.filter(isFileUse) };
}

/** The uses of an option such as `--cost`: at most one plain number, and any lists and files. */
export async function readNumbersForAll(
  uses: readonly string[] | undefined,
  what: string,
  option: string,
  encoding: string | undefined,
  parse: Parser = parseAmount,
): Promise<NumbersForAll> {
  const [all, second] = uses?.flatMap((use) => parse(use) ?? []) ?? [];
  if (second !== undefined)
    throw new InputError("invalid-option", `${option} gives two numbers for all assets. Give one.`);
  const named = uses?.filter((use) => parse(use) === undefined) ?? [];
  return { all, ...(await readNamedNumbers(named, what, option, encoding, parse)) };
}

import { existsSync } from "node:fs";
import { InputError, parseAmount, parsePairs, quote } from "@riskbudget/core";
import { readAmounts } from "@riskbudget/io";
import { singleSource } from "./input/single-source.ts";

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

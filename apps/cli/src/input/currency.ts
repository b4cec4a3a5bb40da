import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type ReadOptions, type Source, tablesInFolder } from "@riskbudget/io";
import { checkOutputPath } from "@riskbudget/io/node";
import { singleSource } from "./single-source.ts";

/** Each use of `--currency` and of `--fx`. */
export interface CurrencyFlags {
  readonly currency?: readonly string[];
  readonly fx?: readonly string[];
}

/** Anything but a list such as A=JPY, or one code, is a file. */
const isFile = (use: string): boolean => !/^[a-z]{3}$/i.test(use) && (!use.includes("=") || existsSync(use));

/** A file that is opened only when it is read. */
function sourceAt(path: string): Source {
  async function* contents(): AsyncIterable<Uint8Array> {
    yield* (await singleSource(path)).contents as AsyncIterable<Uint8Array>;
  }
  return { name: path === "-" ? "standard input" : path, contents: contents() };
}

/** A folder stands for the tables in it. Reading says what is wrong with a path that is neither. */
function filesAt(path: string): string[] {
  if (!(existsSync(path) && statSync(path).isDirectory())) return [path];
  return tablesInFolder(path, readdirSync(path)).map((name) => join(path, name));
}

export function currencyOptionsOf({ currency, fx }: CurrencyFlags): Pick<ReadOptions, "currency" | "fx"> {
  return {
    currency: currency?.map((use) => (isFile(use) ? sourceAt(use) : use)),
    fx: fx?.flatMap(filesAt).map(sourceAt),
  };
}

/** Refuses to write over the files of currencies and rates. */
export async function protectCurrencyFiles(
  options: CurrencyFlags & Partial<Record<"output" | "report" | "saveStrategy", string>>,
): Promise<void> {
  const { currency = [], fx = [], output, report, saveStrategy } = options;
  const inputs = [...currency.filter(isFile), ...fx.flatMap(filesAt)];
  for (const path of [output, report, saveStrategy])
    if (path !== undefined && path !== "-" && existsSync(path)) await checkOutputPath(path, { inputs });
}

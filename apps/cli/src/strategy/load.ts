import { existsSync } from "node:fs";
import { InputError, isInputError, placed } from "@riskbudget/core";
import { type Strategy, strategyNamed } from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import type { StrategyFile } from "@riskbudget/strategies/file";
import { singleSource } from "../input/single-source.ts";

/** What one value of `--strategy` stands for. */
export interface ChosenStrategy {
  /** As it was typed. */
  readonly name: string;
  readonly strategy: Strategy;
  readonly file?: StrategyFile;
}

const hasStrategyEnding = (path: string): boolean => /\.(ya?ml|json)$/i.test(path);

/** A name stays a name, whatever files there are. */
export function isStrategyFile(text: string): boolean {
  if (hasStrategyEnding(text) || text === "-") return true;
  try {
    strategyNamed(text);
    return false;
  } catch {
    return existsSync(text);
  }
}

/** Reads a file, and loads the backend that it names. */
export async function chooseStrategy(name: string, encoding?: string): Promise<ChosenStrategy> {
  if (!isStrategyFile(name)) return { name, strategy: strategyNamed(name) };
  const { readStrategy } = await import("@riskbudget/strategies/file");
  const source = await singleSource(name, encoding);
  const file = await readStrategy(source).catch((error: unknown) => {
    throw inFileWords(error);
  });
  await loadBackend(file.strategy.solver).catch((error: unknown) => {
    throw locatedIn(file, error, ["solver"]);
  });
  return { name, strategy: file.strategy, file };
}

/** A file has fields, which are the libraries' own options, and no flags. */
const inFileWords = (error: unknown): unknown =>
  isInputError(error) && error.option !== "encoding"
    ? new InputError(error.code, error.message, { cause: error })
    : error;

/** The error with the line of the field at `path`, if the file has that field. */
export function locatedIn(file: StrategyFile | undefined, error: unknown, path: InputError["path"]): unknown {
  const place = path && file?.placeOf(path);
  return place !== undefined && isInputError(error) ? inFileWords(placed(error, place)) : error;
}

import { existsSync } from "node:fs";
import { type ByName, InputError, isInputError } from "@riskbudget/core";
import { readNamedNumbers } from "../../named-numbers.ts";

/** What `--benchmark` says. A word that names no file is left to the library, which knows the strategies and assets. */
export async function loadBenchmark(
  uses: readonly string[] | undefined,
  encoding: string | undefined,
): Promise<{ benchmark?: ByName | string; files: readonly string[] }> {
  if (!uses) return { files: [] };
  const [first] = uses;
  if (uses.length === 1 && !existsSync(first) && !/^-$|\.(csv|tsv|txt|json|xlsx)$/i.test(first))
    return { benchmark: first, files: [] };
  try {
    const { values, files } = await readNamedNumbers(uses, "weight", "--benchmark", encoding);
    if (files.length > 0 && [...values.keys()].every(looksLikeDate))
      throw new InputError("invalid-option", `${files[0]} has dates where the assets' names should be.`);
    return { benchmark: values, files };
  } catch (error) {
    if (!isInputError(error) || !uses.some((use) => existsSync(use))) throw error;
    throw new InputError(
      error.code,
      `${error.message} A file for --benchmark holds weights by name. To compare with a series of prices, add its file to the others, and give its name to --benchmark.`,
      { cause: error },
    );
  }
}

const looksLikeDate = (name: string): boolean => /^\d{1,4}[-/.]\d{1,2}\b/.test(name);

import { InputError, joinWords, quote } from "@riskbudget/core";
import { checkOutputPath, writeFileWhole } from "@riskbudget/io/node";
import type { Strategy } from "@riskbudget/strategies";
import { formatStrategy } from "@riskbudget/strategies/file";
import { flagOf } from "../flag-words.ts";
import { readOptionsOf } from "../input/load.ts";
import type { InputOptions } from "../input/options.ts";
import { notice } from "../output/progress.ts";
import type { ReportOptions } from "../report/options.ts";
import { hasStrategyEnding } from "./load.ts";

/** Refuses a bad path before any work is done. Returns what writes the file afterwards. */
export async function prepareSaving(
  path: string,
  strategy: Strategy,
  options: InputOptions & ReportOptions,
  inputs: readonly string[],
): Promise<() => Promise<void>> {
  if (!hasStrategyEnding(path)) {
    throw new InputError(
      "invalid-option",
      `--save-strategy needs a file whose name ends in .yaml, .yml or .json, not ${quote(path)}.`,
    );
  }
  await checkOutputPath(path, { inputs, outputs: [options.output ?? "-", options.report ?? "-"] });
  const unsaved = Object.entries(readOptionsOf(options)).flatMap(([name, value]) =>
    value === undefined ? [] : flagOf(name),
  );
  return async () => {
    await writeFileWhole(path, formatStrategy(strategy, /\.json$/i.test(path) ? "json" : "yaml"), { inputs });
    if (unsaved.length > 0)
      notice(`A strategy does not say which data to read, so give ${joinWords(unsaved)} again beside it.`);
  };
}

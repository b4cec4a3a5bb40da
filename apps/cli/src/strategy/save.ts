import { joinWords } from "@riskbudget/core";
import { writeFileWhole } from "@riskbudget/io/node";
import type { Strategy } from "@riskbudget/strategies";
import { formatStrategy } from "@riskbudget/strategies/file";
import { flagOf } from "../flag-words.ts";
import { readOptionsOf } from "../input/load.ts";
import type { CovarianceFlags, InputOptions } from "../input/options.ts";
import { notice } from "../output/progress.ts";

/** Writes the file of `--save-strategy`. */
export async function saveStrategy(
  path: string,
  strategy: Strategy,
  options: InputOptions & CovarianceFlags,
  inputs: readonly string[],
): Promise<void> {
  await writeFileWhole(path, formatStrategy(strategy, /\.json$/i.test(path) ? "json" : "yaml"), { inputs });
  const unsaved = Object.entries({ ...readOptionsOf(options), means: options.means }).flatMap(
    ([name, value]) => (value === undefined ? [] : flagOf(name)),
  );
  if (unsaved.length > 0)
    notice(`A strategy does not say which data to read, so give ${joinWords(unsaved)} again beside it.`);
}

import { joinWords, pickOptions } from "@riskbudget/core";
import { FACTOR_OPTIONS } from "@riskbudget/io";
import { writeFileWhole } from "@riskbudget/io/node";
import type { Strategy } from "@riskbudget/strategies";
import { formatStrategy } from "@riskbudget/strategies/file";
import type { FactorFlags } from "../factors/options.ts";
import { flagOf } from "../flag-words.ts";
import { readOptionsOf } from "../input/load.ts";
import type { CovarianceFlags, InputOptions } from "../input/options.ts";
import { notice } from "../output/progress.ts";

/** Writes the file of `--save-strategy`. */
export async function saveStrategy(
  path: string,
  strategy: Strategy,
  options: InputOptions & CovarianceFlags & FactorFlags,
  inputs: readonly string[],
): Promise<void> {
  await writeFileWhole(path, formatStrategy(strategy, /\.json$/i.test(path) ? "json" : "yaml"), { inputs });
  const { factors, loadings } = options;
  const unsaved = Object.entries({
    ...readOptionsOf(options),
    means: options.means,
    factors,
    loadings,
    ...pickOptions(options, FACTOR_OPTIONS),
  }).flatMap(([name, value]) => (value === undefined ? [] : flagOf(name)));
  if (unsaved.length > 0)
    notice(`A strategy does not say which data to read, so give ${joinWords(unsaved)} again beside it.`);
}

import type { FactorFiles, FactorOptions } from "./factors/options.ts";
import type { Source } from "./source.ts";

/** Reads the history of factors from any files that could hold assets. */
export async function readFactors(
  sources: readonly Source[],
  options: FactorOptions = {},
): Promise<FactorFiles> {
  return (await import("./factors/files.ts")).factorFiles(sources, options);
}

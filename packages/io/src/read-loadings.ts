import type { LoadingsOptions, LoadingsReading } from "./factors/options.ts";
import type { Source } from "./source.ts";

/**
 * A table of loadings, with a row for each asset and a column for each factor. Given `assets`, it may also lie the other
 * way round. A row for each pair of an asset and a factor is read too, and so is JSON of `assets`, `factors` and `values`.
 */
export async function readLoadings(source: Source, options: LoadingsOptions = {}): Promise<LoadingsReading> {
  return (await import("./factors/loadings.ts")).loadingsFrom(source, options);
}

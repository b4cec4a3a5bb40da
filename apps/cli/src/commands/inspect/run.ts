import { reworded } from "@riskbudget/core";
import { inspect } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { inFlags } from "../../flag-words.ts";
import { readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { emit, warn } from "../../output/emit.ts";
import type { OutputOptions } from "../../output/options.ts";
import { presentInspection } from "./present.ts";

export interface InspectOptions extends InputOptions, OutputOptions {
  readonly rowsPerYear?: number;
}

export async function runInspect(files: readonly string[], options: InspectOptions): Promise<void> {
  await checkOutputs(options, files);
  const settings = { ...readOptionsOf(options), rowsPerYear: options.rowsPerYear };
  const inspection = reworded(inFlags, await inspect(await fileSources(files), settings));
  warn(inspection);
  await emit(presentInspection(inspection), options, files);
}

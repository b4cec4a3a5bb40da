import { reworded } from "@riskbudget/core";
import { inspect } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { inFlags } from "../../flag-words.ts";
import { readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { emit, warn } from "../../output/emit.ts";
import type { OutputOptions } from "../../output/options.ts";
import { presentInspection } from "./present.ts";

export interface InspectOptions extends InputOptions, OutputOptions {}

export async function runInspect(files: readonly string[], options: InspectOptions): Promise<void> {
  const inspection = reworded(inFlags, await inspect(await fileSources(files), readOptionsOf(options)));
  warn(inspection);
  await emit(presentInspection(inspection), options, files);
}

import { inspect } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { readOptionsOf } from "../../input/load.ts";
import { emit, warn } from "../../output/emit.ts";
import type { InspectOptions } from "./declare.ts";
import { presentInspection } from "./present.ts";

export async function runInspect(files: readonly string[], options: InspectOptions): Promise<void> {
  const inspection = await inspect(await fileSources(files), readOptionsOf(options));
  warn(inspection.warnings);
  await emit(presentInspection(inspection), options, files);
}

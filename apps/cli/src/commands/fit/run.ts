import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { loadScenarios } from "../../input/load.ts";
import { chooseModel } from "../../models/choose.ts";
import { emit, warn } from "../../output/emit.ts";
import type { FitOptions } from "./declare.ts";
import { presentFit } from "./present.ts";

export async function runFit(files: readonly string[], options: FitOptions): Promise<void> {
  const model = chooseModel(options);
  const loaded = await loadScenarios(files, options);
  warn(loaded.warnings);
  const fit = model.fit(loaded.scenarios);
  warn(fit.warnings);
  await emit(presentFit(fit, loaded), options, files);
  if (!fit.converged) process.exitCode = EXIT_BY_STATUS.stopped;
}

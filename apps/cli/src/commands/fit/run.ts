import { scenarioModel } from "@riskbudget/models";
import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { loadScenarios } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { emit, warn } from "../../output/emit.ts";
import type { OutputOptions } from "../../output/options.ts";
import { modelFrom } from "../../strategy/from-flags.ts";
import { presentFit } from "./present.ts";

export interface FitOptions extends InputOptions, OutputOptions {}

export async function runFit(files: readonly string[], options: FitOptions): Promise<void> {
  const model = scenarioModel(modelFrom(options).specification);
  await checkOutputs(options, files);
  const loaded = await loadScenarios(files, options);
  warn(loaded);
  const fit = model.fit(loaded.scenarios);
  warn(fit);
  await emit(presentFit(fit, loaded), options, files);
  if (!fit.converged) process.exitCode = EXIT_BY_STATUS.stopped;
}

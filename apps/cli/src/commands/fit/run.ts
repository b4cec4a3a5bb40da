import { scenarioModel } from "@riskbudget/models";
import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { checkModelFactors } from "../../factors/load.ts";
import { type FactorFlags, factorFiles } from "../../factors/options.ts";
import { loadScenarios } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { emit, warn } from "../../output/emit.ts";
import type { OutputOptions } from "../../output/options.ts";
import { modelFrom } from "../../strategy/from-flags.ts";
import { presentFit } from "./present.ts";

export interface FitOptions extends InputOptions, FactorFlags, OutputOptions {}

export async function runFit(files: readonly string[], options: FitOptions): Promise<void> {
  const { specification } = modelFrom(options);
  const model = scenarioModel(specification);
  checkModelFactors(options, specification);
  const inputs = [...files, ...factorFiles(options)];
  await checkOutputs(options, inputs);
  const loaded = await loadScenarios(files, options);
  warn(loaded);
  const fit = model.fit(loaded.scenarios, { factors: loaded.factors });
  warn(fit);
  await emit(presentFit(fit, loaded), options, inputs);
  if (!fit.converged) process.exitCode = EXIT_BY_STATUS.stopped;
}

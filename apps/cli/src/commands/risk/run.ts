import { reworded } from "@riskbudget/core";
import { type RiskReport, riskReport } from "@riskbudget/portfolios";
import { checkStrategy } from "@riskbudget/strategies";
import { inFlags } from "../../flag-words.ts";
import { loadScenarios } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { loadMandate } from "../../mandate/load.ts";
import type { GroupOptions } from "../../mandate/options.ts";
import { readNamedNumbers } from "../../named-numbers.ts";
import { emit, warn } from "../../output/emit.ts";
import type { ReportOptions } from "../../report/options.ts";
import { prepareReport } from "../../report/options.ts";
import { strategyFrom } from "../../strategy/from-flags.ts";
import { presentReport } from "./present.ts";

export interface RiskOptions extends InputOptions, ReportOptions, GroupOptions {
  readonly weights: readonly string[];
  readonly top?: number;
  readonly accuracy?: number;
}

export async function runRisk(files: readonly string[], options: RiskOptions): Promise<void> {
  const { measure } = checkStrategy(strategyFrom(options));
  const weights = await readNamedNumbers(options.weights, "weight", "--weights");
  const { mandate, files: mandateFiles, located } = await loadMandate(options);
  const inputs = [...files, ...weights.files, ...mandateFiles];
  const reportFile = await prepareReport(options, inputs);
  const loaded = await loadScenarios(files, options);
  warn(loaded);
  let report: RiskReport;
  try {
    const { top, accuracy } = options;
    const portfolio = { weights: weights.values, groups: mandate.groups, top, accuracy };
    report = reworded(inFlags, riskReport({ scenarios: loaded.scenarios, measure, ...portfolio }));
  } catch (error) {
    throw located(error);
  }
  warn(report);
  try {
    await reportFile?.writeRisk(report, measure, loaded);
  } finally {
    await emit(presentReport(report, loaded), options, inputs);
  }
}

import { riskReport } from "@riskbudget/portfolios";
import { loadScenarios } from "../../input/load.ts";
import { loadMandate } from "../../mandate/load.ts";
import { readNamedNumbers } from "../../named-numbers.ts";
import { emit, warn } from "../../output/emit.ts";
import { prepareReport } from "../../report/options.ts";
import { measureOf } from "../measure-options.ts";
import type { RiskOptions } from "./declare.ts";
import { presentReport } from "./present.ts";

export async function runRisk(files: readonly string[], options: RiskOptions): Promise<void> {
  const measure = measureOf(options);
  const weights = await readNamedNumbers(options.weights, "weight", "--weights");
  const { mandate, files: mandateFiles, locating } = await loadMandate(options);
  const inputs = [...files, ...weights.files, ...mandateFiles];
  const reportFile = await prepareReport(options, inputs);
  const loaded = await loadScenarios(files, options);
  warn(loaded.warnings);
  const report = locating(() =>
    riskReport({
      scenarios: loaded.scenarios,
      measure,
      weights: weights.values,
      groups: mandate.groups,
      top: options.top,
      accuracy: options.accuracy,
    }),
  );
  warn(report.warnings);
  try {
    await reportFile?.writeRisk(report, measure, loaded);
  } finally {
    await emit(presentReport(report, loaded), options, inputs);
  }
}

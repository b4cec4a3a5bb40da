import { entriesByName, type Mandate, reworded } from "@riskbudget/core";
import { readHeld } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { type RiskReport, riskReport } from "@riskbudget/portfolios";
import { checkStrategy } from "@riskbudget/strategies";
import { inFlags } from "../../flag-words.ts";
import { described, readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { loadMandate } from "../../mandate/load.ts";
import type { GroupOptions } from "../../mandate/options.ts";
import { readNamedNumbers } from "../../named-numbers.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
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
  await checkOutputs(options, inputs);
  const reportFile = await prepareReport(options, inputs);
  const held = Array.from(weights.values).flatMap(([asset, weight]) => (weight === 0 ? [] : asset));
  const reading = await readHeld(await fileSources(files), readOptionsOf(options), held);
  const isRead = (asset: string): boolean => !reading.leftOut.includes(asset);
  const loaded = described(reading);
  warn(loaded);
  let report: RiskReport;
  try {
    const { top, accuracy } = options;
    const portfolio = {
      weights: new Map(Array.from(weights.values).filter(([asset]) => isRead(asset))),
      groups: groupsOf(mandate.groups, isRead),
      top,
      accuracy,
    };
    report = reworded(inFlags, riskReport({ scenarios: loaded.scenarios, measure, ...portfolio }));
  } catch (error) {
    throw located(error);
  }
  warn(report);
  await deliver(
    () => reportFile?.writeRisk(report, measure, loaded),
    () => emit(presentReport(report, loaded), options, inputs),
  );
}

/** The groups without the assets that were left out. One that had no others goes too. */
function groupsOf(groups: Mandate["groups"], isRead: (asset: string) => boolean): Mandate["groups"] {
  const kept = entriesByName(groups ?? {}, "the groups").map(
    ([name, members]) => [name, members.filter(isRead)] as const,
  );
  return new Map(kept.filter(([, members]) => members.length > 0));
}

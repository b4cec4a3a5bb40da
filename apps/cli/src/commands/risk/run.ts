import { entriesByName, type Mandate, reworded } from "@riskbudget/core";
import { type HoldingsChoices, readHeld } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { type RiskReport, riskReport } from "@riskbudget/portfolios";
import { checkStrategy } from "@riskbudget/strategies";
import { inFlags } from "../../flag-words.ts";
import {
  type LoadedHoldings,
  noteInCsv,
  openHoldingsOption,
  refuseIdleChoices,
  withHoldings,
} from "../../input/holdings.ts";
import { described, readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { loadMandate } from "../../mandate/load.ts";
import type { GroupOptions } from "../../mandate/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import type { ReportOptions } from "../../report/options.ts";
import { prepareReport } from "../../report/options.ts";
import { strategyFrom } from "../../strategy/from-flags.ts";
import { presentReport } from "./present.ts";

export interface RiskOptions extends InputOptions, ReportOptions, GroupOptions, HoldingsChoices {
  readonly weights: readonly string[];
  readonly top?: number;
  readonly accuracy?: number;
}

export async function runRisk(files: readonly string[], options: RiskOptions): Promise<void> {
  const { measure } = checkStrategy(strategyFrom(options));
  const opened = await openHoldingsOption(options.weights, "weights", options);
  if (opened.files.length === 0) refuseIdleChoices(options, "--weights");
  const { mandate, files: mandateFiles, located } = await loadMandate(options);
  const inputs = [...files, ...opened.files, ...mandateFiles];
  await checkOutputs(options, inputs);
  const reportFile = await prepareReport(options, inputs);
  let weights!: LoadedHoldings;
  const reading = await readHeld(await fileSources(files), readOptionsOf(options), (offered) => {
    weights = opened.match(offered);
    return Array.from(weights.values).flatMap(([asset, weight]) => (weight === 0 ? [] : asset));
  });
  const isRead = (asset: string): boolean => !reading.leftOut.includes(asset);
  const loaded = withHoldings(described(reading), weights);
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
  noteInCsv(weights, options);
  await deliver(
    () => reportFile?.writeRisk(report, measure, loaded),
    () => emit(presentReport(report, loaded, weights.summaries), options, inputs),
  );
}

/** The groups without the assets that were left out. One that had no others goes too. */
function groupsOf(groups: Mandate["groups"], isRead: (asset: string) => boolean): Mandate["groups"] {
  const kept = entriesByName(groups ?? {}, "the groups").map(
    ([name, members]) => [name, members.filter(isRead)] as const,
  );
  return new Map(kept.filter(([, members]) => members.length > 0));
}

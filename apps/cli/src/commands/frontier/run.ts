import { reworded } from "@riskbudget/core";
import {
  checkFrontier,
  ScenarioCache,
  type StrategyFrontier,
  type StrategyFrontierOptions,
  simulationFacts,
  strategyFrontier,
} from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { inFlags } from "../../flag-words.ts";
import { noteInCsv, withHoldings } from "../../input/holdings.ts";
import { type LoadedData, loadScenarios } from "../../input/load.ts";
import { holdsCovariance } from "../../input/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import { outputFormat } from "../../output/options.ts";
import { formatFacts } from "../../output/table.ts";
import { prepareReport, type ReportOptions } from "../../report/options.ts";
import { type GivenStrategy, type StrategyOptions, withStrategy } from "../../strategy/given.ts";
import type { ViewFlags } from "../../strategy/view-options.ts";
import { presentFrontier } from "./present.ts";

export interface FrontierCommandOptions
  extends StrategyOptions,
    ReportOptions,
    StrategyFrontierOptions,
    ViewFlags {}

export async function runFrontier(files: readonly string[], flags: FrontierCommandOptions): Promise<void> {
  // Here the limit on risk is the frontier's own, not a parameter of the objective.
  const { points, maxRisk, ...options } = flags;
  await withStrategy(files, options, async (given) => {
    const { strategy, inputs, file, held } = given;
    const { measure } = checkFrontier(strategy);
    await checkOutputs(options, inputs);
    const report = await prepareReport(options, inputs);
    await loadBackend(strategy.solver);
    const { loaded, result } = await trace(given, files, options, { points, maxRisk });
    noteInCsv(held, options);
    const frontier = reworded(inFlags, result);
    warn(frontier);
    const facts = simulationFacts(frontier);
    // A CSV file has no place for the seed.
    if (facts.length > 0 && outputFormat(options) === "csv") process.stderr.write(`${formatFacts(facts)}\n`);
    process.exitCode = EXIT_BY_STATUS[frontier.status];
    await deliver(
      () => report?.writeFrontier(frontier, measure, loaded, file?.strategy),
      () => emit(presentFrontier(frontier, loaded), options, inputs),
      () => frontier.message && process.stderr.write(`${frontier.status}: ${frontier.message}\n`),
    );
  });
}

async function trace(
  { strategy, held }: GivenStrategy,
  files: readonly string[],
  options: StrategyOptions & ViewFlags,
  range: StrategyFrontierOptions,
): Promise<{ loaded: LoadedData; result: StrategyFrontier }> {
  if (holdsCovariance(options)) {
    const { askingForMeans, loadMoments } = await import("../../input/covariance.ts");
    const loaded = withHoldings(await loadMoments(files, options), held);
    warn(loaded);
    const run = (): StrategyFrontier => strategyFrontier(strategy, { moments: loaded.moments }, range);
    return { loaded, result: askingForMeans(loaded, run, "A frontier") };
  }
  const loaded = withHoldings(await loadScenarios(files, options), held);
  warn(loaded);
  const { scenarios } = loaded;
  return {
    loaded,
    result: strategyFrontier(
      strategy,
      { scenarios, cache: new ScenarioCache(scenarios), rowsPerYear: options.rowsPerYear },
      range,
    ),
  };
}

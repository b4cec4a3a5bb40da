import { diagnosticsOf, entriesByName, InputError, type Mandate, reworded } from "@riskbudget/core";
import { type HoldingsChoices, readHeld } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { type CovarianceOptions, type CovarianceSummary, estimateCovariance } from "@riskbudget/models";
import {
  closedForm,
  fitLoadings,
  namedInViews,
  type RiskMeasure,
  type RiskReport,
  type RiskSource,
  riskReport,
  viewFacts,
} from "@riskbudget/portfolios";
import {
  type CheckedModel,
  checkStrategy,
  halfLifeOf,
  idleSettings,
  refuseEstimate,
  ScenarioCache,
  type Simulation,
  simulationFacts,
  simulationOptions,
  viewSummary,
  viewsOn,
} from "@riskbudget/strategies";
import { checkFactorFlags, loadFactors, withLoadings } from "../../factors/load.ts";
import { type FactorFlags, factorFiles } from "../../factors/options.ts";
import { findings, inFlags } from "../../flag-words.ts";
import {
  type LoadedHoldings,
  noteInCsv,
  type OpenedHoldings,
  openHoldingsOption,
  refuseIdleChoices,
  withHoldings,
} from "../../input/holdings.ts";
import { described, type LoadedData, type LoadedScenarios, readOptionsOf } from "../../input/load.ts";
import { type CovarianceFlags, holdsCovariance, type InputOptions, meansFiles } from "../../input/options.ts";
import { loadMandate } from "../../mandate/load.ts";
import type { GroupOptions } from "../../mandate/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import { outputFormat } from "../../output/options.ts";
import { reportUnmet } from "../../output/unmet-views.ts";
import type { ReportOptions } from "../../report/options.ts";
import { prepareReport } from "../../report/options.ts";
import { strategyFrom } from "../../strategy/from-flags.ts";
import type { ViewFlags } from "../../strategy/view-options.ts";
import { presentReport, priorFacts } from "./present.ts";

export interface RiskOptions
  extends InputOptions,
    Pick<CovarianceFlags, "means">,
    FactorFlags,
    ReportOptions,
    GroupOptions,
    CovarianceOptions,
    ViewFlags,
    HoldingsChoices {
  readonly weights: readonly string[];
  readonly top?: number;
  readonly accuracy?: number;
}

export async function runRisk(files: readonly string[], options: RiskOptions): Promise<void> {
  checkFactorFlags(options);
  // These weights are the portfolio to describe, not the setting of the objective fixed.
  const strategy = strategyFrom({ ...options, weights: undefined });
  const checked = checkStrategy(strategy);
  const { measure } = checked;
  if (holdsCovariance(options)) refuseEstimate(checked);
  if (holdsCovariance(options) && checked.model)
    throw new InputError(
      "invalid-option",
      "A model or a horizon needs rows of returns, and a covariance matrix has none.",
    );
  if (holdsCovariance(options) && options.view) {
    throw new InputError(
      "needs-scenarios",
      "--view needs rows of returns, and a covariance matrix has none. Leave it out, or give prices or returns.",
    );
  }
  const opened = await openHoldingsOption(options.weights, "weights", options);
  if (opened.files.length === 0) refuseIdleChoices(options, "--weights");
  const { mandate, files: mandateFiles, located } = await loadMandate(options);
  const inputs = [
    ...files,
    ...meansFiles(options),
    ...factorFiles(options),
    ...opened.files,
    ...mandateFiles,
  ];
  await checkOutputs(options, inputs);
  const reportFile = await prepareReport(options, inputs);
  const { loaded, source, weights, leftOut, covariance, simulation } = holdsCovariance(options)
    ? await fromMoments(files, options, strategy.measure === undefined ? "volatility" : measure.name, opened)
    : onEstimate(
        onModel(await fromRows(files, options, measure, opened, mandate.groups), measure, checked.model),
        measure,
        checked.covariance,
      );
  const unread = new Set(leftOut);
  const isRead = (asset: string): boolean => !unread.has(asset);
  warn(loaded);
  const groups = groupsOf(mandate.groups, isRead);
  const { scenarios } = source;
  const viewed =
    scenarios &&
    viewsOn(scenarios, { ...strategy, mandate: { groups } }, checked, {
      scenarios: loaded.scenarios ?? scenarios,
      rowsPerYear: options.rowsPerYear,
    });
  if (viewed?.status === "infeasible") {
    const json = (): object => ({ ...viewed, ...findings(loaded, viewed) });
    if (outputFormat(options) === "json")
      await emit({ json, table: () => "", csv: () => [] }, options, inputs);
    return reportUnmet(viewed);
  }
  const used: RiskSource = viewed ? { scenarios: viewed.scenarios, measure } : source;
  let report: RiskReport;
  let withoutViews: RiskReport | undefined;
  try {
    const { top, accuracy } = options;
    const portfolio = {
      weights: new Map(Array.from(weights.values).filter(([asset]) => isRead(asset))),
      groups,
      top,
      accuracy,
      loadings: loaded.loadings,
    };
    report = reworded(inFlags, riskReport({ ...used, ...portfolio }));
    withoutViews = viewed && reworded(inFlags, riskReport({ ...source, ...portfolio }));
  } catch (error) {
    throw located(error);
  }
  warn(viewed ?? {}, report);
  const shown = {
    ...loaded,
    facts: [...priorFacts(withoutViews), ...viewFacts(viewed), ...loaded.facts],
    diagnostics: [...loaded.diagnostics, ...(viewed?.diagnostics ?? [])],
  };
  const result = { ...report, covariance, ...simulation, views: viewed && viewSummary(viewed), withoutViews };
  noteInCsv(weights, options);
  await deliver(
    () => reportFile?.writeRisk(report, used.scenarios && used, shown),
    () => emit(presentReport(result, shown, weights.summaries), options, inputs),
  );
}

interface LoadedSource {
  readonly loaded: LoadedData;
  readonly source: RiskSource;
  readonly weights: LoadedHoldings;
  /** The assets of the files that are not held, and were left out. */
  readonly leftOut: readonly string[];
  readonly covariance?: CovarianceSummary;
  readonly simulation?: Simulation;
}

/** Under a model, the risk is that of its scenarios for the assets that are held. */
function onModel(
  rows: LoadedSource & { readonly loaded: LoadedScenarios },
  measure: RiskMeasure,
  model: CheckedModel | undefined,
): LoadedSource & { readonly loaded: LoadedScenarios } {
  if (!model) return rows;
  const { loaded } = rows;
  const cache = new ScenarioCache(loaded.scenarios, { factors: loaded.factors });
  const fit = cache.fit(model.specification);
  const { seed, ...drawing } = simulationOptions(model);
  const scenarios = cache.simulate(model.specification, { ...drawing, seed });
  const simulation = {
    model: fit.model,
    converged: fit.converged,
    ...halfLifeOf(fit),
    ...drawing,
    scenarios: scenarios.count,
    ...(!fit.exhaustive && { seed }),
  };
  return {
    ...rows,
    simulation,
    source: { scenarios, measure },
    loaded: {
      ...loaded,
      facts: [...simulationFacts({ simulation }), ...loaded.facts],
      diagnostics: [...loaded.diagnostics, ...diagnosticsOf(fit), ...idleSettings(model)],
    },
  };
}

/** Under `--covariance`, the risk is in closed form on an estimate from the rows. */
function onEstimate(
  rows: LoadedSource & { readonly loaded: LoadedScenarios },
  measure: RiskMeasure,
  options: CovarianceOptions | undefined,
): LoadedSource {
  if (!options) return rows;
  const { loaded } = rows;
  const { moments, diagnostics, warnings: _, ...covariance } = estimateCovariance(loaded.scenarios, options);
  return {
    ...rows,
    covariance,
    source: { oracle: closedForm(measure.name, moments) },
    loaded: {
      ...loaded,
      facts: [...simulationFacts({ covariance }), ...loaded.facts],
      diagnostics: [...loaded.diagnostics, ...diagnostics],
    },
  };
}

async function fromRows(
  files: readonly string[],
  options: RiskOptions,
  measure: RiskMeasure,
  opened: OpenedHoldings,
  groups: Mandate["groups"],
): Promise<LoadedSource & { readonly loaded: LoadedScenarios }> {
  let weights!: LoadedHoldings;
  const heldOf = (offered: readonly string[]): string[] => {
    weights = opened.match(offered);
    const held = Array.from(weights.values).flatMap(([asset, weight]) => (weight === 0 ? [] : asset));
    // A view may be on an asset that is not held, such as an index.
    return options.view ? [...new Set([...held, ...namedInViews(options.view, offered, groups)])] : held;
  };
  const readOptions = readOptionsOf(options);
  const reading = await readHeld(
    await fileSources(files),
    readOptions,
    heldOf,
    await loadFactors(options, readOptions),
  );
  const { scenarios, leftOut } = reading;
  return {
    loaded: withFit(await withLoadings(withHoldings(described(reading), weights), options, scenarios.assets)),
    source: { scenarios, measure },
    weights,
    leftOut,
  };
}

/** Adds the loadings on any `--factors`, and the doubts about them. */
function withFit(loaded: LoadedScenarios): LoadedScenarios {
  if (!loaded.factors) return loaded;
  const loadings = fitLoadings(loaded.scenarios, loaded.factors);
  return { ...loaded, loadings, diagnostics: [...loaded.diagnostics, ...loadings.diagnostics] };
}

async function fromMoments(
  files: readonly string[],
  options: RiskOptions,
  measure: string,
  opened: OpenedHoldings,
): Promise<LoadedSource> {
  const loaded = await (await import("../../input/covariance.ts")).loadMoments(files, options);
  const weights = opened.match(loaded.moments.assets);
  const source = { oracle: closedForm(measure, loaded.moments) };
  return {
    loaded: await withLoadings(withHoldings(loaded, weights), options, loaded.moments.assets),
    source,
    weights,
    leftOut: [],
  };
}

/** The groups without the assets that were left out. One that had no others goes too. */
function groupsOf(groups: Mandate["groups"], isRead: (asset: string) => boolean): Mandate["groups"] {
  const kept = entriesByName(groups ?? {}, "the groups").map(
    ([name, members]) => [name, members.filter(isRead)] as const,
  );
  return new Map(kept.filter(([, members]) => members.length > 0));
}

import { availableParallelism } from "node:os";
import {
  type BacktestOptions,
  type BacktestResult,
  backtest,
  type Executor,
  inProcess,
  type PriceHistory,
  paperPreset,
  rewordedBacktest,
} from "@riskbudget/backtest";
import { checkpointed, threads } from "@riskbudget/backtest/node";
import { diagnosed, diagnosticsOf, InputError, isInputError, pickOptions } from "@riskbudget/core";
import { type History, readHistory } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { drawSettingsOf } from "@riskbudget/models";
import { LEVERAGE_FIELDS, type LeverageSettings } from "@riskbudget/strategies";
import { checkFactorFlags, loadFactors, loadLoadings } from "../../factors/load.ts";
import { type FactorFlags, factorFiles } from "../../factors/options.ts";
import { loadRiskFree } from "../../financing/load.ts";
import { type RiskFreeFlags, rateFiles } from "../../financing/options.ts";
import { inFlags } from "../../flag-words.ts";
import { readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { type LoadedMandate, loadMandate } from "../../mandate/load.ts";
import type { MandateOptions } from "../../mandate/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import { exportBacktest } from "../../output/export.ts";
import { notice, progressBar } from "../../output/progress.ts";
import { loadQueue } from "../../queue/load.ts";
import type { QueueOption } from "../../queue/options.ts";
import { queueUrl } from "../../queue/options.ts";
import type { ReportOptions } from "../../report/options.ts";
import { prepareReport } from "../../report/options.ts";
import { withWeightsRead } from "../../strategy/fixed-weights.ts";
import { SETTINGS } from "../../strategy/flags.ts";
import { flagValue } from "../../strategy/from-flags.ts";
import { type ChosenStrategy, locatedIn } from "../../strategy/load.ts";
import type { ViewFlags } from "../../strategy/view-options.ts";
import { loadBenchmark } from "./benchmark.ts";
import { presentBacktest } from "./present.ts";
import { chooseStrategies, forBacktest, type StrategyChoice } from "./strategies.ts";
import { loadTrading, type TradingFlags } from "./trading.ts";

export interface BacktestCommandOptions
  extends InputOptions,
    FactorFlags,
    RiskFreeFlags,
    LeverageSettings,
    Pick<BacktestOptions, "borrowSpread" | "shortFee">,
    ReportOptions,
    MandateOptions,
    QueueOption,
    StrategyChoice,
    Pick<ViewFlags, "view">,
    TradingFlags,
    Pick<BacktestOptions, "seed" | "horizon" | "scenarios" | "sampling" | "commonDraws">,
    Pick<BacktestOptions, "demean" | "tolerance" | "maxIterations" | "expanding" | "start">,
    Pick<BacktestOptions, "universe" | "maxGap" | "rowsPerYear"> {
  readonly benchmark?: readonly string[];
  readonly workers?: number;
  readonly checkpoint?: string;
  readonly export?: string;
  readonly realised?: boolean;
  readonly series: boolean;
}

export async function runBacktest(files: readonly string[], options: BacktestCommandOptions): Promise<void> {
  checkFactorFlags(options);
  if (options.holdings !== undefined) {
    throw new InputError(
      "invalid-option",
      "--holdings are those of one date, so a backtest takes none. It starts from cash, and measures --max-turnover from what each strategy holds.",
    );
  }
  const chosen = await chooseStrategies(options);
  const strategies = chosen.map(forBacktest);
  const { mandate, files: mandateFiles, located } = await loadMandate({ ...options, maxTurnover: undefined });
  const { trading, files: costFiles } = await loadTrading(options);
  const { benchmark, files: benchmarkFiles } = await loadBenchmark(options.benchmark, options.encoding);
  const { flags, files: weightFiles } = await withWeightsRead(options);
  const inputs = [
    ...weightFiles,
    ...benchmarkFiles,
    ...costFiles,
    ...files,
    ...rateFiles(options),
    ...factorFiles(options),
    ...mandateFiles,
    ...chosen.flatMap(({ name, file }) => (file ? name : [])),
  ];
  await checkOutputs(options, inputs);
  const { riskFree, diagnostics } = await loadRiskFree(options);
  const read = await loadHistory(files, options);
  const history = { ...read, ...diagnosed([...diagnosticsOf(read), ...diagnostics]) };
  warn(history);
  const report = await prepareReport(options, inputs);

  let checkpointError: InputError | undefined;
  const executor = await executorOf(options, (error) => {
    checkpointError = error;
    notice("The checkpoint cannot be written. The run goes on without it.");
  });
  const study = {
    riskFree,
    history,
    strategies,
    benchmark,
    mandate,
    ...settingsOf({ ...options, ...flags }),
    ...trading,
    executor,
  };
  const result = await withProgress(study).catch((error: unknown) => {
    throw withLine(error, chosen, located);
  });
  const fromFiles = strategies.filter((one) => typeof one === "object");
  await deliver(
    () => options.export && exportBacktest(result, options.export, inputs),
    () => report?.writeBacktest(result, history, fromFiles),
    () => emit(presentBacktest(result, history, options.series, options.realised), options, inputs),
    // After the table, where a long one cannot push them out of sight.
    () => warn(result),
    () => checkpointError && Promise.reject(checkpointError),
  );
}

/** A strategy file's mandate is joined to the shared one, with its own constraints first. */
function withLine(
  error: unknown,
  chosen: readonly ChosenStrategy[],
  located: LoadedMandate["located"],
): unknown {
  const [field, position, ...path] = (isInputError(error) && error.path) || [];
  if (field !== "strategies") return located(error);
  const { file, strategy } = chosen[Number(position)];
  const [section, part, index] = path;
  if (section !== "mandate" || file?.placeOf(path) !== undefined) return locatedIn(file, error, path);
  const own = strategy.mandate?.constraints?.length ?? 0;
  return located(error, part === "constraints" ? [part, Number(index) - own] : path.slice(1));
}

async function loadHistory(
  files: readonly string[],
  options: BacktestCommandOptions,
): Promise<History & Pick<PriceHistory, "loadings">> {
  if (options.probabilities !== undefined) {
    throw new InputError(
      "invalid-option",
      "A backtest's rows are periods that all happened, so it takes no --probabilities. Leave their column out with --assets.",
    );
  }
  const changing = options.universe === "changing";
  if (changing && options.missing !== undefined) {
    throw new InputError(
      "invalid-option",
      "A changing universe tells from the gaps when assets come and go, so it takes no --missing. Leave one of the two out.",
    );
  }
  const missing = changing ? undefined : (options.missing ?? "drop");
  const reading = { ...readOptionsOf(options), window: undefined, missing };
  const history = await readHistory(await fileSources(files), reading, await loadFactors(options, reading));
  const { loadings, diagnostics } = await loadLoadings(options, history.assets);
  return { ...history, loadings, ...diagnosed([...diagnosticsOf(history), ...diagnostics]) };
}

function settingsOf(options: BacktestCommandOptions): Omit<BacktestOptions, "history" | "strategies"> {
  const preset: Partial<BacktestOptions> | undefined = options.preset && paperPreset();
  const { window = preset?.window, rowsPerYear, expanding, start } = options;
  const { universe, maxGap, seed, horizon, scenarios, demean, tolerance, maxIterations } = options;
  const walk = { window, expanding, start, universe, maxGap };
  const year = { rowsPerYear, nominalYear: preset?.nominalYear };
  const [modelOptions, objectiveOptions] = [SETTINGS.model, SETTINGS.objective].map((settings) =>
    Object.fromEntries(settings.map(({ name }) => [name, flagValue(options, name)])),
  );
  return {
    ...walk,
    ...year,
    sizing: pickOptions(options, LEVERAGE_FIELDS),
    borrowSpread: options.borrowSpread,
    shortFee: options.shortFee,
    modelOptions,
    views: options.view,
    objectiveOptions,
    seed,
    horizon,
    scenarios,
    ...drawSettingsOf(options),
    demean,
    tolerance,
    maxIterations,
  };
}

async function executorOf(
  options: BacktestCommandOptions,
  onWriteError: (error: InputError) => void,
): Promise<Executor> {
  const { workers = availableParallelism(), checkpoint } = options;
  const local = workers === 1 ? inProcess() : threads({ workers });
  const executor =
    options.queue === undefined
      ? local
      : (await loadQueue()).queue({ url: queueUrl(options), onNotice: notice });
  return checkpoint === undefined
    ? executor
    : checkpointed(checkpoint, executor, { onNotice: notice, onWriteError });
}

async function withProgress(options: BacktestOptions): Promise<BacktestResult> {
  const bar = progressBar();
  try {
    return rewordedBacktest(inFlags, await backtest({ ...options, onProgress: bar.update }));
  } finally {
    bar.clear();
  }
}

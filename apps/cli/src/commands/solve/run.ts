import { InputError, reworded, rounded } from "@riskbudget/core";
import type { WeightUncertainty } from "@riskbudget/portfolios";
import {
  type AllocationData,
  allocate,
  type CheckedStrategy,
  checkStrategy,
  countedFrom,
  riskSourceOf,
  ScenarioCache,
  type Strategy,
  type StrategySolution,
  simulationFacts,
} from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { checkFactorFlags, withLoadings } from "../../factors/load.ts";
import { withRiskFree } from "../../financing/load.ts";
import { type RiskFreeFlags, rateFiles } from "../../financing/options.ts";
import { inFlags } from "../../flag-words.ts";
import { type LoadedHoldings, noteInCsv, withHoldings } from "../../input/holdings.ts";
import type { LoadedData } from "../../input/load.ts";
import { holdsCovariance } from "../../input/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import { outputFormat } from "../../output/options.ts";
import { formatFacts } from "../../output/table.ts";
import { prepareReport, type ReportOptions } from "../../report/options.ts";
import { type GivenStrategy, type StrategyOptions, withStrategy } from "../../strategy/given.ts";
import { loadStored } from "./load-stored.ts";
import { presentSolution } from "./present.ts";
import type { StorageOptions } from "./storage-options.ts";

/** Besides the flags that write a strategy. */
export interface SolveOptions extends StrategyOptions, ReportOptions, RiskFreeFlags, StorageOptions {
  readonly rowsPerYear?: number;
  readonly saveStrategy?: string;
  readonly stress?: boolean;
}

export async function runSolve(files: readonly string[], options: SolveOptions): Promise<void> {
  if (options.stress && outputFormat(options) !== "json") {
    throw new InputError("invalid-option", "--stress has a number per scenario, so it needs --format json.");
  }
  checkFactorFlags(options);
  await withStrategy(files, options, (given) => solve(given, files, options));
}

async function solve(
  { strategy, inputs: others, file, held }: GivenStrategy,
  files: readonly string[],
  options: SolveOptions,
): Promise<void> {
  const inputs = [...others, ...rateFiles(options)];
  const checked = checkStrategy(strategy);
  await checkOutputs(options, inputs);
  const report = await prepareReport(options, inputs);
  const { saveStrategy: path, stress } = options;
  await loadBackend(strategy.solver);
  const hooks = { stress, rowsPerYear: options.rowsPerYear, onIteration: report?.onIteration };
  const solved = holdsCovariance(options)
    ? await solveMoments(strategy, files, options, hooks, held, checked)
    : await solveRows(strategy, files, options, hooks, held, checked);
  const { loaded } = solved;
  noteInCsv(held, options);
  const solution = reworded(inFlags, solved.solution);
  warn(solution);
  const facts = simulationFacts(solution);
  // A CSV file has no place for the seed.
  if (facts.length > 0 && outputFormat(options) === "csv") process.stderr.write(`${formatFacts(facts)}\n`);
  process.exitCode = EXIT_BY_STATUS[solution.status];
  await deliver(
    async () =>
      path && (await import("../../strategy/save.ts")).saveStrategy(path, strategy, options, inputs),
    () => report?.writeSolution(solution, solved.riskSource?.(), loaded, file?.strategy),
    () => emit(presentSolution(solution, loaded), options, inputs),
    () => "message" in solution && process.stderr.write(`${solution.status}: ${solution.message}\n`),
  );
}

interface Solved {
  readonly loaded: LoadedData;
  readonly solution: StrategySolution;
  /** The scenarios behind the solution, for a report. */
  readonly riskSource?: () => ReturnType<typeof riskSourceOf>;
}

type Hooks = Pick<AllocationData, "stress" | "onIteration" | "rowsPerYear">;

async function solveRows(
  strategy: Strategy,
  files: readonly string[],
  options: SolveOptions,
  hooks: Hooks,
  held: LoadedHoldings | undefined,
  checked: CheckedStrategy,
): Promise<Solved> {
  const rows = withHoldings(await loadStored(files, options, checked), held);
  const loaded = await withRiskFree(
    await withLoadings(rows, options, rows.scenarios.assets),
    options,
    checked,
  );
  warn(loaded);
  const { scenarios, factors, loadings, riskFree } = loaded;
  const cache = new ScenarioCache(scenarios, { factors });
  const onRound = process.stderr.isTTY ? reportRound : undefined;
  const thinned = loaded.data.input !== "prices" && loaded.data.droppedRows > 0;
  const rowsPerYear = hooks.rowsPerYear ?? (thinned ? countedFrom(scenarios.labels, thinned) : undefined);
  const solution = allocate(strategy, {
    scenarios,
    factors,
    loadings,
    riskFree,
    cache,
    onRound,
    ...hooks,
    rowsPerYear,
  });
  return {
    loaded: { ...loaded, loadings: loadings ?? cache.loadings() },
    solution,
    riskSource: () => riskSourceOf(strategy, { cache, rowsPerYear: hooks.rowsPerYear }, solution),
  };
}

async function solveMoments(
  strategy: Strategy,
  files: readonly string[],
  options: SolveOptions,
  hooks: Hooks,
  held: LoadedHoldings | undefined,
  checked: CheckedStrategy,
): Promise<Solved> {
  const { askingForMeans, loadMoments } = await import("../../input/covariance.ts");
  const matrix = withHoldings(await loadMoments(files, options), held);
  const loaded = await withRiskFree(
    await withLoadings(matrix, options, matrix.moments.assets),
    options,
    checked,
  );
  warn(loaded);
  const { moments, loadings, riskFree } = loaded;
  return {
    loaded,
    solution: askingForMeans(loaded, () => allocate(strategy, { moments, loadings, riskFree, ...hooks })),
  };
}

function reportRound({ scenarios, standardErrors }: WeightUncertainty): void {
  if (!standardErrors) return;
  process.stderr.write(
    `${scenarios} scenarios: the largest standard error is ${rounded(Math.max(...standardErrors), 3)}\n`,
  );
}

import { checkOptions, type Diagnostic, diagnosed, pickOptions } from "@riskbudget/core";
import { BACKTEST_OPTIONS, type BacktestOptions } from "./options.ts";
import { withRealised } from "./realised/realised.ts";
import { account } from "./results/account.ts";
import { type CalendarYear, calendarYears } from "./results/calendar-years.ts";
import { againstBenchmark } from "./results/relative.ts";
import type { BacktestResult, Statistics, StrategyResult } from "./results/result.ts";
import { overPeriods, riskFreeReturnsOf } from "./results/risk-free.ts";
import { singleAssetWarnings } from "./results/single-asset.ts";
import { staleWarnings } from "./results/stale.ts";
import { statisticsOf } from "./results/statistics.ts";
import { strategyWarnings } from "./results/strategy-warnings.ts";
import { universeWarnings } from "./results/study-warnings.ts";
import { type Year, yearOf } from "./results/year.ts";
import { withBenchmark } from "./strategies/benchmark.ts";
import { isFunctionStrategy } from "./strategies/given.ts";
import { resolveStrategies } from "./strategies/resolve.ts";
import { decisionYear } from "./study/decision-year.ts";
import { rateCoverage } from "./study/financing.ts";
import { provenanceOf } from "./study/history.ts";
import { type Plan, planOf } from "./study/plan.ts";
import { checkedStudy, SETTINGS } from "./study/study.ts";
import { execute } from "./tasks/execute.ts";
import type { TaskResult } from "./tasks/executor.ts";
import { refuseOversized } from "./tasks/oversized.ts";
import { refuseShortWindow } from "./tasks/short-window.ts";

/**
 * How strategies would have fared, had each chosen its weights from the past alone, date after date.
 *
 * Bad input rejects with an `InputError` before any work is done. A strategy that fails on a date never ends the run:
 * it keeps its holdings, and the result lists the date and the reason. Only work that is too large for the machine
 * rejects later.
 */
export async function backtest(options: BacktestOptions): Promise<BacktestResult> {
  checkOptions(options, BACKTEST_OPTIONS, "backtest");
  const warnings: Diagnostic[] = [];
  const { strategies, benchmark } = withBenchmark(
    resolveStrategies(options.strategies, options, warnings),
    options.benchmark,
    Array.isArray(options.history?.assets) ? options.history.assets : [],
  );
  const bare = planOf(
    checkedStudy(options.history, pickOptions(options, SETTINGS), strategies, options.strategies),
  );
  const { market, rows, study } = bare;
  warnings.push(...rateCoverage(study.settings, market.label(rows[0]), market.label(market.rows - 1)));
  const draft = {
    ...bare,
    study: { ...study, settings: { ...study.settings, ...decisionYear(bare, options) } },
  };
  refuseOversized(draft);
  refuseShortWindow(draft);
  // A history that was read from files has been checked there, as the reading options say.
  if (!provenanceOf(options.history)) warnings.push(...staleWarnings(draft));
  // Only the plan tells which rows earn returns, and no decision depends on their count.
  const year = yearOf(draft, options);
  const settings = { ...draft.study.settings, rowsPerYear: year.rowsPerYear };
  const plan = { ...draft, study: { ...draft.study, settings } };
  const functions = options.strategies.map((strategy) =>
    isFunctionStrategy(strategy) ? strategy.weights : undefined,
  );
  return resultOf(
    plan,
    await execute(plan, functions, options),
    year,
    [...warnings, ...year.warnings],
    benchmark,
  );
}

function resultOf(
  plan: Plan,
  results: readonly TaskResult[][],
  year: Year,
  warnings: readonly Diagnostic[],
  benchmark: string | undefined,
): BacktestResult {
  const { market, study } = plan;
  const [first] = plan.rows;
  const dates = Array.from({ length: market.rows - 1 - first }, (_, period) =>
    market.label(first + 1 + period),
  );
  const times = market.listings.times?.subarray(first + 1 - market.listings.offset);
  const yearsOf = (own: Float64Array | undefined, rowsPerYear: number): CalendarYear[] =>
    own ? calendarYears(own, rowsPerYear, year.nominal) : [];
  const years = yearsOf(times, year.rowsPerYear);
  const strategies: StrategyResult[] = [];
  for (const [lane, { strategies: indices }] of plan.lanes.entries()) {
    for (const [k, index] of indices.entries()) {
      const parts = results[lane].map((result) => result.strategies[k]);
      strategies[index] = withRealised(
        plan,
        account(plan, study.strategies[index], parts, years),
        parts,
        years,
      );
    }
  }
  const dated = study.history.dates !== undefined;
  const width = market.assets.length;
  const assetReturns = market.returns.slice((first + 1) * width);
  const riskFreeReturns = riskFreeReturnsOf(plan);
  const assetStatistics = market.assets.map((_, asset): Statistics => {
    const returnOn = (period: number): number => assetReturns[period * width + asset];
    const periods = Array.from(dates.keys()).filter((period) => !Number.isNaN(returnOn(period)));
    const rowsPerYear = year.ofAssets[asset];
    const ownYears = market.listings.complete
      ? years
      : yearsOf(times && Float64Array.from(periods, (period) => times[period]), rowsPerYear);
    const cash =
      riskFreeReturns &&
      overPeriods(riskFreeReturns, periods, (period) => market.listings.since(asset, first + period) >= 0);
    return statisticsOf(Float64Array.from(periods, returnOn), ownYears, rowsPerYear, cash);
  });
  return {
    assets: market.assets,
    dated,
    startDate: market.label(first),
    dates,
    assetReturns,
    assetStatistics,
    ...(riskFreeReturns && { riskFreeReturns }),
    settings: study.settings,
    strategies: againstBenchmark(strategies, benchmark, study.settings, riskFreeReturns),
    ...(benchmark !== undefined && { benchmark }),
    ...diagnosed([
      ...warnings,
      ...universeWarnings(plan),
      ...singleAssetWarnings(plan, strategies),
      ...strategyWarnings(strategies),
    ]),
  };
}

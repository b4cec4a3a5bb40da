import { checkOptions, type Diagnostic, diagnosed, pickOptions } from "@riskbudget/core";
import { BACKTEST_OPTIONS, type BacktestOptions } from "./options.ts";
import { account } from "./results/account.ts";
import type { BacktestResult, Statistics, StrategyResult } from "./results/result.ts";
import { statisticsOf } from "./results/statistics.ts";
import { strategyWarnings } from "./results/strategy-warnings.ts";
import { universeWarnings, yearWarnings } from "./results/study-warnings.ts";
import { isFunctionStrategy } from "./strategies/given.ts";
import { resolveStrategies } from "./strategies/resolve.ts";
import { type Plan, planOf } from "./study/plan.ts";
import { checkedStudy, SETTINGS } from "./study/study.ts";
import { execute } from "./tasks/execute.ts";
import type { TaskResult } from "./tasks/executor.ts";

/**
 * How strategies would have fared, had each chosen its weights from the past alone, date after date.
 *
 * Bad input rejects with an `InputError` before any work is done. A strategy that fails on a date never ends the run:
 * it keeps its holdings, and the result lists the date and the reason.
 */
export async function backtest(options: BacktestOptions): Promise<BacktestResult> {
  checkOptions(options, BACKTEST_OPTIONS, "backtest");
  const warnings: Diagnostic[] = [];
  const strategies = resolveStrategies(options.strategies, options, warnings);
  const plan = planOf(
    checkedStudy(options.history, pickOptions(options, SETTINGS), strategies, options.strategies),
  );
  if (options.rowsPerYear === undefined) warnings.push(...yearWarnings(plan));
  const functions = options.strategies.map((strategy) =>
    isFunctionStrategy(strategy) ? strategy.weights : undefined,
  );
  return resultOf(plan, await execute(plan, functions, options), warnings);
}

function resultOf(
  plan: Plan,
  results: readonly TaskResult[][],
  warnings: readonly Diagnostic[],
): BacktestResult {
  const { market, study } = plan;
  const [first] = plan.rows;
  const dates = Array.from({ length: market.rows - 1 - first }, (_, period) =>
    market.label(first + 1 + period),
  );
  const strategies: StrategyResult[] = [];
  for (const [lane, { strategies: indices }] of plan.lanes.entries()) {
    for (const [k, index] of indices.entries()) {
      const parts = results[lane].map((result) => result.strategies[k]);
      strategies[index] = account(plan, study.strategies[index], parts, dates);
    }
  }
  const dated = study.history.dates !== undefined;
  const width = market.assets.length;
  const assetReturns = market.returns.slice((first + 1) * width);
  const assetStatistics = market.assets.map((_, asset): Statistics => {
    const returnOn = (period: number): number => assetReturns[period * width + asset];
    const periods = Array.from(dates.keys()).filter((period) => !Number.isNaN(returnOn(period)));
    const ownDates = dated ? periods.map((period) => dates[period]) : undefined;
    return statisticsOf(Float64Array.from(periods, returnOn), ownDates, study.settings.rowsPerYear);
  });
  return {
    assets: market.assets,
    dated,
    startDate: market.label(first),
    dates,
    assetReturns,
    assetStatistics,
    settings: study.settings,
    strategies,
    ...diagnosed([...warnings, ...universeWarnings(plan), ...strategyWarnings(strategies)]),
  };
}

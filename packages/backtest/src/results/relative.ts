import { returnStatistics } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { sharpeDifference } from "../realised/sharpe-difference.ts";
import type { BacktestSettings } from "../study/study.ts";
import type { StrategyResult, StrategyStatistics } from "./result.ts";
import { definedOnly, ratio } from "./statistics.ts";

type Relative = Pick<StrategyStatistics, "excessReturn" | "trackingError" | "informationRatio" | "beta">;

/** Portfolios that differ only by a solver's rounding have a smaller tracking error than this. */
const SAME = 1e-9;

/** The strategies, each with its statistics against the one that is named. A ruin of either ends the comparison. */
export function againstBenchmark(
  strategies: StrategyResult[],
  name: string | undefined,
  { rowsPerYear, seed }: Pick<BacktestSettings, "rowsPerYear" | "seed">,
  riskFree?: Float64Array,
): StrategyResult[] {
  const benchmark = strategies.find((strategy) => strategy.name === name);
  if (!benchmark) return strategies;
  return strategies.map((strategy) => {
    const periods = Math.min(strategy.statistics.periods, benchmark.statistics.periods);
    const [own, other] = [strategy, benchmark].map(({ returns }) => returns.subarray(0, periods));
    const difference = strategy !== benchmark && sharpeDifference(own, other, rowsPerYear, seed, riskFree);
    return {
      ...strategy,
      statistics: { ...strategy.statistics, ...relativeTo(other, own, rowsPerYear) },
      ...(difference && { sharpeDifference: difference }),
    };
  });
}

function relativeTo(benchmark: Float64Array, returns: Float64Array, rowsPerYear: number): Relative {
  const [own, other] = [returns, benchmark].map((series) => returnStatistics(series, rowsPerYear));
  const active = returns.map((value, t) => value - benchmark[t]);
  const spread = Math.sqrt(rowsPerYear * covariance(active, active));
  const trackingError = spread < SAME ? 0 : spread;
  const excessReturn = own.annualReturn - other.annualReturn;
  return definedOnly({
    excessReturn,
    trackingError,
    informationRatio: ratio(excessReturn, trackingError),
    beta:
      other.volatility > SAME
        ? covariance(returns, benchmark) / covariance(benchmark, benchmark)
        : Number.NaN,
  });
}

function covariance(first: Float64Array, second: Float64Array): number {
  const [a, b] = [first, second].map((series) => sum(series) / series.length);
  return sum(first.map((value, t) => (value - a) * (second[t] - b))) / (first.length - 1);
}

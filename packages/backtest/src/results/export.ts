import { InputError, quote, suggestion } from "@riskbudget/core";
import { realisedToJson } from "../realised/realised.ts";
import { ruleOf } from "../study/study.ts";
import type { BacktestResult, StrategyResult } from "./result.ts";

type Cell = string | number;
/** The parts of a result that `backtestTable` lays out. */
export type BacktestTable =
  "statistics" | "yearly-sharpe" | "weights" | "returns" | "wealth" | "turnover" | "failures";

const STATISTICS = [
  "periods",
  "finalWealth",
  "annualReturn",
  "volatility",
  "sharpe",
  "valueAtRisk",
  "expectedShortfall",
  "maxDrawdown",
  "turnover",
  "rebalances",
] as const;

/** These come after the failures, so that the older columns keep their places. */
const DOWNSIDE = ["sortino", "calmar", "longestDrawdown"] as const;
const RELATIVE = ["excessReturn", "trackingError", "informationRatio", "beta"] as const;

function weightRows({ dates, assets }: BacktestResult, { weights }: StrategyResult): number[][] {
  return dates.map((_, period) =>
    Array.from(weights.subarray(period * assets.length, (period + 1) * assets.length)),
  );
}

function byDate(series: "returns" | "wealth" | "turnover"): (result: BacktestResult) => Cell[][] {
  return ({ dates, strategies }) => [
    ["date", ...strategies.map(({ name }) => name)],
    ...dates.map((date, period) => [date, ...strategies.map((strategy) => strategy[series][period])]),
  ];
}

const TABLES: Readonly<Record<BacktestTable, (result: BacktestResult) => Cell[][]>> = {
  statistics: ({ strategies, benchmark }) => {
    const further = [...DOWNSIDE, ...(benchmark === undefined ? [] : RELATIVE)];
    const anyRuined = strategies.some(({ ruined }) => ruined !== undefined);
    return [
      ["strategy", ...STATISTICS, "failures", ...further, ...(anyRuined ? ["ruined"] : [])],
      ...strategies.map(({ name, statistics, failures, ruined = "" }) => [
        name,
        ...STATISTICS.map((key) => statistics[key]),
        failures.length,
        ...further.map((key) => statistics[key] ?? ""),
        ...(anyRuined ? [ruined] : []),
      ]),
    ];
  },
  "yearly-sharpe": ({ strategies }) => [
    ["year", ...strategies.map(({ name }) => name), "partial"],
    ...strategies[0].statistics.yearlySharpe.map(({ year, partial }, k) => [
      year,
      ...strategies.map(({ statistics }) => statistics.yearlySharpe[k].sharpe),
      partial ? 1 : 0,
    ]),
  ],
  weights: (result) => [
    ["date", "strategy", ...result.assets],
    ...result.strategies.flatMap((strategy) =>
      weightRows(result, strategy).map((weights, period) => [
        result.dates[period],
        strategy.name,
        ...weights,
      ]),
    ),
  ],
  returns: byDate("returns"),
  wealth: byDate("wealth"),
  turnover: byDate("turnover"),
  failures: ({ strategies }) => [
    ["date", "strategy", "reason", "message"],
    ...strategies.flatMap(({ name, failures }) =>
      failures.map(({ date, reason, message }) => [date, name, reason, message]),
    ),
  ],
};

/** A part of a result as rows under a header, which `formatCsv` of `@riskbudget/io` writes as CSV. */
export function backtestTable(result: BacktestResult, table: BacktestTable): (string | number)[][] {
  if (Object.hasOwn(TABLES, table)) return TABLES[table](result);
  const name = String(table);
  throw new InputError(
    "unknown-table",
    `Unknown table ${quote(name)}. ${suggestion(name, Object.keys(TABLES))}`,
  );
}

/** A result as a value for `JSON.stringify`, with the strategies by name. Without `series`, it has nothing by date. */
export function backtestToJson(
  result: BacktestResult,
  { series = true }: { readonly series?: boolean } = {},
): Record<string, unknown> {
  const { assets, dates, startDate, settings, warnings, diagnostics } = result;
  const entryOf = (strategy: StrategyResult): Record<string, unknown> => ({
    ...strategy.statistics,
    ...(strategy.exposure && { exposure: strategy.exposure }),
    ...(strategy.ruined !== undefined && { ruined: strategy.ruined }),
    definition: strategy.definition,
    ...(strategy.meanShrinkage !== undefined && { meanShrinkage: strategy.meanShrinkage }),
    ...(strategy.factors && { factors: strategy.factors, residual: strategy.residual }),
    ...realisedToJson(strategy, series),
    failures: strategy.failures,
    unconverged: strategy.unconverged,
    warnings: strategy.warnings,
    diagnostics: strategy.diagnostics,
    ...(series && {
      weights: weightRows(result, strategy),
      returns: Array.from(strategy.returns),
      wealth: Array.from(strategy.wealth),
      traded: Array.from(strategy.turnover),
    }),
  });
  return {
    ...settings,
    rebalance: ruleOf(settings),
    startDate,
    firstReturn: dates[0],
    lastReturn: dates.at(-1),
    assets,
    ...(result.benchmark !== undefined && { benchmark: result.benchmark }),
    warnings,
    diagnostics,
    strategies: Object.fromEntries(result.strategies.map((strategy) => [strategy.name, entryOf(strategy)])),
    assetStatistics: result.assetStatistics,
    ...(series && { dates }),
    ...(series && result.riskFreeReturns && { riskFreeReturns: Array.from(result.riskFreeReturns) }),
  };
}

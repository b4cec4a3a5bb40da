import {
  type BacktestResult,
  backtestTable,
  backtestToJson,
  benchmarkFacts,
  covarianceFacts,
  financingFacts,
  ownSeed,
  reweightingFacts,
  ruleOf,
  simulationOf,
  strategyOf,
  tradingFacts,
} from "@riskbudget/backtest";
import { countOf, type Fact, joinWords, rounded, roundedPercent, roundedRows } from "@riskbudget/core";
import { type History, provenanceFacts } from "@riskbudget/io";
import { describeDraws } from "@riskbudget/models";
import { meanFactorTables } from "../../factors/present.ts";
import { findings } from "../../flag-words.ts";
import { provenanceToJson } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { fixed, formatFacts, formatTable, inPercent, listed } from "../../output/table.ts";
import { realisedTables } from "./realised.ts";

/** More years than this would make a wide table, so they are shown in blocks. */
const YEARS_PER_BLOCK = 16;
const PARTIAL_YEAR = "* Part of a year, annualised. A few rows give no ratio.";

function statisticsTable({ strategies }: BacktestResult): string {
  const failed = strategies.some(({ failures }) => failures.length > 0);
  const headings = [
    "Strategy",
    "Return",
    "Volatility",
    "Sharpe",
    "VaR 95%",
    "ES 95%",
    "Max drawdown",
    "Turnover",
    "Wealth",
  ];
  const rows = strategies.map(({ name, statistics, failures }) => [
    name,
    ...[statistics.annualReturn, statistics.volatility].map(inPercent),
    fixed(statistics.sharpe, 3),
    ...[statistics.valueAtRisk, statistics.expectedShortfall, statistics.maxDrawdown].map(inPercent),
    fixed(statistics.turnover, 2),
    fixed(statistics.finalWealth, 3),
    ...(failed ? [String(failures.length)] : []),
  ]);
  return formatTable([[...headings, ...(failed ? ["Failed dates"] : [])], ...rows]);
}

function furtherTable({ strategies, benchmark }: BacktestResult): string {
  const relative = <Cell>(...cells: Cell[]): Cell[] => (benchmark === undefined ? [] : cells);
  const rows = strategies.map(({ name, statistics }) => {
    const { sortino = NaN, calmar = NaN, longestDrawdown = 0 } = statistics;
    const { excessReturn = NaN, trackingError = NaN, informationRatio = NaN, beta = NaN } = statistics;
    return [
      name,
      fixed(sortino, 3),
      fixed(calmar, 3),
      countOf(longestDrawdown, "row"),
      ...relative(
        inPercent(excessReturn),
        inPercent(trackingError),
        fixed(informationRatio, 3),
        fixed(beta, 3),
      ),
    ];
  });
  const headings = relative("Excess return", "Tracking error", "Information ratio", "Beta");
  return formatTable([["", "Sortino", "Calmar", "Longest drawdown", ...headings], ...rows]);
}

function yearlyTables({ strategies }: BacktestResult): string[] {
  const years = strategies[0].statistics.yearlySharpe.map(
    ({ year, partial }) => `${year}${partial ? "*" : ""}`,
  );
  const tables = Array.from({ length: Math.ceil(years.length / YEARS_PER_BLOCK) }, (_, block) => {
    const part = <Item>(items: Item[]): Item[] =>
      items.slice(block * YEARS_PER_BLOCK, (block + 1) * YEARS_PER_BLOCK);
    const rows = strategies.map(({ name, statistics }) => [
      name,
      ...part(statistics.yearlySharpe).map(({ sharpe }) => fixed(sharpe, 2)),
    ]);
    return formatTable([["Sharpe", ...part(years)], ...rows]);
  });
  return years.some((year) => year.endsWith("*")) ? [...tables, PARTIAL_YEAR] : tables;
}

function describeRebalancing(rule: ReturnType<typeof ruleOf>): string {
  if (rule === "daily") return "on every row";
  if (typeof rule === "string") return rule;
  if ("every" in rule) return `every ${countOf(rule.every, "row")}`;
  return `when a share of the risk has drifted by ${roundedPercent(rule.drift, 4)}`;
}

function factsOf({ assets, dates, settings, strategies }: BacktestResult): Fact[] {
  const { window, expanding, assetCosts, cost, rowsPerYear, maxGap, seed } = settings;
  const simulations = new Set(
    strategies.flatMap(({ definition }) => {
      const { scenarios, horizon = 1, ...draws } = simulationOf(definition) ?? {};
      const own = ownSeed(strategyOf(definition) ?? {}) ?? seed;
      const aside = own === seed ? "" : ` (with its own seed ${own})`;
      return scenarios === undefined
        ? []
        : [`${scenarios} of ${countOf(horizon, "period")}${describeDraws(draws)}${aside}`];
    }),
  );
  const caveat = strategies[0].statistics.extrapolated ? "; extrapolated from less than a year" : "";
  const facts: Fact[] = [
    ["Period", `${countOf(dates.length, "return")}, ${dates[0]} to ${dates.at(-1)}`],
    [
      "Per year",
      `return, volatility, Sharpe and turnover (purchases plus sales), at ${roundedRows(rowsPerYear)} rows${caveat}`,
    ],
    ["Window", `${window} returns, ${expanding ? "expanding" : "rolling"}`],
    [
      "Rebalancing",
      `${describeRebalancing(ruleOf(settings))}, ${assetCosts ? "at costs by asset" : cost > 0 ? `at ${rounded(1e4 * cost)} bp` : "at no cost"}`,
    ],
    ...tradingFacts(settings, assets.length),
    ...reweightingFacts(strategies),
  ];
  const ruins = strategies.flatMap(({ name, ruined }) =>
    ruined === undefined ? [] : `${name}, on ${ruined}`,
  );
  if (ruins.length > 0) facts.unshift(...listed("Ruined", ruins));
  if (maxGap !== undefined)
    facts.push(["Universe", `changing, with holidays of up to ${countOf(maxGap, "row")}`]);
  if (simulations.size > 0)
    facts.push(["Scenarios", `${joinWords([...simulations])} on each date, seed ${seed}`]);
  return [...facts, ...covarianceFacts({ strategies })];
}

export function presentBacktest(
  result: BacktestResult,
  history: History,
  series: boolean,
  realised = false,
): Result {
  const { provenance } = history;
  const data = provenanceToJson(provenance);
  return {
    table: () =>
      [
        statisticsTable(result),
        furtherTable(result),
        ...yearlyTables(result),
        ...realisedTables(result, realised),
        ...meanFactorTables(result),
        formatFacts([
          ...factsOf(result),
          ...financingFacts(result),
          ...benchmarkFacts(result),
          ...provenanceFacts(provenance),
        ]),
      ].join("\n\n"),
    json: () => ({
      data: data.files.join(", "),
      ...backtestToJson(result, { series }),
      provenance: data,
      ...findings(history, result),
    }),
    csv: () => backtestTable(result, "statistics"),
  };
}

import type { BacktestResult, RealisedShare, StrategyResult, TestResult } from "@riskbudget/backtest";
import { countOf, joinWords, printable, roundedPercent } from "@riskbudget/core";
import { fixed, formatTable, inPercent, percent } from "../../output/table.ts";

type Column = readonly [heading: string, cell: (strategy: StrategyResult) => string | undefined];

/** More spans than this would make a wide table, so they are shown in blocks. */
const SPANS_PER_BLOCK = 8;
const LEGEND =
  "Forecasts are of the decided weights. A p under 0.05 speaks against them, and - is no verdict.";

const share = (value: number | undefined): string => percent(value ?? Number.NaN, 1);
const pValue = (test: TestResult | undefined): string =>
  test && test.pValue < 0.001 ? "<0.001" : fixed(test?.pValue ?? Number.NaN, 3);

const COLUMNS: readonly Column[] = [
  [
    "Off budget",
    ({ realised }) => (realised?.misplaced === undefined ? undefined : share(realised.misplaced)),
  ],
  [
    "Volatility/target",
    ({ realised }) =>
      realised?.targetVolatility === undefined
        ? undefined
        : `${inPercent(realised.volatility)}/${roundedPercent(realised.targetVolatility, 4)}`,
  ],
  [
    "Forecast",
    ({ forecasts }) =>
      forecasts && `${roundedPercent(forecasts.level, 4)}, ${countOf(forecasts.horizon, "row")}`,
  ],
  ["Beyond VaR", ({ forecasts }) => forecasts && `${forecasts.exceedances} of ${forecasts.count}`],
  ["Expected", ({ forecasts }) => forecasts && fixed(forecasts.expectedExceedances, 1)],
  ["Kupiec p", ({ forecasts }) => forecasts && pValue(forecasts.kupiec)],
  ["Christoffersen p", ({ forecasts }) => forecasts && pValue(forecasts.conditionalCoverage)],
  ["ES p", ({ forecasts }) => forecasts && pValue(forecasts.shortfall)],
];

function summary({ strategies }: BacktestResult): string[] {
  const columns = COLUMNS.filter(([, cell]) => strategies.some((strategy) => cell(strategy) !== undefined));
  const rows = strategies.map((strategy) => [
    strategy.name,
    ...columns.map(([, cell]) => cell(strategy) ?? "-"),
  ]);
  const table = formatTable([["Realised", ...columns.map(([heading]) => heading)], ...rows]);
  const lacking = strategies.filter(({ forecasts }) => !forecasts).map(({ name }) => printable(name));
  const absent = `The forecasts of ${joinWords(lacking)} are absent, since the checkpoint was begun by a version that kept none.`;
  return [...(columns.length > 0 ? [`${table}\n${LEGEND}`] : []), ...(lacking.length > 0 ? [absent] : [])];
}

function sharpeTable({ strategies }: BacktestResult): string[] {
  const rows = strategies.flatMap(({ name, sharpeDifference }) => {
    if (!sharpeDifference) return [];
    const { difference, lower, upper } = sharpeDifference;
    const verdict = lower > 0 ? "higher" : upper < 0 ? "lower" : "may be noise";
    return [[name, fixed(difference, 3), `${fixed(lower, 3)} to ${fixed(upper, 3)}`, verdict]];
  });
  return rows.length === 0
    ? []
    : [formatTable([["Sharpe less the benchmark's", "Difference", "95% interval", ""], ...rows])];
}

/** A row for each group and asset, and a column for the whole run and for each span. */
function shareTables({ name, realised }: StrategyResult): string[] {
  if (!realised) return [];
  const { measure, spans, targetVolatility, misplaced } = realised;
  const partsOf = ({ groups, assets }: (typeof spans)[number]): RealisedShare[] => [...groups, ...assets];
  const budgeted = misplaced !== undefined || targetVolatility !== undefined;
  return Array.from({ length: Math.ceil(spans.length / SPANS_PER_BLOCK) }, (_, block) => {
    const shown = spans.length > 1 ? spans.slice(block * SPANS_PER_BLOCK, (block + 1) * SPANS_PER_BLOCK) : [];
    const columns = [realised, ...shown];
    const parts = columns.map(partsOf);
    const row = (label: string, budget: string, cells: string[]): string[] => [
      label,
      ...(budgeted ? [budget] : []),
      ...cells,
    ];
    return formatTable([
      row(`${name}: shares of ${measure}`, "Budget", [
        "Whole run",
        ...shown.map(({ lastDate }) => `to ${lastDate}`),
      ]),
      ...parts[0].map((part, k) =>
        row(
          part.name,
          share(part.budget),
          parts.map((column) => share(column[k].share)),
        ),
      ),
      row(
        "Volatility",
        share(targetVolatility),
        columns.map(({ volatility }) => share(volatility)),
      ),
    ]);
  });
}

/** How the budgets and forecasts held: a line for each strategy, and if `detailed` each asset's share through time. */
export function realisedTables(result: BacktestResult, detailed: boolean): string[] {
  return [
    ...sharpeTable(result),
    ...summary(result),
    ...(detailed ? result.strategies.flatMap(shareTables) : []),
  ];
}

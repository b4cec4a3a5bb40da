import { returnStatistics } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { checkStrategy, honours } from "@riskbudget/strategies";
import type { CalendarYear } from "../results/calendar-years.ts";
import type { StrategyResult } from "../results/result.ts";
import { type Definition, strategyOf } from "../strategies/definition.ts";
import type { Plan } from "../study/plan.ts";
import { budgetingOf } from "./budgets.ts";
import { eulerShares, rowsNeeded, VOLATILITY } from "./euler-split.ts";
import type { RealisedRisk, RealisedShare, RealisedSpan } from "./types.ts";

/** Where a strategy's risk came from, by the weights that it held and the returns that they earned. */
export function realisedRisk(
  { market, rows, study }: Plan,
  { definition, weights, returns, statistics }: StrategyResult,
  years: readonly CalendarYear[],
): RealisedRisk {
  const { assets } = market;
  const [width, { periods }, { rowsPerYear }] = [assets.length, statistics, study.settings];
  const profits = weights.slice(0, periods * width);
  for (let at = 0, from = (rows[0] + 1) * width; at < profits.length; at++)
    profits[at] *= market.returns[from + at] || 0;

  const own = measureOf(definition);
  const ownShares = periods >= rowsNeeded(own) ? eulerShares(profits, assets, own) : undefined;
  const measure = ownShares ? own : VOLATILITY;
  const { groups, meanBudgets } = budgetingOf(definition, market);
  const spanOf = (first: number, end: number, known?: number[]): RealisedSpan => {
    const shares =
      known ??
      eulerShares(profits.subarray(first * width, end * width), assets, measure) ??
      assets.map(() => Number.NaN);
    const budgets = meanBudgets(rows[0] + first, rows[0] + end);
    const part = (name: string, members: readonly number[]): RealisedShare => {
      const total = (values: ArrayLike<number>): number => members.reduce((all, i) => all + values[i], 0);
      return { name, share: total(shares), ...(budgets && { budget: total(budgets) }) };
    };
    return {
      firstDate: market.label(rows[0] + first + 1),
      lastDate: market.label(rows[0] + end),
      volatility: returnStatistics(returns.subarray(first, end), rowsPerYear).volatility,
      assets: assets.map((name, i) => part(name, [i])),
      groups: Array.from(groups, ([name, members]) => part(name, members)),
      ...(budgets && { misplaced: sum(budgets.map((budget, i) => Math.abs(shares[i] - budget))) / 2 }),
    };
  };
  const ends = spanEnds(years, periods, rowsPerYear, rowsNeeded(measure));
  const { targetVolatility } = strategyOf(definition)?.sizing ?? {};
  return {
    measure,
    ...(targetVolatility !== undefined && { targetVolatility }),
    ...spanOf(0, periods, ownShares),
    spans: ends.map((end, k) => spanOf(ends[k - 1] ?? 0, end)),
  };
}

function measureOf(definition: Definition): string {
  const strategy = strategyOf(definition);
  if (!strategy) return VOLATILITY;
  const { objective, measure } = checkStrategy(strategy);
  return honours(objective.part, ["measure"]) ? measure.name : VOLATILITY;
}

/** Years are joined until they have the `fewest` rows, and a short remainder joins the span before it. */
function spanEnds(
  years: readonly CalendarYear[],
  periods: number,
  rowsPerYear: number,
  fewest: number,
): number[] {
  const step = Math.max(1, Math.round(rowsPerYear));
  const yearEnds =
    years.length > 0
      ? years.map(({ end }) => end)
      : Array.from({ length: Math.floor(periods / step) }, (_, year) => (year + 1) * step);
  const ends: number[] = [];
  for (const end of yearEnds)
    if (end - (ends.at(-1) ?? 0) >= fewest && periods - end >= fewest) ends.push(end);
  return [...ends, periods];
}

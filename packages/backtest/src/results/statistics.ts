import { isExtrapolated, returnStatistics } from "@riskbudget/core";
import type { CalendarYear } from "./calendar-years.ts";
import type { Statistics, StrategyStatistics, YearlySharpe } from "./result.ts";

/** The statistics of successive returns, which fall into the calendar `years` if they have dates. */
export function statisticsOf(
  returns: Float64Array,
  years: readonly CalendarYear[],
  rowsPerYear: number,
): Statistics {
  return {
    periods: returns.length,
    finalWealth: returns.reduce((wealth, value) => wealth * (1 + value), 1),
    ...returnStatistics(returns, rowsPerYear),
    rowsPerYear,
    ...(isExtrapolated(returns.length, rowsPerYear) && { extrapolated: true }),
    yearlySharpe: years.map((year) => yearlySharpeOf(returns, year)),
  };
}

/** A loss or a spread below this is rounding, over which any return would look superb. */
const ROUNDING = 1e-12;

export const ratio = (gain: number, risk: number): number => (risk > ROUNDING ? gain / risk : Number.NaN);

/** The figures that are finite. */
export function definedOnly<Key extends string>(figures: Record<Key, number>): Partial<Record<Key, number>> {
  return Object.fromEntries(Object.entries(figures).filter(([, value]) => Number.isFinite(value))) as Partial<
    Record<Key, number>
  >;
}

/** The ratios that set a strategy's return against its losses alone, and its longest time under water. */
export function downsideOf(
  returns: Float64Array,
  rowsPerYear: number,
): Pick<StrategyStatistics, "sortino" | "calmar" | "longestDrawdown"> {
  const { annualReturn, maxDrawdown } = returnStatistics(returns, rowsPerYear);
  let [squares, depth, spell, longestDrawdown] = [0, 0, 0, 0];
  for (const value of returns) {
    squares += Math.min(0, value) ** 2;
    depth += Math.log1p(value);
    if (depth > -ROUNDING) [depth, spell] = [0, 0];
    else longestDrawdown = Math.max(longestDrawdown, ++spell);
  }
  return definedOnly({
    sortino: ratio(annualReturn, Math.sqrt((rowsPerYear * squares) / returns.length)),
    calmar: ratio(annualReturn, -maxDrawdown),
    longestDrawdown,
  });
}

function yearlySharpeOf(
  returns: Float64Array,
  { year, first, end, rowsPerYear, partial, tooShort }: CalendarYear,
): YearlySharpe {
  const sharpe = tooShort ? Number.NaN : returnStatistics(returns.subarray(first, end), rowsPerYear).sharpe;
  return { year, periods: end - first, sharpe, ...(partial && { partial }) };
}

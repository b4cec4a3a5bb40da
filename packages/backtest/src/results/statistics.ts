import { isExtrapolated, returnStatistics } from "@riskbudget/core";
import type { CalendarYear } from "./calendar-years.ts";
import type { Statistics, StrategyStatistics, YearlySharpe } from "./result.ts";

/** The statistics of successive returns, which fall into the calendar `years` if they have dates. */
export function statisticsOf(
  returns: Float64Array,
  years: readonly CalendarYear[],
  rowsPerYear: number,
  riskFree?: Float64Array,
): Statistics {
  return {
    periods: returns.length,
    finalWealth: returns.reduce((wealth, value) => wealth * (1 + value), 1),
    ...aboveCash(returns, rowsPerYear, riskFree),
    rowsPerYear,
    ...(isExtrapolated(returns.length, rowsPerYear) && { extrapolated: true }),
    yearlySharpe: years.map((year) => yearlySharpeOf(returns, year, riskFree)),
  };
}

/** The annual return of cash over the first `periods` of its returns. */
function annualCash(riskFree: Float64Array | undefined, periods: number, rowsPerYear: number): number {
  return riskFree ? returnStatistics(riskFree.subarray(0, periods), rowsPerYear).annualReturn : 0;
}

function aboveCash(
  returns: Float64Array,
  rowsPerYear: number,
  riskFree?: Float64Array,
): ReturnType<typeof returnStatistics> {
  const figures = returnStatistics(returns, rowsPerYear);
  if (!riskFree || Number.isNaN(figures.sharpe)) return figures;
  const excess = figures.annualReturn - annualCash(riskFree, returns.length, rowsPerYear);
  return { ...figures, sharpe: excess / figures.volatility };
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
  riskFree?: Float64Array,
): Pick<StrategyStatistics, "sortino" | "calmar" | "longestDrawdown"> {
  const { annualReturn, maxDrawdown } = returnStatistics(returns, rowsPerYear);
  let [squares, depth, spell, longestDrawdown] = [0, 0, 0, 0];
  for (const [row, value] of returns.entries()) {
    squares += Math.min(0, value - (riskFree?.[row] ?? 0)) ** 2;
    depth += Math.log1p(value);
    if (depth > -ROUNDING) [depth, spell] = [0, 0];
    else longestDrawdown = Math.max(longestDrawdown, ++spell);
  }
  return definedOnly({
    sortino: ratio(
      annualReturn - annualCash(riskFree, returns.length, rowsPerYear),
      Math.sqrt((rowsPerYear * squares) / returns.length),
    ),
    calmar: ratio(annualReturn, -maxDrawdown),
    longestDrawdown,
  });
}

function yearlySharpeOf(
  returns: Float64Array,
  { year, first, end, rowsPerYear, partial, tooShort }: CalendarYear,
  riskFree?: Float64Array,
): YearlySharpe {
  const sharpe = tooShort
    ? Number.NaN
    : aboveCash(returns.subarray(first, end), rowsPerYear, riskFree?.subarray(first)).sharpe;
  return { year, periods: end - first, sharpe, ...(partial && { partial }) };
}

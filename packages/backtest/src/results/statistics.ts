import { isExtrapolated, returnStatistics } from "@riskbudget/core";
import type { CalendarYear } from "./calendar-years.ts";
import type { Statistics, YearlySharpe } from "./result.ts";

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

function yearlySharpeOf(
  returns: Float64Array,
  { year, first, end, rowsPerYear, partial, tooShort }: CalendarYear,
): YearlySharpe {
  const sharpe = tooShort ? Number.NaN : returnStatistics(returns.subarray(first, end), rowsPerYear).sharpe;
  return { year, periods: end - first, sharpe, ...(partial && { partial }) };
}

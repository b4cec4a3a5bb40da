import type { Plan } from "../study/plan.ts";

/** What cash earned on each of a backtest's dates, if a rate was given. */
export function riskFreeReturnsOf({ study, market, rows }: Plan): Float64Array | undefined {
  return study.settings.riskFree === undefined ? undefined : market.financing?.lending.slice(rows[0] + 1);
}

/** The same on an asset's own `periods`. Its return after a holiday covers the holiday, and so does that of cash. */
export function overPeriods(
  returns: Float64Array,
  periods: readonly number[],
  isListed: (period: number) => boolean,
): Float64Array {
  return Float64Array.from(periods, (period, k) => {
    let total = returns[period];
    for (let before = period - 1; before > (periods[k - 1] ?? -1) && isListed(before); before--)
      total += returns[before] * (1 + total);
    return total;
  });
}

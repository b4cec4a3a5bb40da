import type { BacktestResult, StrategyResult } from "@riskbudget/backtest";

/** Wealth from 100 at the start. */
export function wealthOf({ wealth }: StrategyResult): Float64Array {
  return Float64Array.from([1, ...wealth], (value) => 100 * value);
}

/** The fall of wealth from its last peak, at the start and on each date. */
export function drawdownsOf({ wealth }: StrategyResult): Float64Array {
  let peak = 1;
  return Float64Array.from([1, ...wealth], (value) => {
    peak = Math.max(peak, value);
    return value / peak - 1;
  });
}

/**
 * An asset's price, from 100 on the row before its first return. It stays level over a holiday, and is NaN before the
 * asset's first price, after its last, and over a longer gap.
 */
export function pricesOf(result: BacktestResult, asset: number): Float64Array {
  const { assets, assetReturns, dates, settings } = result;
  const prices = new Float64Array(dates.length + 1).fill(Number.NaN);
  for (let row = 1, price = 100, last = -1; row < prices.length; row++) {
    const change = assetReturns[(row - 1) * assets.length + asset];
    if (Number.isNaN(change)) continue;
    if (last < 0) prices[row - 1] = price;
    else if (row - last - 1 <= (settings.maxGap ?? 0)) prices.fill(price, last, row);
    price *= 1 + change;
    prices[row] = price;
    last = row;
  }
  return prices;
}

import { Random } from "@riskbudget/numerics";

/** Weekdays from Monday 6 January 2020. */
export function weekdays(count) {
  return Array.from({ length: count }, (_, day) =>
    new Date(Date.UTC(2020, 0, 6 + 7 * Math.floor(day / 5) + (day % 5))).toISOString().slice(0, 10),
  );
}

/** Prices of correlated assets whose volatilities differ and cluster. */
export function randomHistory(rows, seed = 1, assets = ["A", "B", "C"]) {
  const random = new Random(seed);
  let prices = assets.map(() => 100);
  let variance = 1;
  const values = Array.from({ length: rows }, () => {
    const market = Math.sqrt(variance) * random.normal();
    const spread = Math.sqrt(variance);
    prices = prices.map(
      (price, i) => price * Math.exp(3e-4 + 0.004 * (i + 1) * (market + spread * random.normal())),
    );
    variance = 0.05 + 0.12 * market * market + 0.83 * variance;
    return prices;
  });
  return { assets, dates: weekdays(rows), values };
}

/** The history with each value replaced by `change(value, row, asset)`. */
export function changed(history, change) {
  return { ...history, values: history.values.map((row, t) => row.map((value, i) => change(value, t, i))) };
}

/** A strategy's weights as a row per date. */
export function weightRows({ assets, dates, strategies }, strategy = 0) {
  const { weights } = strategies[strategy];
  return dates.map((_, t) => Array.from(weights.subarray(t * assets.length, (t + 1) * assets.length)));
}

/** The dates at whose close a strategy traded. */
export function tradeDates({ startDate, dates, strategies }, strategy = 0) {
  return [startDate, ...dates].filter((_, t) => strategies[strategy].turnover[t] > 0);
}

export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error("It did not reject.")),
    (error) => error,
  );

import { type BacktestOptions, backtest } from "@riskbudget/backtest";
import { DAY, rounded } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import type { Finding } from "../finding.ts";

const [ASSETS, ROWS, ROUNDS] = [20, 1500, 5];

async function millisecondsOf(options: BacktestOptions): Promise<number> {
  const start = performance.now();
  await backtest(options);
  return performance.now() - start;
}

/** A backtest with a volatility target and rates by date, against the same without. They take turns, and the best times count. */
export async function* leverageSuite(): AsyncIterable<Finding> {
  const random = new Random(1);
  const dates = Array.from({ length: ROWS }, (_, row) => new Date(row * DAY).toISOString().slice(0, 10));
  const history = {
    assets: Array.from({ length: ASSETS }, (_, i) => `A${i}`),
    dates,
    kind: "returns",
    values: Float64Array.from({ length: ASSETS * ROWS }, () => 1e-8 * (random.integer(4e6) - 2e6)),
  } as const;
  const levers = {
    sizing: { targetVolatility: 0.1, maxLeverage: 3 },
    riskFree: { dates, rates: dates.map((_, row) => 0.02 + 1e-5 * row) },
    borrowSpread: 0.005,
  };
  for (const strategy of ["ew", "sdrp", "historical/es:0.95"]) {
    const options = { history, strategies: [strategy], window: 750 };
    let [plain, levered] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let round = 0; round < ROUNDS; round++) {
      plain = Math.min(plain, await millisecondsOf(options));
      levered = Math.min(levered, await millisecondsOf({ ...options, ...levers }));
    }
    yield {
      name: `levered backtest of ${strategy}`,
      value: levered / plain,
      unit: "× the plain one",
      atMost: 1.2,
      detail: `${rounded(levered, 3)} ms against ${rounded(plain, 3)} ms`,
    };
  }
}

import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";

const SECTORS = 11;
const FREEDOM = 4;
const DRIFT = 0.0003;

/**
 * Daily returns like those of stocks: a market (0.007 × Student-t(4), with betas from 0.5 to 1.5), 11 sectors
 * (0.004 × t(4)), each stock's own noise (0.006 to 0.02 × t(4)), and a drift of 0.0003. `factors` holds the market and
 * the first four sectors.
 */
export function simulatedStocks(
  size: number,
  count: number,
  seed: number,
): { scenarios: Scenarios; factors: Scenarios } {
  const random = new Random(seed);
  const assets = Array.from({ length: size }, (_, i) => `stock ${i + 1}`);
  const betas = assets.map(() => 0.5 + random.uniform());
  const noises = assets.map(() => 0.006 + 0.014 * random.uniform());
  const common = Array.from({ length: count }, () =>
    Array.from({ length: 1 + SECTORS }, (_, k) => (k === 0 ? 0.007 : 0.004) * random.studentT(FREEDOM)),
  );
  const scenarios = Scenarios.generate({ assets, count }, (values, first, rows) => {
    for (let row = 0; row < rows; row++) {
      const shocks = common[first + row];
      for (let i = 0; i < size; i++)
        values[row * size + i] =
          DRIFT + betas[i] * shocks[0] + shocks[1 + (i % SECTORS)] + noises[i] * random.studentT(FREEDOM);
    }
  });
  return { scenarios, factors: Scenarios.fromReturns(common.map((shocks) => shocks.slice(0, 5))) };
}

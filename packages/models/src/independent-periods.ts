import type { Sampler, Simulator } from "@riskbudget/core";
import { compound } from "./compound.ts";
import { checkCompoundable, type History } from "./history.ts";
import { defineSimulator } from "./simulator.ts";

/**
 * Compounds periods that are drawn independently. If their distribution was estimated from a `history`, it must be one
 * of returns before they are compounded.
 */
export function independentPeriods(
  assets: readonly string[],
  periodSampler: () => Sampler,
  history?: History,
): Simulator {
  return defineSimulator({
    assets,
    sampler(horizon) {
      if (history && horizon > 1) checkCompoundable(history, `A horizon of ${horizon} periods`);
      return compounded(periodSampler(), assets.length, horizon);
    },
  });
}

function compounded(drawPeriod: Sampler, size: number, horizon: number): Sampler {
  const period = new Float64Array(size);
  return (returns, random) => {
    drawPeriod(returns, random);
    for (let step = 1; step < horizon; step++) {
      drawPeriod(period, random);
      for (let i = 0; i < size; i++) returns[i] = compound(returns[i], period[i]);
    }
  };
}

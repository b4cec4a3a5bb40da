import type { CheckedMoments, Sampler, Simulator } from "@riskbudget/core";
import { compound } from "../compound.ts";
import { checkCompoundable, type History } from "../history.ts";
import { defineSimulator } from "../simulator.ts";
import { tailStretch } from "./tails.ts";

/**
 * Independent periods of Gaussian simple returns, or with `freedom` of Student-t ones, that have these moments.
 * If they were estimated from a `history`, it must be one of returns before they are compounded.
 */
export function ellipticalSimulator(moments: CheckedMoments, freedom?: number, history?: History): Simulator {
  return defineSimulator({
    assets: moments.assets,
    sampler(horizon) {
      if (history && horizon > 1) checkCompoundable(history, `A horizon of ${horizon} periods`);
      return compounded(periodSampler(moments, freedom), moments.assets.length, horizon);
    },
  });
}

function periodSampler({ mean, factor: factorise }: CheckedMoments, freedom: number | undefined): Sampler {
  const factor = factorise();
  const size = mean.length;
  // The factor is triangular up to the order of its rows, so on average half of a row is zeros.
  const lengths = Int32Array.from(
    mean,
    (_, i) => factor.subarray(i * size, (i + 1) * size).findLastIndex((entry) => entry !== 0) + 1,
  );
  const draw = new Float64Array(size);
  return (returns, random) => {
    for (let i = 0; i < size; i++) draw[i] = random.normal();
    const stretch = tailStretch(freedom, random);
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let j = 0, at = i * size, end = lengths[i]; j < end; j++) total += factor[at + j] * draw[j];
      returns[i] = mean[i] + stretch * total;
    }
  };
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

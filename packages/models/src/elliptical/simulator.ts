import type { CheckedMoments, Sampler, Simulator } from "@riskbudget/core";
import type { Random } from "@riskbudget/numerics";
import type { History } from "../history.ts";
import { independentPeriods } from "../independent-periods.ts";
import { tailStretch } from "./tails.ts";

/** Independent periods of Gaussian simple returns, or with `freedom` of Student-t ones, that have these moments. */
export function ellipticalSimulator(moments: CheckedMoments, freedom?: number, history?: History): Simulator {
  const sampler = (): Sampler => periodSampler(moments, (random) => tailStretch(freedom, random));
  return independentPeriods(moments.assets, sampler, history);
}

/** The mean, plus a Gaussian vector of this covariance times a stretch that all assets share. */
export function periodSampler(
  { mean, factor: factorise }: CheckedMoments,
  drawStretch: (random: Random) => number,
): Sampler {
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
    const stretch = drawStretch(random);
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let j = 0, at = i * size, end = lengths[i]; j < end; j++) total += factor[at + j] * draw[j];
      returns[i] = mean[i] + stretch * total;
    }
  };
}

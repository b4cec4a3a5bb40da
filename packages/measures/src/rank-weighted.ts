import type { RiskFunction, ScenarioSpace } from "@riskbudget/core";
import { Ranking } from "@riskbudget/numerics";

/**
 * A risk that weighs losses by their rank. Given `tails[k]`, the probability of the k worst scenarios, `distort` sets
 * `distorted[k]`, their weight. The risk is convex if that is a concave function.
 */
export function rankWeighted(
  { count, probabilities }: ScenarioSpace,
  distort: (tails: Float64Array, distorted: Float64Array) => void,
): RiskFunction {
  const ranking = new Ranking(count);
  const tails = new Float64Array(count + 1);
  const distorted = new Float64Array(count + 1);
  if (!probabilities) {
    for (let k = 0; k <= count; k++) tails[k] = k / count;
    distort(tails, distorted);
  }
  return (losses, weights) => {
    ranking.sort(losses);
    if (probabilities) {
      accumulate(probabilities, ranking.order, tails);
      distort(tails, distorted);
    }
    return weighRanks(ranking, distorted, probabilities, weights);
  };
}

function accumulate(probabilities: Float64Array, order: Int32Array, tails: Float64Array): void {
  for (let k = 0; k < order.length; k++) tails[k + 1] = tails[k] + probabilities[order[k]];
  const total = tails[order.length];
  for (let k = 1; k <= order.length; k++) tails[k] /= total;
}

/** Gives each run of equal losses its increment of the distortion, shared by probability. */
function weighRanks(
  { order, sorted }: Ranking,
  distorted: Float64Array,
  probabilities: Float64Array | undefined,
  weights: Float64Array,
): number {
  let risk = 0;
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && sorted[to] === sorted[from]) to++;
    const increment = distorted[to] - distorted[from];
    risk += increment * sorted[from];
    if (to === from + 1) {
      weights[order[from]] = increment;
      continue;
    }
    let mass = 0;
    for (let k = from; k < to; k++) mass += probabilities ? probabilities[order[k]] : 1;
    const density = mass > 0 ? increment / mass : 0;
    for (let k = from; k < to; k++)
      weights[order[k]] = density * (probabilities ? probabilities[order[k]] : 1);
  }
  return risk;
}

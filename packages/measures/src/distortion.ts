import { InputError, type RiskMeasure, rounded, show } from "@riskbudget/core";
import { Ranking } from "@riskbudget/numerics";

/** Maps the probability of a tail to the weight that it gets. Concave and rising from g(0) = 0 to g(1) = 1. */
export type DistortionFunction = (probability: number) => number;

/** What rounding in a user's function may amount to. */
const SLACK = 1e-12;

/**
 * The expected loss when each tail of probability u weighs g(u). `distortion(Math.sqrt)` is the paper's example.
 * A function that is not concave would not give a convex measure, and is refused.
 */
export function distortion(g: DistortionFunction, name = "distortion"): RiskMeasure {
  if (typeof g !== "function") throw refusal(`must be a function, such as Math.sqrt, not ${show(g)}`);
  const [atZero, atOne] = [g(0), g(1)];
  if (!(Math.abs(atZero) <= SLACK && Math.abs(atOne - 1) <= SLACK)) {
    throw refusal(`must run from g(0) = 0 to g(1) = 1, but this runs from ${show(atZero)} to ${show(atOne)}`);
  }
  const probes = probePoints();
  distort(g, probes, new Float64Array(probes.length));

  return {
    name,
    prepare({ count, probabilities }) {
      const ranking = new Ranking(count);
      // tails[k] is the probability of the k worst scenarios, and distorted[k] their weight.
      const tails = new Float64Array(count + 1);
      const distorted = new Float64Array(count + 1);
      if (!probabilities) {
        for (let k = 0; k <= count; k++) tails[k] = k / count;
        distort(g, tails, distorted);
      }
      return (losses, weights) => {
        ranking.sort(losses);
        if (probabilities) {
          accumulate(probabilities, ranking.order, tails);
          distort(g, tails, distorted);
        }
        return weighRanks(ranking, distorted, probabilities, weights);
      };
    },
  };
}

function refusal(complaint: string): InputError {
  return new InputError("invalid-distortion", `A distortion ${complaint}.`);
}

/** An even grid, refined toward both ends, where tails are. */
function probePoints(): Float64Array {
  const small = Array.from({ length: 20 }, (_, k) => 2 ** (k - 28));
  const even = Array.from({ length: 255 }, (_, k) => (k + 1) / 256);
  return Float64Array.from([0, ...small, ...even, ...small.map((u) => 1 - u).reverse(), 1]);
}

function accumulate(probabilities: Float64Array, order: Int32Array, tails: Float64Array): void {
  for (let k = 0; k < order.length; k++) tails[k + 1] = tails[k] + probabilities[order[k]];
  const total = tails[order.length];
  for (let k = 1; k <= order.length; k++) tails[k] /= total;
}

/** Applies g to rising tails, and checks its shape on exactly the points that the measure uses. */
function distort(g: DistortionFunction, tails: Float64Array, distorted: Float64Array): void {
  for (let k = 1; k < tails.length; k++) {
    const u = tails[k];
    const value = u === 0 || u === 1 ? u : g(u);
    if (!Number.isFinite(value)) throw refusal(`must give a number, but g(${rounded(u)}) is ${show(value)}`);
    distorted[k] = value;
    const before = tails[k - 1];
    if (value < distorted[k - 1] - SLACK)
      throw refusal(`must not fall, but this falls after ${rounded(before)}`);
    if (k < 2 || u === tails[k - 2]) continue;
    const chord =
      distorted[k - 2] + ((value - distorted[k - 2]) * (before - tails[k - 2])) / (u - tails[k - 2]);
    if (distorted[k - 1] < chord - SLACK) {
      throw refusal(
        `must be concave, or its risk is not convex, but this bends upward near ${rounded(before)}`,
      );
    }
  }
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

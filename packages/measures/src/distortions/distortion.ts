import { type InputError, inputError, type RiskMeasure, rounded, show } from "@riskbudget/core";
import { rankWeighted } from "../rank-weighted.ts";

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
    prepare: (space) => rankWeighted(space, (tails, distorted) => distort(g, tails, distorted)),
  };
}

function refusal(complaint: string): InputError {
  return inputError("invalid-distortion", `A distortion ${complaint}.`, { option: "measure" });
}

/** An even grid, refined toward both ends, where tails are. */
function probePoints(): Float64Array {
  const small = Array.from({ length: 20 }, (_, k) => 2 ** (k - 28));
  const even = Array.from({ length: 255 }, (_, k) => (k + 1) / 256);
  return Float64Array.from([0, ...small, ...even, ...small.map((u) => 1 - u).reverse(), 1]);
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

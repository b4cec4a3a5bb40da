import type { ApproximateSolution, Sampler, Solution } from "@riskbudget/core";
import { Scenarios } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { type SgdProblem, stochasticGradient } from "@riskbudget/sgd";

export const VARIANTS = ["projected", "lagrangian"] as const;

export function approximate(problem: SgdProblem): ApproximateSolution {
  const solution = stochasticGradient(problem);
  if (solution.status !== "approximate") throw new Error(solution.message);
  return solution;
}

/** The L1 distance between two solutions' weights. */
export function distance(found: Solution, exact: Solution): number {
  if (!("weights" in found && "weights" in exact)) throw new Error("Both solutions need weights.");
  return found.weights.reduce((total, weight, i) => total + Math.abs(weight - exact.weights[i]), 0);
}

/** Daily returns with one factor, Gaussian or Student-t, and the moments that the closed forms take. */
export function factorModel(count: number, freedom?: number) {
  const assets = Array.from({ length: count }, (_, i) => `A${i + 1}`);
  const loadings = assets.map((_, i) => 0.012 - 0.0015 * i);
  const noise = assets.map((_, i) => 0.006 + 0.002 * (i % 4));
  const mean = assets.map((_, i) => 0.0002 * i);
  const covariance = loadings.map((a, i) => loadings.map((b, j) => a * b + (i === j ? noise[i] ** 2 : 0)));
  const sampler: Sampler = (returns, random) => {
    const stretch = freedom ? Math.sqrt((freedom - 2) / (2 * random.gamma(freedom / 2))) : 1;
    const market = random.normal();
    for (let i = 0; i < count; i++)
      returns[i] = mean[i] + stretch * (loadings[i] * market + noise[i] * random.normal());
  };
  return { source: { assets, sampler }, moments: { assets, mean, covariance } };
}

export function sampleOf(
  { assets, sampler }: { assets: string[]; sampler: Sampler },
  count: number,
): number[][] {
  const random = new Random(7);
  const returns = new Float64Array(assets.length);
  return Array.from({ length: count }, () => {
    sampler(returns, random);
    return Array.from(returns);
  });
}

/** Five assets of the factor model and "extra", as a sampler and as scenarios. */
export function withExtra(extra: (returns: Float64Array, random: Random) => number) {
  const { assets, sampler } = factorModel(5).source;
  const drawn = {
    assets: [...assets, "extra"],
    sampler(returns: Float64Array, random: Random) {
      sampler(returns, random);
      returns[5] = extra(returns, random);
    },
  };
  return { drawn, scenarios: Scenarios.fromReturns(sampleOf(drawn, 2000), { assets: drawn.assets }) };
}

import type { Problem } from "../grid/problem.ts";
import { provenCut, riskOf, spreadsOf, total } from "./measures.ts";

/** A risk below this part of its assets' own spreads counts as none. */
const NO_RISK = 1e-6;

function geometricMean(values: ArrayLike<number>): number {
  return Math.exp(total(values.length, (i) => Math.log(values[i])) / values.length);
}

/** F(w) = ρ(w) / ∏ wᵢ^(1/d), or nothing for weights that are not all positive and finite. */
export function objectiveOf(problem: Problem, weights: readonly number[]): number | undefined {
  const sound =
    weights.length === problem.dimension && weights.every((weight) => weight > 0 && weight < Infinity);
  return sound ? riskOf(problem, weights) / geometricMean(weights) : undefined;
}

/** The best bound on F that any of the evidence proves, by the inequality of the means. With none it is 0. */
export function provenBound(problem: Problem, evidence: readonly Float64Array[]): number {
  const bounds = evidence.map((one) => {
    const cut = provenCut(problem, one);
    return cut?.every((entry) => entry > 0) ? problem.dimension * geometricMean(cut) : 0;
  });
  return Math.max(0, ...bounds);
}

/** Whether this is a long-only portfolio with no positive risk, which shows that the problem has no solution. */
export function provesNoSolution(problem: Problem, witness: readonly number[]): boolean {
  if (!witness.every((weight) => weight >= 0) || !witness.some((weight) => weight > 0)) return false;
  const spreads = spreadsOf(problem);
  const risk = riskOf(problem, witness);
  return risk <= NO_RISK * total(spreads.length, (i) => spreads[i] * witness[i]);
}

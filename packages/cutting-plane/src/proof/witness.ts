import { NO_RISK } from "@riskbudget/core";
import { dot, normalised } from "@riskbudget/numerics";
import type { Objective } from "../problem/objective.ts";
import type { Region } from "../problem/region.ts";

/** Whether these exposures show that no risk budgeting portfolio exists. */
export function isRiskless(risk: number, scales: Float64Array, exposures: Float64Array): boolean {
  return risk <= NO_RISK * dot(scales, exposures);
}

/** What a witness is judged by. `risk` has no free variable. */
export interface WitnessProblem {
  readonly risk: Objective;
  readonly scales: Float64Array;
  readonly region: Region;
}

function isWitness({ risk, scales, region }: WitnessProblem, exposures: Float64Array): boolean {
  return (
    region.contains(exposures) &&
    isRiskless(risk.evaluate(exposures, new Float64Array(scales.length)), scales, exposures)
  );
}

/** One of the `suspects` that is riskless when held alone, as weights. */
export function loneWitness(problem: WitnessProblem, suspects: readonly number[]): Float64Array | undefined {
  for (const suspect of suspects) {
    const alone = problem.scales.map((_, i) => (i === suspect ? 1 : 0));
    if (isWitness(problem, alone)) return alone;
  }
  return undefined;
}

/**
 * A witness with as few assets as a short search finds, as weights. The search's own holds a little of everything, and
 * would not tell the user which assets are the cause.
 */
export function simplifyWitness(problem: WitnessProblem, witness: Float64Array): Float64Array {
  const { risk, scales } = problem;
  const slope = new Float64Array(scales.length);
  risk.evaluate(witness, slope);
  const ranked = (score: (i: number) => number): number[] =>
    Array.from(scales.keys()).sort((i, j) => score(i) - score(j));
  const byMarginalRisk = ranked((i) => slope[i] / scales[i]);
  const bySize = ranked((i) => -witness[i] * scales[i]);
  const lone = loneWitness(problem, [...new Set([...bySize.slice(0, 4), ...byMarginalRisk.slice(0, 4)])]);
  if (lone) return lone;
  for (let size = 2; size < scales.length; size += Math.ceil(size / 4)) {
    for (const order of [bySize, byMarginalRisk]) {
      const part = new Float64Array(scales.length);
      for (const i of order.slice(0, size)) part[i] = witness[i];
      if (isWitness(problem, part)) return normalised(part);
    }
  }
  return normalised(witness);
}

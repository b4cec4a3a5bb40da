import { type Certificate, type Diagnostic, failure, type StopReason } from "@riskbudget/core";
import { addScaled, dot, normalised } from "@riskbudget/numerics";
import type { Objective } from "../problem/objective.ts";
import { type Cut, gapBetween, logGeometricMean, type Proof } from "../proof/certificate.ts";
import type { Found } from "../search/types.ts";

/** A blend of cuts that falls short of the risk by more than this does not count as a subgradient. */
const SUBGRADIENT_SLACK = 1e-5;
/** Nor does one that differs by more than this from a true gradient. */
const GRADIENT_SLACK = 5e-5;

/** Weights of the held assets, with their risk and its split. */
export interface Portfolio {
  readonly weights: Float64Array;
  readonly shares: Float64Array;
  readonly risk: number;
  readonly certificate: Certificate;
}

/** The portfolio at the search's best point. `risk` has no free variable. */
export function portfolioAt(
  { best, proof, smooth }: Found,
  risk: Objective,
  budgets: Float64Array,
): Portfolio {
  const exposures = best.point.subarray(0, budgets.length);
  const weights = normalised(exposures);
  const hasFreeVariable = best.point.length > budgets.length;
  const ownSlope = hasFreeVariable ? new Float64Array(budgets.length) : best.slope;
  // With a free variable the search knew only an upper bound on the risk.
  const value = hasFreeVariable ? risk.evaluate(weights, ownSlope) : weights[0] / exposures[0];
  const logObjective = Math.min(best.logObjective, Math.log(value) - logGeometricMean(weights, budgets));
  const objective = Math.exp(logObjective);
  const gap = gapBetween(logObjective, proof);
  // On a kink there are many subgradients, and the proof's is the one at which the budgets hold. Far from the optimum,
  // or where it strays from a true gradient, it would understate the misses, so the weights' own subgradient is used.
  const accurate = (blend: Float64Array): boolean =>
    dot(blend, weights) >= (1 - SUBGRADIENT_SLACK) * value &&
    !(smooth && blend.some((entry, i) => Math.abs(entry / ownSlope[i] - 1) > GRADIENT_SLACK));
  const slope = proof && accurate(proof.slope) ? proof.slope : ownSlope;
  const shares = normalised(weights.map((weight, i) => weight * slope[i]));
  return { weights, shares, risk: value, certificate: { objective, lowerBound: objective * (1 - gap), gap } };
}

/** The blend of scenario weights that matches the proof's blend of cuts. They are recomputed, not kept, to save memory. */
export function stressOf(proof: Proof, cuts: readonly Cut[], objective: Objective): Float64Array | undefined {
  let stress: Float64Array | undefined;
  for (const [k, share] of proof.blend.entries()) {
    const weights = share > 0 ? objective.scenarioWeights?.(cuts[k].point) : undefined;
    if (!weights) continue;
    stress ??= new Float64Array(weights.length);
    addScaled(stress, share, weights);
  }
  return stress;
}

/** Why the search ended before its proof was complete. The code is the reason. @internal */
export function diagnoseStop(
  reason: StopReason,
  detail: string | undefined,
  gap: number,
  tolerance: number,
): Diagnostic {
  const state =
    gap === 1
      ? "before any bound was proven"
      : `at a gap of ${gap.toExponential(1)}, above the tolerance of ${tolerance.toExponential()}`;
  const ending = `${detail ? `(${detail}) ` : ""}${state}. These are the best weights found.`;
  switch (reason) {
    case "iteration-limit":
      return failure("iteration-limit", `The limit on iterations was reached ${ending}`, {
        option: "maxIterations",
      });
    case "time-limit":
      return failure("time-limit", `The time limit was reached ${ending}`, { option: "timeLimitSeconds" });
    case "cancelled":
      return failure("cancelled", `The search was cancelled ${ending}`);
    case "stalled":
      return failure("stalled", `The search could make no more progress ${ending}`);
  }
}

import { InputError } from "@riskbudget/core";
import { addScaled, dot } from "@riskbudget/numerics";
import type { Region } from "../problem/region.ts";

/** No gap is claimed below the rounding error of the objective and its bound. */
export const LEAST_GAP = 1e-15;

/** A linear function below the risk, slope·u ≤ ρ(u) for all u, that touches it at `point`. */
export interface Cut {
  readonly point: Float64Array;
  readonly slope: Float64Array;
}

/** A proof that no allowed portfolio's objective is below exp(logBound). */
export interface Proof {
  readonly logBound: number;
  /** The convex combination of the cuts, from the first on, that gives `slope`. */
  readonly blend: Float64Array;
  readonly slope: Float64Array;
  /** The slope plus multiples of the constraints: below the risk on the allowed portfolios. */
  readonly support: Float64Array;
}

/**
 * Refuses a cut from a measure that breaks its contract, since the proof would then be false.
 * `other` is an earlier cut, at a point whose risk is `otherRisk`.
 */
export function checkCut(
  { point, slope }: Cut,
  risk: number,
  other: Cut | undefined,
  scales: Float64Array,
  otherRisk = 1,
): void {
  const refuse = (fault: string): never => {
    throw new InputError(
      "invalid-measure",
      `The measure ${fault}. It must be convex and positively homogeneous.`,
    );
  };
  const slackAt = (at: Float64Array, value: number): number => {
    let size = Math.abs(value);
    for (let i = 0; i < scales.length; i++) size += scales[i] * Math.abs(at[i]);
    return 1e-8 * size;
  };
  const slack = slackAt(point, risk);
  const total = dot(slope, point);
  if (!Number.isFinite(risk + total)) refuse("gave a risk or a subgradient that is not finite");
  if (Math.abs(total - risk) > slack) refuse("gave contributions that do not add up to its risk");
  if (!other) return;
  if (
    dot(other.slope, point) > risk + slack ||
    dot(slope, other.point) > otherRisk + slackAt(other.point, otherRisk)
  ) {
    refuse("gave a subgradient that overstates the risk of another portfolio");
  }
}

/** 1 − lower bound / objective, or 1 while nothing is proven. */
export function gapBetween(logObjective: number, proof: Proof | undefined): number {
  return proof ? Math.max(LEAST_GAP, -Math.expm1(proof.logBound - logObjective)) : 1;
}

/** log ∏ vᵢ^bᵢ */
export function logGeometricMean(point: Float64Array, budgets: Float64Array): number {
  let total = 0;
  for (let i = 0; i < budgets.length; i++) total += budgets[i] * Math.log(point[i]);
  return total;
}

/**
 * A convex combination g of cuts lies below the risk too. If g > 0, the weighted AM–GM inequality gives
 * ρ(v) ≥ g·v ≥ ∏ vᵢ^bᵢ · ∏ (gᵢ/bᵢ)^bᵢ for every v. This holds for any multipliers (those of the region's rows, then
 * those of the cuts), so it does not depend on the accuracy of the master. Returns undefined where they prove nothing.
 */
export function prove(
  cuts: readonly Cut[],
  multipliers: Float64Array,
  budgets: Float64Array,
  region: Region,
): Proof | undefined {
  const usable = multipliers.map((value) => Math.max(0, value));
  const blend = usable.subarray(region.rows.length);
  const assets = budgets.length;
  if (cuts[0].slope.length > assets) cancelFreeVariable(cuts, blend, assets);
  const total = blend.reduce((sum, value) => sum + value, 0);
  if (!(total > 0)) return undefined;
  for (let k = 0; k < usable.length; k++) usable[k] /= total;

  const slope = new Float64Array(assets);
  for (let k = 0; k < blend.length; k++) if (blend[k] !== 0) addScaled(slope, blend[k], cuts[k].slope);
  const support = region.support(slope, usable);
  if (!support) return undefined;
  let logBound = 0;
  for (let i = 0; i < assets; i++) logBound += budgets[i] * Math.log(support[i] / budgets[i]);
  return Number.isFinite(logBound) ? { logBound, blend, slope, support } : undefined;
}

/** A blend bounds the risk only if the free variable drops out of it, so the heavier side is scaled down to match. */
function cancelFreeVariable(cuts: readonly Cut[], blend: Float64Array, position: number): void {
  let rising = 0;
  let falling = 0;
  for (let k = 0; k < blend.length; k++) {
    const term = blend[k] * cuts[k].slope[position];
    if (term > 0) rising += term;
    else falling -= term;
  }
  const lighter = Math.min(rising, falling);
  for (let k = 0; k < blend.length; k++) {
    const term = blend[k] * cuts[k].slope[position];
    if (term !== 0) blend[k] *= lighter / (term > 0 ? rising : falling);
  }
}

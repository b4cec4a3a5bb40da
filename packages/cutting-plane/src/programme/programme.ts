import type { LpSolver, RiskMeasure, RiskOracle, Scenarios } from "@riskbudget/core";
import type { StoppingRule } from "../search/stopping-rule.ts";

/** min ≤ coefficients·w ≤ max. @internal */
export interface WeightRange {
  readonly coefficients: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** The weights that a mandate allows, by position. A missing bound is infinite. @internal */
export interface AllowedWeights {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** They include the one that makes the weights add up to 1, where they must. */
  readonly ranges: readonly WeightRange[];
  /** Σ |wᵢ − fromᵢ| ≤ limit. From the holdings that is a turnover limit, and from zero a gross exposure. */
  readonly distances: readonly { readonly from: Float64Array; readonly limit: number }[];
  /** A bound on Σ |wᵢ| that follows from the rest, or infinity. */
  readonly gross: number;
}

/** An exposure a·y, with its budget. That of one asset alone gives its position, and a coefficient of ±1. @internal */
export type Exposure = { readonly budget: number } & (
  | { readonly asset: number; readonly sign: number }
  | { readonly loadings: Float64Array }
);

/**
 * Minimise ρ(w) / ∏ (aⱼ·w)^bⱼ over the allowed weights, which is ρ(w) itself where there are no exposures.
 * @internal
 */
export interface Programme {
  readonly oracle: RiskOracle;
  /** What the oracle was made from, if anything. They serve speed alone. */
  readonly scenarios?: Scenarios;
  readonly measure?: RiskMeasure;
  readonly allowed: AllowedWeights;
  /** Their budgets add up to 1. */
  readonly exposures: readonly Exposure[];
  /** Asks instead for the least ρ(w)/λ − Σ bⱼ log (aⱼ·w), for a λ that each solve gives. */
  readonly penalised?: boolean;
  /** Allowed weights with positive exposures. The fewer assets they hold, the sooner a sparse answer is found. */
  readonly start: Float64Array;
  readonly solver?: LpSolver;
  readonly stoppingRule: StoppingRule;
}

export function exposureAt(exposure: Exposure, weights: Float64Array): number {
  if ("asset" in exposure) return exposure.sign * weights[exposure.asset];
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += exposure.loadings[i] * weights[i];
  return total;
}

export function loadingOf(exposure: Exposure, asset: number): number {
  if ("asset" in exposure) return exposure.asset === asset ? exposure.sign : 0;
  return exposure.loadings[asset];
}

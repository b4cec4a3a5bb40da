import {
  InputError,
  type LpSolver,
  type MasterFactory,
  type RiskOracle,
  show,
  type WeightConstraints,
} from "@riskbudget/core";
import { dot, normalised } from "@riskbudget/numerics";
import type { SearchLimits } from "../search/stopping-rule.ts";

/** How closely to solve, with what, and when to give up. */
export interface SolveOptions extends SearchLimits {
  /** The gap to prove. The default is 1e-10, which makes weights accurate to about 1e-5, or 1e-6 on an LP backend. */
  readonly tolerance?: number;
  /** What solves the master: Newton's method by default, an LP backend, or a master of your own. */
  readonly solver?: LpSolver | MasterFactory;
  /** Also return the scenario weights that prove the bound. */
  readonly stress?: boolean;
}

/** A problem by position: every array has an entry for each of the oracle's assets. */
export interface CuttingPlaneProblem extends SolveOptions {
  /** The risk, such as `scenarioOracle(scenarios, measure)`. */
  readonly oracle: RiskOracle;
  /** In any scale. An asset with a budget of 0 gets a weight of exactly 0. The default is equal budgets. */
  readonly budgets?: ArrayLike<number>;
  /** Weights to start from, such as those of a similar problem. */
  readonly start?: ArrayLike<number>;
  /** Limits on the weights. `riskBudget` makes them from a mandate. */
  readonly constraints?: WeightConstraints;
}

/** The keys of `SolveOptions`, for a caller that checks or passes on options. @internal */
export const SOLVE_OPTIONS: readonly string[] = [
  "tolerance",
  "solver",
  "stress",
  "maxIterations",
  "timeLimitSeconds",
  "onIteration",
];

export function checkedTolerance({ tolerance, solver }: SolveOptions): number {
  if (tolerance === undefined) return typeof solver === "object" ? 1e-6 : 1e-10;
  if (typeof tolerance === "number" && tolerance > 0 && tolerance < 1) return tolerance;
  throw new InputError(
    "invalid-option",
    `The tolerance is a relative gap above 0 and below 1, such as 1e-10, not ${show(tolerance)}.`,
  );
}

/**
 * Positive exposures with a stand-alone risk of 1: the given weights, or else bᵢ/σᵢ, which is the answer when the assets
 * move as one. An asset with a given weight of zero, which has no logarithm, starts there too.
 */
export function startingPoint(
  budgets: Float64Array,
  scales: Float64Array,
  given: Float64Array | undefined,
): Float64Array {
  const plain = budgets.map((budget, i) => budget / scales[i]);
  const size = given ? dot(scales, given) : 0;
  if (!given || !(size > 0)) return plain;
  const risks = plain.map(
    (fallback, i) => scales[i] * (given[i] > 0 ? Math.max(given[i] / size, 1e-3 * fallback) : fallback),
  );
  return normalised(risks).map((risk, i) => risk / scales[i]);
}

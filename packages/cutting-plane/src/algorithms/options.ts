import {
  inputError,
  type LpSolver,
  type MasterFactory,
  type OptionTable,
  type RiskOracle,
  show,
  type WeightConstraints,
} from "@riskbudget/core";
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

/** For a caller that checks or passes on `SolveOptions`. @internal */
export const SOLVE_OPTION_TABLE: OptionTable<SolveOptions> = {
  tolerance: true,
  solver: true,
  stress: true,
  maxIterations: true,
  timeLimitSeconds: true,
  onIteration: true,
};

/** The keys of `SolveOptions`. @internal */
export const SOLVE_OPTIONS: readonly string[] = /* @__PURE__ */ Object.keys(SOLVE_OPTION_TABLE);

/** @internal */
export function checkedTolerance({ tolerance, solver }: SolveOptions): number {
  if (tolerance === undefined) return typeof solver === "object" ? 1e-6 : 1e-10;
  if (typeof tolerance === "number" && tolerance > 0 && tolerance < 1) return tolerance;
  throw inputError(
    "invalid-option",
    `The tolerance is a relative gap above 0 and below 1, such as 1e-10, not ${show(tolerance)}.`,
    { option: "tolerance" },
  );
}

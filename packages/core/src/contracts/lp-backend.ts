import type { LpModel, LpProblem, LpResult } from "./lp-solver.ts";

/**
 * What a backend claims. With `infeasible` it may give `multipliers`, one per row and signed like duals, under
 * which the rows add up to a contradiction. They save `defineLpSolver` a second solve.
 */
export type LpClaim = LpResult | { readonly status: "infeasible"; readonly multipliers: Float64Array };

/** A library's model: an `LpModel` whose answers are yet to be proven. */
export interface LpBackendModel extends Omit<LpModel, "solve"> {
  /** Solves it, from the last basis if the library can. */
  solve(): LpClaim;
}

/**
 * A thin adapter to an LP library, for `defineLpSolver`. It is given only well-formed, scaled problems to minimise, with at
 * least one variable and no crossed bounds. Every row has an entry, and rows to drop are in
 * ascending order. It may keep what it is given, but not change it.
 */
export interface LpBackend {
  /** Its name in results and messages. */
  readonly name: string;
  /** The absolute error that the library allows itself in a row or a reduced cost. Scaling makes up for it. */
  readonly tolerance: number;
  /** Makes a model with these variables and no rows. */
  createModel(problem: LpProblem): LpBackendModel;
}

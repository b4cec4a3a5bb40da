/**
 * The master problem of the cutting-plane method: maximise Σ bᵢ log vᵢ over exposures v > 0 and some free
 * variables, subject to the rows added so far and to scales·v ≤ reach, which keeps it bounded.
 * A point lists the exposures and then the free variables, and so does a row.
 */
export interface MasterProblem {
  /** Positive, adding up to 1. */
  readonly budgets: Float64Array;
  /** Positive, one per asset. */
  readonly scales: Float64Array;
  /** A point of the same order of size as the solution. */
  readonly start: Float64Array;
}

/** Nothing here has to be exact: the proof is rebuilt from the multipliers, and holds for any that are ≥ 0. */
export interface MasterSolution {
  readonly point: Float64Array;
  /** One for each row added, in order. */
  readonly multipliers: Float64Array;
}

export interface Master {
  /** Adds the row coefficients·point ≤ bound. A cut has the bound 1. */
  addRow(coefficients: Float64Array, bound: number): void;
  /** Solves to within about `accuracy` in objective and rows, or gives the reason why it could not. */
  solve(reach: number, accuracy: number): MasterSolution | { readonly failure: string };
  dispose(): void;
}

export type MasterFactory = (problem: MasterProblem) => Master;

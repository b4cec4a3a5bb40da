/** Limits on each weight, and on the distance from given holdings. Arrays have an entry per asset. */
export interface WeightLimits {
  /** The least weights. */
  readonly lower: Float64Array;
  /** The greatest weights. */
  readonly upper: Float64Array;
  /** Σ |wᵢ − holdingsᵢ| ≤ limit */
  readonly turnover?: { readonly holdings: Float64Array; readonly limit: number };
}

/**
 * The master problem of the cutting-plane method: maximise Σ bᵢ log vᵢ over exposures v > 0, subject to the rows added
 * so far, to the limits on the weights v/Σv, and to the trust region scales·v ≤ reach, which keeps it bounded.
 * A point lists the exposures and then, where `start` has one more entry than there are assets, a free variable.
 */
export interface MasterProblem {
  /** Positive, adding up to 1. */
  readonly budgets: Float64Array;
  /** Positive, one per asset. */
  readonly scales: Float64Array;
  /** A point whose entries have about the right proportions. */
  readonly start: Float64Array;
  /** Present if the weights are limited. */
  readonly limits?: WeightLimits;
}

/** What changes from one solve of a master to the next. */
export interface MasterRequest {
  /** The trust radius: the bound on scales·v. */
  readonly reach: number;
  /** How closely the objective and the cuts need to be met. Limits, and rows with bound 0, are met to rounding. */
  readonly accuracy: number;
  /** The best point so far, near which the solution is expected. */
  readonly incumbent: Float64Array;
}

/** A master's answer. It need not be exact: the search rebuilds the proof from the multipliers, and checks the point. */
export interface MasterSolution {
  /** The maximiser, laid out as the problem's `start` is. */
  readonly point: Float64Array;
  /** One for each row added, in order. */
  readonly multipliers: Float64Array;
}

/** Solves the master problem again as rows are added to it. */
export interface Master {
  /** Adds the row coefficients·point ≤ bound. A cut has the bound 1, and a constraint on the weights 0. */
  addRow(coefficients: Float64Array, bound: number): void;
  /** Solves the problem with the rows added so far, or says why it could not. */
  solve(request: MasterRequest): MasterSolution | { readonly failure: string };
  /** Frees what it holds. It is not used afterwards. */
  dispose(): void;
}

/** Makes the master for one solve. Give one as the option `solver`. */
export type MasterFactory = (problem: MasterProblem) => Master;

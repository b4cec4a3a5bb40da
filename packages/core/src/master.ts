/** Limits on each weight, and on the distance from given holdings. Arrays have an entry per asset. */
export interface WeightLimits {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Σ |wᵢ − holdingsᵢ| ≤ limit */
  readonly turnover?: { readonly holdings: Float64Array; readonly limit: number };
}

/**
 * The master problem of the cutting-plane method: maximise Σ bᵢ log vᵢ over exposures v > 0, subject to the rows added
 * so far, to the limits on the weights v/Σv, and to scales·v ≤ reach, which keeps it bounded.
 * A point lists the exposures and then, where `start` has one more entry than there are assets, a free variable.
 */
export interface MasterProblem {
  /** Positive, adding up to 1. */
  readonly budgets: Float64Array;
  /** Positive, one per asset. */
  readonly scales: Float64Array;
  /** A point whose entries have about the right proportions. */
  readonly start: Float64Array;
  readonly limits?: WeightLimits;
}

export interface MasterRequest {
  readonly reach: number;
  /** How closely the objective and the cuts need to be met. Limits, and rows with bound 0, are met to rounding. */
  readonly accuracy: number;
  /** The best point so far, near which the solution is expected. */
  readonly incumbent: Float64Array;
}

/** Nothing here is taken on trust: the proof is rebuilt from the multipliers, and the point is checked. */
export interface MasterSolution {
  readonly point: Float64Array;
  /** One for each row added, in order. */
  readonly multipliers: Float64Array;
}

/** Takes rows and gives multipliers. */
export interface Master {
  /** Adds the row coefficients·point ≤ bound. A cut has the bound 1, and a constraint on the weights 0. */
  addRow(coefficients: Float64Array, bound: number): void;
  solve(request: MasterRequest): MasterSolution | { readonly failure: string };
  dispose(): void;
}

export type MasterFactory = (problem: MasterProblem) => Master;

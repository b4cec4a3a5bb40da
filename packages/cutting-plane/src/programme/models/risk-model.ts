import type { Row } from "../columns.ts";

/**
 * A row loss·y ≤ τ, where τ is the master's threshold. One with a finite `cap` may be broken, at that cost for each
 * unit: it stands for the term cap·max(0, loss·y − τ).
 */
export interface RiskRow extends Row {
  readonly slope: Float64Array;
  readonly cap: number;
  /** Set if the row is expected to stay broken, which spares the master a step. */
  readonly broken?: boolean;
}

/** Positions with their risk, and a subgradient there. */
export interface Evaluation {
  readonly positions: Float64Array;
  readonly risk: number;
  readonly slope: Float64Array;
}

/** A vector g with g·y ≤ ρ(y) for all y, blended from a model's rows. */
export interface Blend {
  readonly slope: Float64Array;
  /** By how much the master's multipliers were divided to give it. */
  readonly total: number;
  /** The scenario weights behind it, if there are scenarios. */
  stress(): Float64Array | undefined;
}

/** A polyhedral function below the risk: the least τ plus the costs of the broken rows. */
export interface RiskModel {
  readonly rows: readonly RiskRow[];
  /** Set if it equals the risk all around the points that it has seen, and not only at them. */
  readonly exact: boolean;
  /** Makes the model exact at the positions that the oracle evaluated last, and returns the best τ there. */
  learn(evaluation: Evaluation): number;
  /** Undefined where the multipliers prove nothing. Rows that they have long left idle may go. */
  blend(multipliers: ReadonlyMap<Row, number>, width: number): Blend | undefined;
}

/** Minus a log-likelihood at a point, with its derivatives. */
export interface Evaluation {
  readonly point: readonly number[];
  readonly value: number;
  readonly gradient: readonly number[];
  /** Rows of the Hessian, or of a stand-in for it. */
  readonly curvature: readonly (readonly number[])[];
}

/** GARCH and DCC have the same kind of domain: lower bounds, and some parameters whose sum is the persistence. */
export interface Objective {
  readonly lower: readonly number[];
  /** The parameters from this position on are 0 or more, and add up to at most `MOST_PERSISTENCE`. */
  readonly firstPersistent: number;
  /** Whether `curvature` is the Hessian itself. If not, secant updates refine it near an optimum. */
  readonly exact: boolean;
  /** A descent ends when a full step promises less than this. */
  readonly tolerance: number;
  evaluate(point: readonly number[]): Evaluation;
}

export const MOST_PERSISTENCE = 0.999;

/** Whether a persistence is at its bound, to rounding. */
export function atMostPersistence(persistence: number): boolean {
  return persistence > MOST_PERSISTENCE - 1e-12;
}

/** leftᵀ·matrix·right. */
export function bilinear(
  matrix: Evaluation["curvature"],
  left: readonly number[],
  right: readonly number[],
): number {
  let total = 0;
  for (let i = 0; i < left.length; i++) {
    if (left[i] === 0) continue;
    for (let j = 0; j < right.length; j++) total += left[i] * matrix[i][j] * right[j];
  }
  return total;
}

/** The product of many variances is kept within this factor of 1. */
export const RANGE = 1e100;

/** Where each of a kernel's sums stands. */
export const SUMS = {
  /** Σ ε²/h. */
  ratios: 0,
  /** In (μ, ω, α, β, γ/2). */
  gradient: 1,
  /** The upper triangle, row after row. */
  hessian: 6,
  /** ∏ h is product·RANGE^scalings. */
  product: 21,
  scalings: 22,
  length: 23,
} as const;

/** The sums over a series that make up ½·Σ (log h + ε²/h) and its derivatives, valid until the next call of any kernel. */
export type GarchKernel = (point: readonly number[]) => ArrayLike<number>;

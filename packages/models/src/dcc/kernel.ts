/** Standardised residuals z, a series per asset, and the mean Q̄ of z·zᵀ as a packed lower triangle. */
export interface Shocks {
  readonly series: readonly Float64Array[];
  readonly target: Float64Array;
}

/** The determinant of many correlations is tiny, so it is held in this multiple, which doubles its range. */
export const DETERMINANT_UNIT = 1e300;

/** A number per period, valid until the next call of any kernel. */
export interface CorrelationTerms {
  /** det R, times `DETERMINANT_UNIT`. */
  readonly determinants: Float64Array;
  /** zᵀR⁻¹z. */
  readonly distances: Float64Array;
  /** The derivative of ½(log det R + zᵀR⁻¹z) along S, which is that in a. */
  readonly slopesA: Float64Array;
  /** Its derivative along D, which times a is that in b. */
  readonly slopesB: Float64Array;
}

/**
 * The terms of the correlation likelihood at (a, b).
 *
 * The recursion is written Qₜ = Q̄ + a·Sₜ, with Sₜ₊₁ = b·Sₜ + zₜzₜᵀ − Q̄ and Dₜ₊₁ = ∂Sₜ₊₁/∂b = b·Dₜ + Sₜ, both from 0.
 * Let yᵢ = zᵢ√Qᵢᵢ and u = Q⁻¹y. Sweeping Q, bordered by y, on each of its pivots leaves −Q⁻¹, u and −yᵀu = −zᵀR⁻¹z,
 * and the pivots over the Qᵢᵢ multiply to det R. The derivative of log det R + zᵀR⁻¹z in Q is
 * Q⁻¹ − u·uᵀ + diag((uᵢyᵢ − 1)/Qᵢᵢ).
 */
export type CorrelationKernel = (a: number, b: number) => CorrelationTerms;

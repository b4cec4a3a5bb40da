/** The point that maximises Σ bᵢ log vᵢ − z·v for given prices z, and how it moves with them. */
export interface Response {
  /** Fills the exposures of `point`, or returns false if the prices leave them unbounded. */
  respond(prices: Float64Array, point: Float64Array): boolean;
  /** Fixes the curvature H = −∂v/∂z at the latest response. */
  fixCurvature(point: Float64Array): void;
  /** Fills the exposures of `out` with H·direction. */
  curve(direction: Float64Array, out: Float64Array): void;
}

/** An estimate of a smooth risk's Hessian, for Newton steps. No proof rests on it, so a rough one costs only time. @internal */
export interface Curvature {
  /** Moves to the point that the oracle evaluated last. Returns false if the risk has a kink there. */
  update(): boolean;
  /** out = H·direction, where H is positive semidefinite. */
  multiply(direction: Float64Array, out: Float64Array): void;
  /** Frees its memory. */
  dispose(): void;
}

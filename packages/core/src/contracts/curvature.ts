import type { Matrix } from "@riskbudget/numerics";

/** An estimate of a smooth risk's Hessian, for Newton steps. No proof rests on it, so a rough one costs only time. @internal */
export interface Curvature {
  /** Moves to the point that the oracle evaluated last. Returns false if the risk has a kink there. */
  update(): boolean;
  /** out = H·direction, where H is positive semidefinite. */
  multiply(direction: Float64Array, out: Float64Array): void;
  /** Frees its memory. */
  dispose(): void;
}

/** The scenarios behind a curvature, and the oracle's latest evaluation, whose arrays it overwrites each time. @internal */
export interface CurvatureSource {
  readonly scenarios: {
    readonly count: number;
    readonly probabilities: Float64Array | undefined;
    copyLosses(list: Int32Array, target: Matrix): void;
  };
  readonly latest: Readonly<Record<"exposures" | "losses" | "weights" | "subgradient", Float64Array>>;
}

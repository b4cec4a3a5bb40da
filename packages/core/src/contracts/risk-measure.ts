import type { Curvature, CurvatureSource } from "./curvature.ts";
import type { Diagnostic } from "./diagnostic.ts";

/** What a measure knows of the scenarios besides a portfolio's losses. */
export interface ScenarioSpace {
  /** The number of scenarios. */
  readonly count: number;
  /** One per scenario, adding up to 1; some may be 0. Undefined when all are equal. */
  readonly probabilities: Float64Array | undefined;
  /** True when the rows are draws from a model, false when they are periods in time order. */
  readonly simulated: boolean;
}

/**
 * Returns the risk ρ of a portfolio's `losses`, and overwrites all of `weights` with a subgradient q, so that
 * ρ(losses) = q·losses, and q·other ≤ ρ(other) for all other losses. It leaves `losses` as they are.
 *
 * Unless the measure is `pathDependent`, scenarios with equal losses are treated alike, so that the order of rows does
 * not matter. The function may keep scratch memory and hints between calls, but beyond rounding its result depends on
 * `losses` alone.
 */
export type RiskFunction = (losses: Float64Array, weights: Float64Array) => number;

/**
 * Says that a measure is exactly a weighted sum of Expected Shortfalls, or an Entropic VaR. Each is the minimum of an
 * expectation, which algorithms that go scenario by scenario need, and a shortfall ignores all but its tail.
 */
export type Decomposition =
  | {
      readonly kind: "shortfall";
      readonly parts: readonly { readonly level: number; readonly weight: number }[];
    }
  | { readonly kind: "entropic"; readonly level: number };

/** A convex and positively homogeneous function of a portfolio's losses. */
export interface RiskMeasure {
  /** Its name in results and messages, such as "es:0.95". */
  readonly name: string;
  /** Makes the function for one set of scenarios, or throws an `InputError` if it does not apply to them. */
  prepare(space: ScenarioSpace): RiskFunction;
  /** Warnings about using it on these scenarios, as sentences for the user. */
  warnings?(space: ScenarioSpace): string[];
  /** The same as data. A measure may give either or both. */
  diagnostics?(space: ScenarioSpace): Diagnostic[];
  /** The loss at which its tail begins, if it has one. */
  valueAtRisk?(losses: Float64Array, space: ScenarioSpace): number;
  /** Set if it has a gradient at most portfolios, which solvers then use to sharpen small shares. */
  readonly smooth?: boolean;
  /** Set if it reads the rows as one path through time, as a drawdown does, so that their order matters. */
  readonly pathDependent?: boolean;
  /** Set if it has one of the forms that the algorithms "rockafellar-uryasev" and "sgd" need. */
  readonly decomposition?: Decomposition;
  /** Present if it can estimate its Hessian in the exposures. It becomes the oracle's `curvature`. @internal */
  readonly curvature?: (source: CurvatureSource, thorough: boolean) => Curvature;
}

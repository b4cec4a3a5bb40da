import type { Curvature } from "./curvature.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { StandIns } from "./surrogate.ts";

/** Risk as a function of exposures: a measure over scenarios, or a closed form. Cutting planes need nothing else. */
export interface RiskOracle {
  /** The measure's name, such as "es:0.95". */
  readonly name: string;
  /** The names, in the order of exposures. */
  readonly assets: readonly string[];
  /** Each asset's standard deviation. Solvers take their scale from it, so that units do not matter. */
  readonly spreads: Float64Array;
  /** Each asset's expected loss, where it is known. */
  readonly meanLosses?: Float64Array;
  /** Set if it has a gradient at most portfolios. */
  readonly smooth?: boolean;
  /** Warnings about the measure on these data, which solutions pass on. */
  readonly warnings?: readonly string[];
  /** The same as data. An oracle may give either or both. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Returns the risk ρ, and fills `subgradient` with a g such that ρ(exposures) = g·exposures and g·u ≤ ρ(u). */
  evaluate(exposures: Float64Array, subgradient: Float64Array): number;
  /** The scenario weights q behind that subgradient, g = Xᵀq. They are valid until the next call. */
  scenarioWeights?(exposures: Float64Array): Float64Array;
  /** The loss at which the measure's tail begins, if it has one. */
  valueAtRisk?(exposures: Float64Array): number;
  /** `evaluate` with every asset's mean removed. It tells whether the mean is why a problem has no solution. */
  evaluateDemeaned?(exposures: Float64Array, subgradient: Float64Array): number;
  /** Present where an evaluation is costly enough that a solver should search surrogates in between. */
  readonly standIns?: StandIns;
  /** Present where the Hessian can be estimated cheaply, or at more cost if it is to be `thorough`. @internal */
  readonly curvature?: (thorough: boolean) => Curvature;
}

import type { Problem } from "../grid/problem.ts";
import { riskOf, spreadsOf } from "../judge/measures.ts";

export interface ScaledProblem extends Problem {
  /** From a solver's variables, of which the exposures come first, to weights in the original units. */
  readonly weightsOf: (variables: ArrayLike<number>) => number[];
}

/**
 * The problem in units in which the inverse-volatility portfolio is v = 1 and has a risk of 1. Exposures, losses and
 * the optimum of ρ(v) − mean log v are then all near 1.
 */
export function scaled(problem: Problem): ScaledProblem {
  const inverses = spreadsOf(problem).map((spread) => (spread > 0 ? 1 / spread : 1));
  const risk = riskOf(problem, inverses);
  const units = inverses.map((inverse) => inverse / risk);
  return {
    ...problem,
    matrix: problem.matrix.map((loss, entry) => loss * units[entry % problem.dimension]),
    weightsOf: (variables) => Array.from(units, (unit, i) => unit * variables[i]),
  };
}

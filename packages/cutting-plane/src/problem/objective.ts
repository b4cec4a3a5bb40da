import type { Cut } from "../proof/certificate.ts";

/**
 * What the search cuts: a convex, positively homogeneous function of the exposures and perhaps of one free variable
 * after them. Its minimum over that variable is the risk.
 */
export interface Objective {
  /** Returns the value, and fills `slope` with a subgradient. */
  evaluate(point: Float64Array, slope: Float64Array): number;
  /** The scenario weights behind that subgradient, valid until the next call. */
  scenarioWeights?(point: Float64Array): Float64Array;
  /** Whether it has a gradient at most points. */
  readonly smooth?: boolean;
  /** Present where there is a free variable: its start at given exposures, and cuts that bound it on both sides. */
  freeVariable?(exposures: Float64Array): { start: number; cuts: Cut[] };
}

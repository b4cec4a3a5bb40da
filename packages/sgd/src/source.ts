import type { Diagnostic } from "@riskbudget/core";
import type { Stream } from "./batches.ts";

/** The risk of a portfolio. */
export interface Estimate {
  readonly risk: number;
  /** The risk is no more than this, beyond reasonable doubt. */
  readonly atMost: number;
  /** Each asset's marginal risk g, with g·weights = risk. */
  readonly marginals: Float64Array;
  readonly valueAtRisk: number | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Scenarios or a sampler: what to draw from, and how to judge a portfolio. */
export interface Source extends Stream {
  readonly assets: readonly string[];
  readonly spreads: Float64Array;
  readonly diagnostics: readonly Diagnostic[];
  /** Exact over scenarios. A sampler makes at least `draws` fresh draws. */
  estimate(weights: Float64Array, draws: number): Estimate;
}

export interface Moments {
  readonly meanLosses: Float64Array;
  readonly spreads: Float64Array;
}

/** Root mean squares, which bound a gradient even where the mean dwarfs the spread. Cash, which has none, gets 1. */
export function scalesOf({ meanLosses, spreads }: Moments): Float64Array {
  return spreads.map((spread, i) => Math.hypot(spread, meanLosses[i]) || 1);
}

/** The assets with a budget whose return never changes, but for rounding. */
export function constantAssets({ meanLosses, spreads }: Moments, budgets: Float64Array): number[] {
  return Array.from(budgets.keys()).filter(
    (i) => budgets[i] > 0 && spreads[i] <= 1e-6 * Math.abs(meanLosses[i]),
  );
}

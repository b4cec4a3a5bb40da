import type { MasterFactory, StopReason } from "@riskbudget/core";
import type { Objective } from "../problem/objective.ts";
import type { Region } from "../problem/region.ts";
import type { Cut, Proof } from "../proof/certificate.ts";
import type { StoppingRule } from "./stopping-rule.ts";

/** The problem on the held assets alone. */
export interface SearchProblem {
  readonly objective: Objective;
  readonly budgets: Float64Array;
  readonly scales: Float64Array;
  readonly region: Region;
  /** Positive exposures, scaled to a stand-alone risk of 1. */
  readonly start: Float64Array;
  readonly master: MasterFactory;
  readonly tolerance: number;
  readonly stoppingRule: StoppingRule;
  /** Cuts that are known to hold before the search begins. */
  readonly knownCuts?: readonly Cut[];
}

/** A point to try next, and cuts that were found on the way to it. */
export interface Advice {
  readonly point: Float64Array;
  readonly cuts: readonly Cut[];
}

/** Proposes better trial points than the master's, for as long as it has any. */
export interface Advisor {
  advise(latest: Float64Array, cuts: readonly Cut[], gap: number): Advice | undefined;
}

/** An evaluated point, scaled to a risk of 1. */
export interface Candidate {
  readonly point: Float64Array;
  readonly slope: Float64Array;
  readonly logObjective: number;
}

/** The best point of a search, and what is proven about it. */
export interface Found {
  readonly best: Candidate;
  readonly proof: Proof | undefined;
  readonly cuts: readonly Cut[];
  /** Whether the best point's own slope is a gradient that meets the budgets. */
  readonly smooth: boolean;
  /** Why the search ended, if not because the gap closed. */
  readonly stop?: { readonly reason: StopReason; readonly detail?: string };
}

/** A search ends with a portfolio, or with exposures that have no positive risk. */
export type Outcome = { readonly iterations: number } & (Found | { readonly riskless: Float64Array });

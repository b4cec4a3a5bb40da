import type { ByName, Diagnostic, Scenarios } from "@riskbudget/core";

/** What `applyViews` takes besides the scenarios and the views. */
export interface ViewOptions {
  /** Groups that views may name. A group's return is the plain average of its members' returns. */
  readonly groups?: ByName<readonly string[]>;
  /** How many periods of one scenario make a year. Annual views need it. */
  readonly periodsPerYear?: number;
}

/** One comparison of a view, in the view's own units. A ranking has one for each of its steps. */
export interface ViewOutcome {
  /** The view as it was given. */
  readonly view: string;
  /** What is compared, with the statistics brought to the left side, such as "mean(A) - mean(B)". */
  readonly quantity: string;
  /** Whether the numbers are annual. If not, they are over the period of one scenario. */
  readonly annual: boolean;
  /** The least value allowed, if there is one. */
  readonly min?: number;
  /** The greatest value allowed, if there is one. */
  readonly max?: number;
  /** The value without the views. */
  readonly prior: number;
  /** The value with them. */
  readonly posterior: number;
  /** Set where a VaR, which is always some scenario's loss, is only the nearest to the one stated. */
  readonly nearest?: true;
}

/** What views did to the probabilities, as plain data. */
export interface ViewSummary {
  /** In the order of the views. */
  readonly outcomes: ViewOutcome[];
  /** Σ q log(q / p), of the new probabilities q from the old p. It is 0 if the views held already. */
  readonly relativeEntropy: number;
  /** exp(−Σ q log q): the number of equally likely scenarios that are as spread out. */
  readonly effectiveScenarios: number;
  /** The same without the views. */
  readonly priorEffectiveScenarios: number;
}

/** Probabilities under which the views hold. */
export interface AppliedViews extends ViewSummary {
  readonly status: "optimal";
  /** The given rows under the new probabilities. They share the given scenarios' memory, and last as long as those. */
  readonly scenarios: Scenarios;
  /** Doubts, as sentences for the user. */
  readonly warnings: string[];
  /** The same as data. */
  readonly diagnostics: Diagnostic[];
}

/** No probabilities were found under which the views hold. */
export interface ViewConflict {
  readonly status: "infeasible";
  /** Views that cannot be met together, though they can with any one of them left out. */
  readonly conflict: string[];
  /** The conflict in words. */
  readonly message: string;
  /** Doubts, as sentences for the user. */
  readonly warnings: string[];
  /** The cause of the failure, as data. */
  readonly diagnostics: Diagnostic[];
}

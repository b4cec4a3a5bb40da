import type {
  Descriptor,
  Diagnostic,
  Mandate,
  Moments,
  RiskMeasure,
  Scenarios,
  Simulator,
  Solution,
} from "@riskbudget/core";
import type {
  AlgorithmOptions,
  ClassicalSolution,
  ExtendedMandate,
  Loadings,
  RiskSource,
  WeightUncertainty,
} from "@riskbudget/portfolios";
import type { ExtendedField } from "../strategy/mandate-fields.ts";
import type { SimulationSettings, UncertaintySettings } from "../strategy/strategy.ts";

/**
 * A part of a strategy that an objective can honour. "constraints" is all of a mandate but its budgets, and "search" is
 * the algorithm, the solver, the tolerance and the limits. With "holdings", a backtest shows it what it holds.
 */
export type Feature = "measure" | "model" | "budgets" | "constraints" | "search" | "holdings";

/** What `allocate` gives an objective. */
export interface ObjectiveInput {
  /** The objective's own parameters, checked, with their defaults. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The model's scenarios, or else the rows as they are. */
  readonly scenarios: Scenarios;
  /** The strategy's measure, or volatility if the objective takes none. */
  readonly measure: RiskMeasure;
  /** As `riskBudget` takes it. It is empty unless the objective takes budgets or constraints. */
  readonly mandate: Mandate;
  /** The weights held now, by asset, if they are known. */
  readonly holdings?: ReadonlyMap<string, number>;
  /** Present if factors or loadings were given. They have a row for each asset. */
  readonly loadings?: Loadings;
  /** What cash earns over the period of one scenario, if the objective `usesRiskFree` and there is a rate. */
  readonly riskFree?: number;
  /** The strategy's search, as `riskBudget` takes it. */
  readonly search: AlgorithmOptions;
  /** Present if the objective is to draw for itself, and leave `scenarios` unread. @internal */
  readonly sampling?: Sampling;
}

/** All that `allocate` gives an objective. One that works from moments declares its input as this. */
export interface ObjectiveProblem extends ObjectiveInput {
  /** The same. Only the built-in objectives are given the fields that `optimise` adds. */
  readonly mandate: ExtendedMandate;
  /** `{ scenarios, measure }`, or from moments `{ oracle }`, whose `meanLosses` hold the means. Spread it into `riskBudget`. */
  readonly source: RiskSource;
  /** Present if they were given in place of scenarios. Reading `scenarios` then throws an `InputError`. */
  readonly moments?: Moments;
  /** Every asset that a parameter may name, where some are not in the universe now. @internal */
  readonly universe?: readonly string[];
}

export interface Sampling extends SimulationSettings {
  readonly simulator: Simulator;
  readonly seed: number;
  readonly uncertainty?: UncertaintySettings;
  readonly onRound?: (round: WeightUncertainty) => void;
}

/** Weights that an objective has found by its own means. */
export interface ObjectiveWeights {
  /** "optimal" if they are exactly what the objective defines, and "approximate" if they are an estimate. */
  readonly status: "optimal" | "approximate";
  /** Long-only, adding up to 1, in the order of the scenarios' assets. */
  readonly weights: ArrayLike<number>;
  /** Doubts about them. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** A way to choose weights. */
export interface ObjectiveDescriptor extends Descriptor {
  /** What it can honour. A strategy that asks for anything else is refused, so that nothing is ignored. */
  readonly takes?: readonly Feature[];
  /** Set if it also works from a covariance matrix, by the `source` or `moments` of an `ObjectiveProblem`. */
  readonly fromMoments?: boolean;
  /** Set if its weights depend on the risk-free rate. */
  readonly usesRiskFree?: boolean;
  /** The fields of a mandate beyond those of `riskBudget` that it hands to `optimise`. @internal */
  readonly extendedFields?: readonly ExtendedField[];
  /** Set if it can take `sampling`. @internal */
  readonly samples?: boolean;
  /** Gives weights, or what `riskBudget` or `classicalPortfolio` returned. */
  solve(input: ObjectiveInput): ObjectiveWeights | Solution | ClassicalSolution;
}

import type {
  Allocation,
  Certificate,
  Diagnostic,
  InfeasibleSolution,
  NoSolution,
  SolutionBase,
  StopReason,
} from "@riskbudget/core";

/** One factor's part in a portfolio. */
export interface FactorOutcome {
  /** The factor's name. */
  readonly name: string;
  /** Σ weight·loading. */
  readonly exposure: number;
  /** Its part of the risk. */
  readonly contribution: number;
  /** The contribution over the risk. */
  readonly share: number;
  /** Present under factor budgets, which are scaled to add up to 1. */
  readonly budget?: number;
}

/** A portfolio's risk, split among factors and a residual. */
export interface FactorSplit {
  /** In the order of the loadings' columns. */
  readonly factors: FactorOutcome[];
  /** The part of the risk that the factors leave. */
  readonly residual: { readonly contribution: number; readonly share: number };
}

/** What every result of `optimise` and `frontier` has. */
export interface OptimisedBase extends Omit<SolutionBase, "budgets" | "diagnostics"> {
  /** What `optimise` was asked for, unless that was risk budgeting. */
  readonly objectiveName?: string;
  /** Present where assets have budgets: they add up to 1. */
  readonly budgets?: number[];
  /** The warnings as data, and then the cause of a failure. */
  readonly diagnostics: Diagnostic[];
}

/** What a portfolio of `optimise` has beyond one of `riskBudget`. */
export interface OptimisedFigures {
  /** Present if loadings were given: each factor's exposure and share of the risk. */
  readonly factors?: FactorOutcome[];
  /** Present with them: the part of the risk that the factors leave. */
  readonly residual?: FactorSplit["residual"];
  /** Present where the means are known: μ·w, over the period of one scenario. */
  readonly expectedReturn?: number;
  /** Under "max-ratio" and "max-diversification": the ratio itself, which is 1 / `objective`. */
  readonly ratio?: number;
  /** Present where shorts are allowed: the sum of the absolute weights. */
  readonly gross?: number;
  /** Present where shorts are allowed: the sum of the weights. */
  readonly net?: number;
  /** Present where the mandate does not bound the problem: the proof covers portfolios of up to this gross exposure. */
  readonly assumedGross?: number;
}

/**
 * Weights with their proof. `objective` is always what is minimised: the risk under "min-risk", minus the expected return
 * under "max-return", and otherwise ρ(w) / ∏ exposureⱼ^bⱼ.
 */
export interface OptimisedPortfolio extends OptimisedBase, Allocation, Certificate, OptimisedFigures {
  /** "stopped" gives the best weights of a search that ended early. */
  readonly status: "optimal" | "stopped";
  /** Present if it stopped: what ended it. */
  readonly reason?: StopReason;
  /** Present if it stopped: the same in words. */
  readonly message?: string;
}

/**
 * The objective has no optimum. The `witness` is a portfolio with no risk or, under the codes `unbounded` and
 * `net-exposure-too-small`, signed weights whose absolute values add up to 1.
 */
export interface OptimisedWitness extends OptimisedBase, Omit<NoSolution, keyof SolutionBase> {}

/** No portfolio meets the constraints, or none has the exposures or the return that the objective needs. */
export interface OptimisedConflict extends OptimisedBase, Omit<InfeasibleSolution, keyof SolutionBase> {}

/** What `optimise` returns. Look at `status` first: only some kinds have weights. */
export type OptimisedSolution = OptimisedPortfolio | OptimisedWitness | OptimisedConflict;

/** The least risk at one expected return. */
export interface FrontierPoint {
  /** μ·w, over the period of one scenario. */
  readonly expectedReturn: number;
  /** The measure's value at `weights`. */
  readonly risk: number;
  /** They add up to 1. */
  readonly weights: number[];
  /** How far the risk may lie above the least, relatively. */
  readonly gap: number;
}

/** The efficient portfolios, from the least risk to the highest return. */
export interface FrontierCurve extends OptimisedBase {
  /** "stopped" if the gap of any point is above the tolerance. */
  readonly status: "optimal" | "stopped";
  /** Present if it stopped: why. */
  readonly message?: string;
  /** There is only one if the portfolio of least risk also has the highest return. */
  readonly points: FrontierPoint[];
  /** Each asset's expected return. */
  readonly assetReturns: number[];
  /** Each asset's risk when it is held alone. */
  readonly assetRisks: number[];
}

/** What `frontier` returns. */
export type Frontier = FrontierCurve | OptimisedWitness | OptimisedConflict;

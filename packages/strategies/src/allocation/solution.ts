import type {
  Allocation,
  Certificate,
  Diagnostic,
  DrawSettings,
  SolutionBase,
  StopReason,
} from "@riskbudget/core";
import type { CovarianceSummary } from "@riskbudget/models";
import type {
  ClusterTree,
  OptimisedFigures,
  PreciseWeights,
  ViewSummary,
  WeightUncertainty,
} from "@riskbudget/portfolios";

/** Where a model's scenarios came from. */
export interface Simulation extends DrawSettings {
  /** The model's name. */
  readonly model: string;
  /** False if the fit gave up. It is then the best found, and a warning says what failed. */
  readonly converged: boolean;
  /** How many scenarios the weights rest on. */
  readonly scenarios: number;
  /** The rows over which each is compounded. */
  readonly horizon: number;
  /** Present where the recent rows of history weigh more. */
  readonly halfLife?: number;
  /** Absent where nothing was drawn. */
  readonly seed?: number;
}

/** The weights' standard errors and intervals. The last three fields are present if a precision was asked for. */
export interface StrategyUncertainty
  extends Omit<WeightUncertainty, "solution" | "warnings" | "diagnostics">,
    Partial<Pick<PreciseWeights, "precision" | "maxScenarios" | "reached">> {}

/** What every result of `allocate` has, whatever the objective. */
export interface StrategySolutionBase extends Omit<SolutionBase, "budgets" | "diagnostics"> {
  /** The strategy's name, if it has one. */
  readonly name?: string;
  /** Such as "risk-budget" or "gmv". */
  readonly objectiveName: string;
  /** Present where the objective shares out risk: the budgets, scaled to add up to 1. */
  readonly budgets?: number[];
  /** Present under a model. */
  readonly simulation?: Simulation;
  /** Present if the strategy or its model has a `covariance`: how it was estimated. */
  readonly covariance?: CovarianceSummary;
  /** Present if the strategy has views that can be met: what they did. */
  readonly views?: ViewSummary;
  /** Present if the strategy asks for it. */
  readonly uncertainty?: StrategyUncertainty;
  /** The warnings of the fit and the solve as data, and then the cause of a failure. */
  readonly diagnostics: Diagnostic[];
}

/** Weights, with their risk and each asset's share of it. The certificate is present where the objective proves a gap. */
export interface StrategyPortfolio
  extends StrategySolutionBase,
    Allocation,
    Partial<Certificate>,
    OptimisedFigures {
  /** "stopped" gives the best weights of a search that ended early, and "approximate" an estimate with no proof. */
  readonly status: "optimal" | "approximate" | "stopped";
  /** Present if it stopped: what ended it. */
  readonly reason?: StopReason;
  /** Present if it stopped: the same in words. */
  readonly message?: string;
  /** Present under stochastic gradient: the number of scenarios that it drew. */
  readonly draws?: number;
  /** Present under stochastic gradient. */
  readonly seed?: number;
  /** Present if the sizing levers: `exposures` are this multiple of the weights, times any `investment`. */
  readonly leverage?: number;
  /** With `leverage`: the capital less the exposures, in their unit. It is negative where money is borrowed. */
  readonly cash?: number;
  /** With `leverage`: the sum of the absolute exposures. */
  readonly grossExposure?: number;
  /** Set if `maxLeverage` lowered the leverage. */
  readonly capped?: true;
  /** With `targetVolatility`: the volatility of the exposures over a year, as a fraction of the capital. */
  readonly annualVolatility?: number;
  /** Set for hrp, herc and inverse-risk. They optimise nothing, so "optimal" says only that the rule was followed. */
  readonly rule?: true;
  /** Present for hrp and herc. */
  readonly tree?: ClusterTree;
  /** μ·w. Present for a classical portfolio, and where `optimise` found the weights. */
  readonly expectedReturn?: number;
  /** Present for a classical portfolio: √(wᵀΣw). Σ divides by N, whereas the measure behind `risk` divides by N − 1. */
  readonly volatility?: number;
}

/** The objective has no optimum: some portfolio has no positive risk or, with shorts, there is a direction that has no end. */
export interface StrategyWitness extends StrategySolutionBase {
  readonly status: "no-solution";
  /** The weights of that portfolio, or that direction. */
  readonly witness: number[];
  /** Its risk. */
  readonly risk: number;
  /** The cause in words, and what to change. */
  readonly message: string;
}

/** No portfolio meets the constraints. */
export interface StrategyConflict extends StrategySolutionBase {
  readonly status: "infeasible";
  /** Constraints that cannot hold together, though they can with any one of them left out. */
  readonly conflict: string[];
  /** The conflict in words. */
  readonly message: string;
}

/** What `allocate` returns, as plain data. Look at `status` first: only some kinds have weights. */
export type StrategySolution = StrategyPortfolio | StrategyWitness | StrategyConflict;

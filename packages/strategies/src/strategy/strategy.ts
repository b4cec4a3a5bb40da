import type { ByName, DrawSettings, Mandate, OptionTable, Parameter } from "@riskbudget/core";
import { DRAW_FIELDS } from "@riskbudget/models";
import type { ExtendedMandate } from "@riskbudget/portfolios";

/** An objective, a model or an algorithm by name, with any of its own parameters. */
export interface Choice {
  /** Such as "mmv" or "dcc-gjr". */
  readonly name: string;
  /** Its own parameters, such as `innovations`. */
  readonly [parameter: string]: unknown;
}

/** How a model's scenarios are drawn. */
export interface SimulationSettings extends DrawSettings {
  /** The rows over which returns are compounded. The default is 1. */
  readonly horizon?: number;
  /** How many scenarios to draw. The default is 10,000. */
  readonly scenarios?: number;
  /** The default is 1. It also seeds `uncertainty` and the algorithm sgd. */
  readonly seed?: number;
}

/** A model, and the scenarios to draw from it. */
export interface ModelChoice extends Choice, SimulationSettings {}

/** An estimator of the covariance, with its parameter. */
export interface CovarianceChoice {
  /** Such as "exponential". */
  readonly name: string;
  /** For the exponential covariance, the rows over which a row's weight halves. The default is 60. */
  readonly halfLife?: number;
}

/** The fields of a mandate file. */
export interface StrategyMandate extends Omit<Mandate, "turnover"> {
  /** Under asset budgets: the assets, or groups, to hold short. */
  readonly short?: ExtendedMandate["short"];
  /** Under risk budgeting with shorts: "net", the default, or "gross". */
  readonly normalise?: ExtendedMandate["normalise"];
  /** Lets any weight be negative. */
  readonly allowShort?: boolean;
  /** The most that the absolute weights may add up to. */
  readonly maxGross?: number;
  /** Each factor's share of the risk, or "equal". */
  readonly factorBudgets?: ExtendedMandate["factorBudgets"];
  /** From 0 to 1: the weight of the factor budgets against the asset budgets. The default is 1. */
  readonly factorImportance?: number;
  /** What budgets mean under constraints: "ratio", the default, or "richard-roncalli". */
  readonly constraintMethod?: ExtendedMandate["constraintMethod"];
  /** The most purchases plus sales. Without `holdings`, it is measured from those that are given with the data. */
  readonly turnover?: { readonly max: number; readonly holdings?: ByName };
}

/** How far to lever a portfolio. Give at most one of the first three. What is not invested is cash. */
export interface LeverageSettings {
  /** The volatility to aim at over a year, such as 0.1. */
  readonly targetVolatility?: number;
  /** The risk to aim at, in the strategy's measure and over its horizon, as a fraction of the capital. */
  readonly targetRisk?: number;
  /** A fixed multiple of the weights. */
  readonly leverage?: number;
  /** The most that the absolute exposures may add up to, as a multiple of the capital. */
  readonly maxLeverage?: number;
}

/** How large the portfolio is to be. With any of these, the solution has `exposures`. */
export interface SizingSettings extends LeverageSettings {
  /** The capital, such as 1,000,000. Without leverage, it is the sum of the exposures. */
  readonly investment?: number;
  /** The risk of the exposures, in the same money. */
  readonly riskAppetite?: number;
}

/** How to find the weights' standard errors. */
export interface UncertaintySettings {
  /** How many further sets of scenarios are solved. The default is 100. */
  readonly resamples?: number;
  /** The intervals' level. The default is 0.9. */
  readonly confidence?: number;
  /** Adds scenarios until every standard error is below this. */
  readonly precision?: number;
  /** The most scenarios that `precision` may use. The default is 1,000,000. */
  readonly maxScenarios?: number;
  /** Where history is resampled, the mean number of successive rows in a block. */
  readonly blockLength?: number;
}

/** All that turns returns into a portfolio, as plain data. A strategy file holds the same fields. */
export interface Strategy {
  /** The version of the format, which is 1. */
  readonly version?: 1;
  /** What results call it. */
  readonly name?: string;
  /** Your own words on what it is for. */
  readonly description?: string;
  /** What the weights are to achieve: "risk-budget", the default, or another such as "min-risk", "gmv" or "mmv:2". */
  readonly objective?: string | Choice;
  /** A text for `parseMeasure`. The default is "es:0.95". */
  readonly measure?: string;
  /** Removes each asset's mean return before the risk is measured. */
  readonly demean?: boolean;
  /** What is fitted to the rows and then drawn from, such as "dcc-gjr". The default is the rows as they are. */
  readonly model?: string | ModelChoice;
  /** In place of a model: an estimator such as "oas", whose covariance is used with no simulation. The measure is then volatility by default. */
  readonly covariance?: string | CovarianceChoice;
  /** Such as "mean(AAPL) = 5% a year". The scenarios are reweighted so that they hold. They may name the mandate's groups. */
  readonly views?: readonly string[];
  /** Budgets, groups, constraints and short positions. */
  readonly mandate?: StrategyMandate;
  /** Turns the weights into amounts. */
  readonly sizing?: SizingSettings;
  /** "cutting-plane", the default, "rockafellar-uryasev" or "sgd". */
  readonly algorithm?: string | Choice;
  /** The backend of the cutting planes. Any but "newton", the default, must have been loaded by `loadBackend`. */
  readonly solver?: string;
  /** The gap to prove. The default is 1e-10, or 1e-6 on an LP backend. */
  readonly tolerance?: number;
  /** Stops after this many evaluations of the risk. */
  readonly maxIterations?: number;
  /** Stops after this long. */
  readonly timeLimitSeconds?: number;
  /** Gives each weight a standard error and an interval. `{}` takes the defaults. */
  readonly uncertainty?: UncertaintySettings;
}

/** A table in which every option is a parameter. */
type ParameterTable<Settings> = Readonly<Record<keyof Settings, Parameter>>;

/** @internal */
export const DEFAULTS = {
  objective: "risk-budget",
  measure: "es:0.95",
  algorithm: "cutting-plane",
  solver: "newton",
  horizon: 1,
  scenarios: 10_000,
  seed: 1,
} as const;

/** @internal */
export const SIMULATION_FIELDS: ParameterTable<SimulationSettings> = {
  horizon: {
    type: "integer",
    label: "horizon",
    help: "compound returns over this many rows",
    min: 1,
    unit: "rows",
    default: DEFAULTS.horizon,
  },
  scenarios: {
    type: "integer",
    label: "number of scenarios",
    help: "how many scenarios to draw",
    min: 1,
    default: DEFAULTS.scenarios,
  },
  seed: {
    type: "integer",
    label: "seed",
    help: "the same seed gives the same random draws",
    min: 0,
    default: DEFAULTS.seed,
  },
  ...DRAW_FIELDS,
};

/** @internal */
export const LEVERAGE_FIELDS: ParameterTable<LeverageSettings> = {
  targetVolatility: {
    type: "number",
    label: "target volatility",
    help: "lever the weights to this volatility a year, such as 10%",
    above: 0,
    below: 2,
    unit: "fraction",
    hint: "For 10% a year, give 0.1.",
  },
  targetRisk: {
    type: "number",
    label: "target risk",
    help: "lever the weights to this risk, in the strategy's measure and over its horizon",
    above: 0,
    unit: "fraction",
  },
  leverage: {
    type: "number",
    label: "leverage",
    help: "hold this multiple of the weights",
    above: 0,
    unit: "multiple",
  },
  maxLeverage: {
    type: "number",
    label: "cap on leverage",
    help: "the most gross exposure, as a multiple of the capital",
    above: 0,
    unit: "multiple",
  },
};

/** @internal */
export const SIZING_FIELDS: ParameterTable<SizingSettings> = {
  ...LEVERAGE_FIELDS,
  investment: {
    type: "number",
    label: "investment",
    help: "also give the money in each asset, for this much capital",
    above: 0,
    unit: "amount",
  },
  riskAppetite: {
    type: "number",
    label: "risk appetite",
    help: "also give the money in each asset, sized so that the risk is this",
    above: 0,
    unit: "amount",
  },
};

/** @internal */
export const UNCERTAINTY_FIELDS: ParameterTable<UncertaintySettings> = {
  resamples: {
    type: "integer",
    label: "number of resamples",
    help: "how many further sets of scenarios to solve for the standard errors",
    min: 2,
    default: 100,
  },
  confidence: {
    type: "level",
    label: "confidence",
    help: "the level of the intervals",
    above: 0,
    below: 1,
    default: 0.9,
    hint: "For 90%, give 0.9.",
  },
  precision: {
    type: "number",
    label: "precision",
    help: "add scenarios until every standard error is below this",
    above: 0,
    unit: "error",
  },
  maxScenarios: {
    type: "integer",
    label: "cap on the number of scenarios",
    help: "the most scenarios that a precision may use",
    min: 1,
    default: 1_000_000,
  },
  blockLength: {
    type: "number",
    label: "block length",
    help: "the mean length of the blocks in which history is resampled; the default is the cube root of the number of rows",
    min: 1,
    unit: "rows",
  },
};

/** @internal */
export const RISK_FIELDS: ParameterTable<Pick<Strategy, "measure" | "demean">> = {
  measure: {
    type: "text",
    label: "measure",
    help: "the risk measure, or a mixture of them",
    default: DEFAULTS.measure,
  },
  demean: {
    type: "boolean",
    label: "option demean",
    help: "remove each asset's mean return before measuring the risk",
  },
};

/** @internal */
export const SEARCH_FIELDS: ParameterTable<
  Pick<Strategy, "tolerance" | "maxIterations" | "timeLimitSeconds">
> = {
  tolerance: {
    type: "number",
    label: "tolerance",
    help: "the relative gap to the optimum to prove; weights are accurate to about its square root; the default is 1e-10, or 1e-6 on an LP solver",
    above: 0,
    below: 1,
    unit: "gap",
    hint: "It is a relative gap, such as 1e-10.",
  },
  maxIterations: {
    type: "integer",
    label: "iteration limit",
    help: "stop after this many evaluations of the risk",
    min: 1,
  },
  timeLimitSeconds: {
    type: "number",
    label: "time limit",
    help: "stop after this long",
    above: 0,
    unit: "seconds",
  },
};

/** The schema of a strategy, in the order in which a file is written. @internal */
export const STRATEGY_FIELDS: OptionTable<Strategy> = {
  version: true,
  name: { type: "text", label: "name", help: "what results call it" },
  description: { type: "text", label: "description", help: "your own words on what it is for" },
  objective: true,
  ...RISK_FIELDS,
  model: true,
  covariance: true,
  views: true,
  mandate: true,
  sizing: true,
  algorithm: true,
  solver: {
    type: "text",
    label: "solver",
    help: "the backend of the cutting planes",
    default: DEFAULTS.solver,
  },
  ...SEARCH_FIELDS,
  uncertainty: true,
};

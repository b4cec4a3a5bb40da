import type { ByName, Mandate } from "@riskbudget/core";
import type { SolveOptions } from "@riskbudget/cutting-plane";
import type { DefinedMandate } from "../mandate/define-mandate.ts";
import type { RiskSource } from "../risk-source.ts";
import type { Sizing } from "../sizing.ts";

/** The parts of a mandate that `optimise` takes and `riskBudget` does not. */
export interface ExtendedMandate extends Mandate {
  /** Under asset budgets: the assets, or groups, to hold short. The others are held long. */
  readonly short?: readonly string[];
  /** Under risk budgeting with shorts: whether the weights add up to 1 ("net", the default) or their absolute values do. */
  readonly normalise?: "net" | "gross";
  /** Lets any weight be negative. So does a negative `minWeight`. Asset budgets need `short` instead. */
  readonly allowShort?: boolean;
  /** The most that the absolute weights may add up to, such as 1.6 for a 130/30 portfolio. */
  readonly maxGross?: number;
  /** Each factor's share of the risk, in any scale. A factor with 0 is left free. It needs `loadings`. */
  readonly factorBudgets?: ByName | "equal";
  /** From 0 to 1: the weight of the factor budgets against the asset budgets. The default is 1. */
  readonly factorImportance?: number;
  /** What budgets mean under constraints. The default is "ratio", the least ρ(w) / ∏ wᵢ^bᵢ over the allowed weights. */
  readonly constraintMethod?: "ratio" | "richard-roncalli";
}

/** Each asset's sensitivity to each factor. */
export interface Loadings {
  /** The names of the rows. They may be in any order, and include assets that the problem lacks. */
  readonly assets: readonly string[];
  /** The names of the columns. */
  readonly factors: readonly string[];
  /** A row for each asset. */
  readonly values: readonly ArrayLike<number>[];
}

/** What `optimise` and `frontier` share: the mandate, in parts or whole, and the search. */
export interface SearchOptions extends ExtendedMandate, Omit<SolveOptions, "solver"> {
  /** Any parts of a mandate that are not given beside it. */
  readonly mandate?: DefinedMandate | ExtendedMandate;
  /** An LP backend in place of the default master. A master of your own serves plain risk budgeting only. */
  readonly solver?: SolveOptions["solver"];
}

/** What `optimise` takes besides the source of the risk. */
export interface OptimiseOptions extends SearchOptions, Sizing {
  /** The default is "risk-budget". */
  readonly objective?: "risk-budget" | "min-risk" | "max-ratio" | "max-diversification" | "max-return";
  /** For "max-return", which needs it: the most risk, over the period of one scenario. */
  readonly maxRisk?: number;
  /** For "max-ratio": the return of cash over the period of one scenario. The default is 0. */
  readonly riskFree?: number;
  /** With these the solution splits its risk among the factors, under any objective. */
  readonly loadings?: Loadings;
  /** Weights to start from, or the solution of a similar problem. It changes the time taken, not the answer. */
  readonly start?: ByName | { readonly assets: readonly string[]; readonly weights?: readonly number[] };
}

/** What `frontier` takes besides the source of the risk. */
export interface FrontierOptions extends Omit<SearchOptions, "stress"> {
  /** How many portfolios, evenly spaced in expected return. The default is 20. */
  readonly points?: number;
  /** Ends the frontier at this risk. Otherwise it ends at the highest return allowed or, if there is none, the best asset's. */
  readonly maxRisk?: number;
}

export type OptimiseProblem = RiskSource & OptimiseOptions;

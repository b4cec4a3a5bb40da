import type { ByName, DrawSettings, Mandate, OptionTable, Scenarios, Solution } from "@riskbudget/core";
import type { ModelSpecification } from "@riskbudget/models";
import type { ClassicalSolution, ExtendedMandate } from "@riskbudget/portfolios";
import type { Strategy as StrategyData, StrategySolution } from "@riskbudget/strategies";

/** A mandate that holds on every date. For a turnover limit, give a strategy as `allocate` takes it. */
export type StandingMandate = Omit<Mandate, "turnover">;

/** The same, with short positions and the other fields that `optimise` adds. */
export type ExtendedStandingMandate = Omit<ExtendedMandate, "turnover">;

/** What a strategy's name leaves open. Given for a whole backtest, each applies to the strategies that can take it. */
export interface StrategySettings extends DrawSettings {
  /** Budgets, groups and constraints for every date, as a plain object. */
  readonly mandate?: StandingMandate;
  /** The rows ahead that a model looks. The default is 5, and 1 for the model historical. */
  readonly horizon?: number;
  /** How many scenarios a model draws on each date. The default is 1,000. */
  readonly scenarios?: number;
  /** Removes the mean from the losses before their risk is measured. */
  readonly demean?: boolean;
  /** The gap that each risk budgeting portfolio must prove. */
  readonly tolerance?: number;
  /** A date fails after this many evaluations of the risk. */
  readonly maxIterations?: number;
}

/** A strategy by name, with settings that replace those of the backtest. */
export interface NamedStrategy extends StrategySettings {
  /** A text for `strategyNamed`, such as "rpa95", "historical/es:0.95" or "min-risk/gaussian/es:0.95". */
  readonly strategy: string;
  /** What the results call it. The default is `strategy`. */
  readonly name?: string;
  /** The options of its model, such as `{ innovations: "residuals" }`. */
  readonly modelOptions?: Omit<ModelSpecification, "name">;
}

/** All that is known when a portfolio is chosen. It is the function's own copy. */
export interface DecisionContext {
  /** The window's returns, oldest first, for the assets in the universe. They are disposed of after the call. */
  readonly scenarios: Scenarios;
  /** The date of the window's last row. The weights earn the return of the row after it. */
  readonly date: string;
  /** The weights held now, after drift. They are all 0 before the first purchase. */
  readonly holdings: ReadonlyMap<string, number>;
  /** A seed for this date. */
  readonly seed: number;
}

/** A strategy of your own. It runs on the calling thread, date after date, whatever the executor. */
export interface FunctionStrategy {
  /** What the results call it. */
  readonly name: string;
  /** Declares that the weights may be negative, and add up to anything. What they lack of 1 is cash. */
  readonly signed?: boolean;
  /** Long-only weights that add up to 1, by name or in the order of `scenarios.assets`, or a solution that has them. */
  readonly weights: (context: DecisionContext) => ByName | ArrayLike<number> | Solution | ClassicalSolution;
}

/** A name for `parseStrategy`, a name with settings of its own, or a function. */
export type Strategy = string | NamedStrategy | FunctionStrategy;

/** A `FunctionStrategy` whose function may return what `allocate` gave it. */
export interface AllocatingStrategy extends Pick<FunctionStrategy, "name"> {
  /** As for a `FunctionStrategy`. */
  readonly signed?: boolean;
  /** Anything that a `FunctionStrategy` may return, or the result of `allocate`, which may have short positions. */
  readonly weights: (context: DecisionContext) => ReturnType<FunctionStrategy["weights"]> | StrategySolution;
}

export type GivenStrategy = Strategy | StrategyData | AllocatingStrategy;

export const STRATEGY_SETTINGS: OptionTable<StrategySettings> = {
  mandate: true,
  horizon: true,
  scenarios: true,
  demean: { type: "boolean", label: "option demean" },
  tolerance: true,
  maxIterations: true,
  sampling: true,
  commonDraws: true,
};

export function isFunctionStrategy(strategy: GivenStrategy): strategy is AllocatingStrategy {
  return typeof strategy === "object" && strategy !== null && "weights" in strategy;
}

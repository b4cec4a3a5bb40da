import type { Diagnostic } from "@riskbudget/core";
import type { ForecastCheck, RealisedRisk, SharpeDifference } from "../realised/types.ts";
import type { StudyStrategy } from "../strategies/definition.ts";
import type { BacktestSettings } from "../study/study.ts";

/** One calendar year of a series of returns. */
export interface YearlySharpe {
  /** Such as 2020. */
  readonly year: number;
  /** The number of returns in the year. The first and the last year may be short. */
  readonly periods: number;
  /** As `Statistics` defines it, over those returns. NaN for a part of a year with under six returns or two weeks. */
  readonly sharpe: number;
  /** Set if the returns cover only a part of the year. */
  readonly partial?: boolean;
}

/** A loss is negative in all of these. A figure that is not defined, such as the volatility of one return, is NaN. */
export interface Statistics {
  /** The number of returns. */
  readonly periods: number;
  /** What 1 grew to. */
  readonly finalWealth: number;
  /** Geometric. */
  readonly annualReturn: number;
  /** Annualised, from the variance that divides by N − 1. */
  readonly volatility: number;
  /** `annualReturn`, less that of cash where there is a risk-free rate, over `volatility`. */
  readonly sharpe: number;
  /** The return at which the worst 5% of rows begin. */
  readonly valueAtRisk: number;
  /** The mean return of the worst 5% of rows. */
  readonly expectedShortfall: number;
  /** The deepest fall of wealth from an earlier peak, as a fraction of that peak. */
  readonly maxDrawdown: number;
  /** What these figures are annualised by. An asset with holidays of its own has its own count. Every backtest gives it. */
  readonly rowsPerYear?: number;
  /** Set if the annual figures rest on less than a year of returns. */
  readonly extrapolated?: boolean;
  /** Empty where the rows have no dates. */
  readonly yearlySharpe: YearlySharpe[];
}

/** The statistics of a strategy's returns after costs, and of its trading. */
export interface StrategyStatistics extends Statistics {
  /** Purchases plus sales in a year, as a multiple of wealth. The first purchase counts. */
  readonly turnover: number;
  /** The number of dates on which new weights were taken up. */
  readonly rebalances: number;
  /** The numerator of `sharpe` over the annualised root mean square of the losses. Absent if no row lost. */
  readonly sortino?: number;
  /** `annualReturn` over the size of `maxDrawdown`. Absent if wealth never fell. */
  readonly calmar?: number;
  /** The most successive rows on which wealth was below an earlier peak. Every backtest gives it. */
  readonly longestDrawdown?: number;
  /** With a benchmark: `annualReturn` less the benchmark's. */
  readonly excessReturn?: number;
  /** With a benchmark: the annualised volatility of the difference of the returns. Absent for one return. */
  readonly trackingError?: number;
  /** `excessReturn` over `trackingError`. Absent where that is 0. */
  readonly informationRatio?: number;
  /** The slope of the returns on the benchmark's. Absent if the benchmark has no volatility. */
  readonly beta?: number;
}

/** The status of a solution without proven weights, or "error" where a fit or a function threw. */
export type FailureReason = "no-solution" | "infeasible" | "stopped" | "error";

/** A date for which a strategy had no new weights. It kept its holdings, which are cash before its first purchase. */
export interface Failure {
  /** One of the result's `dates`. */
  readonly date: string;
  /** The kind of failure. */
  readonly reason: FailureReason;
  /** What went wrong, in words. */
  readonly message: string;
}

/** A warning that came on some dates, in the words of the first. */
export interface RepeatedWarning {
  /** The warning on `firstDate`. */
  readonly message: string;
  /** The number of dates on which it came. */
  readonly count: number;
  /** The first of them. */
  readonly firstDate: string;
  /** The last of them. */
  readonly lastDate: string;
}

/** The series have an entry, or a row, for each of the result's `dates`. */
export interface StrategyResult {
  /** Its name as given. */
  readonly name: string;
  /** The model, measure and mandate behind the name. */
  readonly definition: StudyStrategy;
  /** Row-major, with a column per asset: the weights that earned each date's return. What they lack of 1 is cash. */
  readonly weights: Float64Array;
  /** After costs. */
  readonly returns: Float64Array;
  /** At each date's close, from 1 on `startDate`. */
  readonly wealth: Float64Array;
  /** Purchases plus sales that led to each date's weights, from the drifted weights before them. */
  readonly turnover: Float64Array;
  /** Present if leverage or short positions lost all its wealth: the date. It ends there, so its series are 0 and its statistics stop. */
  readonly ruined?: string;
  /** Present if it is levered or declares signed weights: the sum of its absolute weights, and its cash, over the dates. */
  readonly exposure?: { readonly meanGross: number; readonly maxGross: number; readonly meanCash: number };
  /** The summary of `returns` and `turnover`. */
  readonly statistics: StrategyStatistics;
  /** Present with factors or loadings: each factor's exposure and share of the risk, as means over its trades. */
  readonly factors?: { readonly name: string; readonly exposure: number; readonly share: number }[];
  /** Present with `factors`: the mean share that they leave. */
  readonly residual?: { readonly share: number };
  /** Present where its own covariance is shrunk: the mean weight on the target, over its trades. */
  readonly meanShrinkage?: number;
  /** Every backtest gives it: the shares of the risk that it ran, beside their budgets. */
  readonly realised?: RealisedRisk;
  /** Its forecasts of VaR and ES against outcomes. Absent if some tasks came from a checkpoint that kept none. */
  readonly forecasts?: ForecastCheck;
  /** With a benchmark, for the other strategies, if there are 60 returns or more. */
  readonly sharpeDifference?: SharpeDifference;
  /** The dates for which it had no new weights. */
  readonly failures: Failure[];
  /** The dates whose weights rest on a fit that did not converge. */
  readonly unconverged: string[];
  /** What its fits and solves warned of. */
  readonly warnings: RepeatedWarning[];
  /** Every backtest gives it: each of `warnings` as data, and then the cause of each of `failures`, with its date in `rows`. */
  readonly diagnostics?: Diagnostic[];
}

/** Plain data, which `structuredClone` and `postMessage` can carry. */
export interface BacktestResult {
  /** The names, in the order of every row of weights and returns. */
  readonly assets: readonly string[];
  /** Whether the rows have ISO dates. If not, every date here is a label such as "row 1261". */
  readonly dated: boolean;
  /** The date of the first purchase, which is the row before the first return. */
  readonly startDate: string;
  /** The date of each return. */
  readonly dates: string[];
  /** Row-major, a row per date: each asset's return since its last price, or NaN where it has none. */
  readonly assetReturns: Float64Array;
  /** Parallel to `assets`, each over the returns that it has. */
  readonly assetStatistics: Statistics[];
  /** Present with a risk-free rate: what cash earned on each date. */
  readonly riskFreeReturns?: Float64Array;
  /** The options and the seed, with the defaults filled in. */
  readonly settings: BacktestSettings;
  /** In the order in which they were given. */
  readonly strategies: StrategyResult[];
  /** The name of the strategy that the others are compared with, if one was asked for. */
  readonly benchmark?: string;
  /** Sentences on what a reader must know, among them every strategy's failures in brief. */
  readonly warnings: string[];
  /** The same as data. Every backtest gives it. */
  readonly diagnostics?: Diagnostic[];
}

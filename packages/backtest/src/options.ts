import type { ByName, OptionTable } from "@riskbudget/core";
import type { LeverageSettings, Strategy as StrategyData } from "@riskbudget/strategies";
import {
  type AllocatingStrategy,
  type ExtendedStandingMandate,
  STRATEGY_SETTINGS,
  type StandingMandate,
  type Strategy,
  type StrategySettings,
} from "./strategies/given.ts";
import type { FinancingSettings } from "./study/financing.ts";
import type { PriceHistory } from "./study/history.ts";
import { type Rebalancing, SETTINGS } from "./study/study.ts";
import type { TradingSettings } from "./study/trading.ts";
import type { Executor } from "./tasks/executor.ts";

/** How far a backtest has come. */
export interface BacktestProgress {
  /** The portfolios chosen so far: one for each strategy and date. */
  readonly done: number;
  /** The number that `done` will reach. */
  readonly total: number;
  /** How many of those done were found in a checkpoint, and so took no time. */
  readonly restored: number;
}

/** What `backtest` takes: the data, the strategies, and how they trade. */
export interface BacktestOptions extends FinancingSettings, StrategySettings, TradingSettings {
  /** Budgets, groups, constraints and short positions for every date, as a plain object. */
  readonly mandate?: StandingMandate | ExtendedStandingMandate;
  /** The prices or returns to walk through. */
  readonly history: PriceHistory;
  /** Names such as "rpa95", names with settings, strategies as `allocate` takes them, or functions of your own. */
  readonly strategies: readonly (Strategy | StrategyData | AllocatingStrategy)[];
  /**
   * What to compare the strategies with: one of them or an asset, by name, or fixed weights such as
   * `{ SPY: 0.6, TLT: 0.4 }`. Weights become a last strategy called "benchmark", which trades as the others do.
   */
  readonly benchmark?: ByName | string;
  /** Levers every strategy that does not size itself. A benchmark of weights or of one asset stays as it is. */
  readonly sizing?: LeverageSettings;
  /** Options of models, such as `{ innovations: "residuals" }`, each for the strategies whose model takes it. */
  readonly modelOptions?: Readonly<Record<string, unknown>>;
  /** Views for every date. They are added to those of each strategy but equal weights, fixed weights and functions. */
  readonly views?: readonly string[];
  /** Parameters of objectives, such as `{ maxRisk: 0.02 }`, each for the strategies that take it and do not give it. */
  readonly objectiveOptions?: Readonly<Record<string, unknown>>;
  /** The number of returns behind each portfolio. The default is five years of rows: 1,260 daily ones. */
  readonly window?: number;
  /** Lets the window grow from that size, rather than roll. */
  readonly expanding?: boolean;
  /** The first return is the first on or after this date: "2020-01-31", "2020-01" or "2020". */
  readonly start?: string;
  /** The default is daily. */
  readonly rebalance?: Rebalancing | "quarterly" | "yearly";
  /** The cost of a trade as a fraction of its value, such as 0.001 for 10 basis points. The default is 0. */
  readonly cost?: number;
  /** A fixed universe, the default, needs every value. In a changing one, assets join and leave. */
  readonly universe?: "fixed" | "changing";
  /** In a changing universe, the most rows in a run without a value that are still a holiday. The default is three weeks. */
  readonly maxGap?: number;
  /** For the statistics. By default the dates give it, and it is 252 without them. */
  readonly rowsPerYear?: number;
  /** Keeps the usual count for the rows' frequency, such as 252, even where the dates show another. */
  readonly nominalYear?: boolean;
  /** The default is 1. */
  readonly seed?: number;
  /** Where the tasks run. The default is the calling thread. It never changes the result. */
  readonly executor?: Executor;
  /** Told of the work done, as tasks finish. */
  readonly onProgress?: (progress: BacktestProgress) => void;
  /** Cancels the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const { months: _, ...GIVEN_SETTINGS } = SETTINGS;

export const BACKTEST_OPTIONS: OptionTable<BacktestOptions> = {
  history: true,
  strategies: true,
  benchmark: true,
  sizing: true,
  modelOptions: true,
  views: true,
  objectiveOptions: true,
  nominalYear: { type: "boolean", label: "option nominalYear" },
  executor: true,
  onProgress: true,
  signal: true,
  ...GIVEN_SETTINGS,
  ...STRATEGY_SETTINGS,
};

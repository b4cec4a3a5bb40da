export { InputError } from "@riskbudget/core";
export { backtest } from "./backtest.ts";
export type { BacktestOptions, BacktestProgress } from "./options.ts";
export { paperPreset } from "./paper.ts";
export type {
  ForecastCheck,
  ForecastSeries,
  RealisedRisk,
  RealisedShare,
  RealisedSpan,
  SharpeDifference,
  TestResult,
} from "./realised/types.ts";
export { benchmarkFacts } from "./results/benchmark-facts.ts";
export { covarianceFacts } from "./results/covariance.ts";
export { type BacktestTable, backtestTable, backtestToJson } from "./results/export.ts";
export { financingFacts } from "./results/financing-facts.ts";
export type {
  BacktestResult,
  Failure,
  FailureReason,
  RepeatedWarning,
  Statistics,
  StrategyResult,
  StrategyStatistics,
  YearlySharpe,
} from "./results/result.ts";
export { reweightingFacts } from "./results/reweighting-facts.ts";
export { rewordedBacktest } from "./results/strategy-warnings.ts";
export { tradingFacts } from "./results/trading-facts.ts";
export type { StrategySimulation, StudyStrategy } from "./strategies/definition.ts";
export { simulationOf, strategyOf } from "./strategies/definition.ts";
export type {
  AllocatingStrategy,
  DecisionContext,
  ExtendedStandingMandate,
  FunctionStrategy,
  NamedStrategy,
  StandingMandate,
  Strategy,
  StrategySettings,
} from "./strategies/given.ts";
export { ownSeed } from "./strategies/shared-settings.ts";
export type { FactorHistory, StudyFactors } from "./study/factors.ts";
export type { FinancingSettings } from "./study/financing.ts";
export type { PriceHistory, StudyHistory } from "./study/history.ts";
export { isLocal } from "./study/plan.ts";
export type { BacktestSettings, Rebalancing, Study } from "./study/study.ts";
export { ruleOf } from "./study/study.ts";
export type { TradingSettings } from "./study/trading.ts";
export type {
  Decision,
  DecisionForecast,
  DecisionSplit,
  DecisionWarning,
  Execution,
  Executor,
  Order,
  Position,
  StrategyDecisions,
  Task,
  TaskResult,
} from "./tasks/executor.ts";
export { inProcess } from "./tasks/in-process.ts";
export { taskRunner } from "./tasks/run-task.ts";

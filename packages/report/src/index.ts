export type { Fact } from "@riskbudget/core";
export {
  type BacktestPageOptions,
  type BacktestSummaryOptions,
  backtestPage,
  backtestSummary,
} from "./backtest/backtest-page.ts";
export { type Bar, barChart } from "./charts/bar-chart.ts";
export { convergenceChart, type GapRecord } from "./charts/convergence-chart.ts";
export type { ChartOptions } from "./charts/draw.ts";
export { lossChart } from "./charts/loss-chart.ts";
export { type Line, type TimeChartOptions, timeChart } from "./charts/time-chart.ts";
export type { Times } from "./charts/timeline.ts";
export { fixed, percent, type Unit } from "./format.ts";
export { factList, figure, section } from "./frame/blocks.ts";
export { type Content, type Html, html } from "./frame/html.ts";
export { type PageOptions, page } from "./frame/page.ts";
export { type Column, table } from "./frame/table.ts";
export { horizonOf } from "./horizon.ts";
export type { WeightIntervals } from "./portfolio/allocation.ts";
export { type FrontierPageOptions, frontierPage } from "./portfolio/frontier-page.ts";
export { type RiskPageOptions, riskPage } from "./portfolio/risk-page.ts";
export {
  type SolutionPageOptions,
  type SolutionPartsOptions,
  solutionPage,
  solutionParts,
} from "./portfolio/solution-page.ts";
export { type TradesPageOptions, tradesPage } from "./portfolio/trades-page.ts";
export {
  type LossBin,
  type LossDistribution,
  type LossDistributionOptions,
  lossDistribution,
} from "./series/loss-distribution.ts";
export { type PortfolioLosses, solutionLosses } from "./series/portfolio-losses.ts";
export { ProgressLog } from "./series/progress-log.ts";
export { shellLine } from "./shell-line.ts";
export { strategyFacts } from "./strategy-facts.ts";

export {
  type Allocation,
  type ApproximateSolution,
  type ByName,
  type Certificate,
  type ConstraintOutcome,
  type Diagnostic,
  type GroupOutcome,
  type InfeasibleSolution,
  InputError,
  type LpSolver,
  type NoSolution,
  type OptimalSolution,
  type RiskMeasure,
  type RiskOracle,
  type Rows,
  type Sampler,
  type ScenarioOptions,
  Scenarios,
  type Simulator,
  type Solution,
  type StoppedSolution,
  type StopReason,
} from "@riskbudget/core";
export type { Progress } from "@riskbudget/cutting-plane";
export * from "@riskbudget/measures";
export type { SgdOptions } from "@riskbudget/sgd";
export type { Algorithm } from "./algorithms/algorithm.ts";
export { type AlgorithmOptions, rockafellarUryasev } from "./algorithms/cutting-planes.ts";
export { sgd } from "./algorithms/sgd.ts";
export {
  type ClassicalAllocation,
  type ClassicalConflict,
  type ClassicalProblem,
  type ClassicalSolution,
  classicalPortfolio,
} from "./classical/classical-portfolio.ts";
export type { ClassicalStrategy } from "./classical/rules.ts";
export { type FittedLoadings, fitLoadings } from "./factors/fit-loadings.ts";
export { type CheckedLoadings, checkedLoadings, refuseCollinear } from "./factors/loadings.ts";
export { factorSplit } from "./factors/split.ts";
export type { Linkage, Merge } from "./hierarchical/linkage.ts";
export { type RuleProblem, type RuleSolution, rulePortfolio } from "./hierarchical/rule-portfolio.ts";
export type { ClusterTree } from "./hierarchical/tree.ts";
export { resolveBudgets, shareOut } from "./mandate/budgets.ts";
export { type DefinedMandate, defineMandate } from "./mandate/define-mandate.ts";
export { resolveGroups } from "./mandate/groups.ts";
export {
  type LinearConstraint,
  MANDATE_FIELDS,
  MANDATE_OPTIONS,
  type Mandate,
  type WeightBound,
} from "./mandate/mandate.ts";
export type { MandateOptions } from "./mandate/mandate-options.ts";
export { frontier } from "./optimise/frontier.ts";
export { optimise } from "./optimise/optimise.ts";
export { EXTENDED_MANDATE_FIELDS } from "./optimise/options.ts";
export type {
  ExtendedMandate,
  FrontierOptions,
  Loadings,
  OptimiseOptions,
  SearchOptions,
} from "./optimise/problem.ts";
export type {
  FactorOutcome,
  FactorSplit,
  Frontier,
  FrontierCurve,
  FrontierPoint,
  OptimisedBase,
  OptimisedConflict,
  OptimisedFigures,
  OptimisedPortfolio,
  OptimisedSolution,
  OptimisedWitness,
} from "./optimise/solution.ts";
export { parseStrategy, type StrategyDefinition } from "./parse-strategy.ts";
export { type RiskBudgetOptions, riskBudget } from "./risk-budget.ts";
export type { ScenarioContribution } from "./risk-report/heaviest-scenarios.ts";
export {
  type GroupRisk,
  type RiskReport,
  type RiskReportOptions,
  riskReport,
} from "./risk-report/risk-report.ts";
export type { ShareRange } from "./risk-report/share-ranges.ts";
export type { RiskSource, SampledSource } from "./risk-source.ts";
export { checkSizing, sized } from "./sizing.ts";
export type { PerAsset, RiskShares, TradeList, TradeOptions } from "./trades/problem.ts";
export { tradeList } from "./trades/trade-list.ts";
export {
  type PreciseWeights,
  type PrecisionOptions,
  solveToPrecision,
} from "./uncertainty/solve-to-precision.ts";
export {
  type MeasuredProblem,
  type UncertainProblem,
  type UncertaintyOptions,
  type WeightUncertainty,
  weightUncertainty,
} from "./uncertainty/weight-uncertainty.ts";
export { applyViews } from "./views/apply-views.ts";
export { viewFacts } from "./views/facts.ts";
export { checkViews, isAnnual, namedInViews } from "./views/parse-view.ts";
export type { AppliedViews, ViewConflict, ViewOptions, ViewOutcome, ViewSummary } from "./views/problem.ts";

export type { RowSource, Threads } from "@riskbudget/numerics";
export type { ByName } from "./contracts/by-name.ts";
export type { Curvature, CurvatureSource } from "./contracts/curvature.ts";
export type { Descriptor, MeasureDescriptor, ModelDescriptor } from "./contracts/descriptor.ts";
export type { Diagnostic, OptionMention } from "./contracts/diagnostic.ts";
export type { LpBackend, LpBackendModel, LpClaim } from "./contracts/lp-backend.ts";
export type { LpModel, LpProblem, LpResult, LpRow, LpSolver, LpVariable } from "./contracts/lp-solver.ts";
export type { LinearConstraint, Mandate, WeightBound } from "./contracts/mandate.ts";
export type {
  Master,
  MasterFactory,
  MasterProblem,
  MasterRequest,
  MasterSolution,
  WeightLimits,
} from "./contracts/master.ts";
export type { Parameter } from "./contracts/parameter.ts";
export type { Decomposition, RiskFunction, RiskMeasure, ScenarioSpace } from "./contracts/risk-measure.ts";
export type { RiskOracle } from "./contracts/risk-oracle.ts";
export type { Sampler } from "./contracts/sampler.ts";
export type {
  DrawSettings,
  FitOptions,
  ModelFit,
  ScenarioModel,
  SimulationOptions,
  Simulator,
  VarianceReduction,
} from "./contracts/scenario-model.ts";
export type {
  Allocation,
  ApproximateSolution,
  Certificate,
  ConstraintOutcome,
  GroupOutcome,
  InfeasibleSolution,
  NoSolution,
  OptimalSolution,
  Solution,
  SolutionBase,
  StoppedSolution,
  StopReason,
} from "./contracts/solution.ts";
export type { StandIn, StandIns, Surrogate, Surrogates } from "./contracts/surrogate.ts";
export type { WeightConstraints } from "./contracts/weight-constraints.ts";
export { assetFinder, assetNames, entriesByName, inAssetOrder } from "./input/assets.ts";
export { checkedAmounts, checkedBudgets } from "./input/budgets.ts";
export { type CheckedMoments, checkedMoments, type Moments } from "./input/moments.ts";
export {
  checkCount,
  checkOptionNames,
  checkOptions,
  checkPositive,
  type OptionTable,
  pickOptions,
} from "./input/options.ts";
export { formatPairs, listedName, parseAmount, parsePairs, unquoted } from "./input/pairs.ts";
export { allows, checkValue, rangeWords, wantedBy, withDefaults } from "./input/parameters.ts";
export { type CheckedRegime, checkedRegimes, type Regime, type RegimeMixture } from "./input/regimes.ts";
export { Registry } from "./input/registry.ts";
export {
  asTooLarge,
  type Cost,
  checkCost,
  checkLimit,
  checkPairs,
  type Demand,
  LIMITS,
  threadsThatFit,
} from "./limits/limits.ts";
export { usableMemory } from "./limits/memory.ts";
export {
  checkDraws,
  checkScenarioMemory,
  checkSimulation,
  checkSimulationCounts,
} from "./limits/simulation.ts";
export { defineLpSolver } from "./lp/define-lp-solver.ts";
export {
  type Diagnosed,
  diagnosed,
  diagnosticsOf,
  failure,
  inputError,
  isInputError,
  messageIn,
  placed,
  reworded,
  type Subject,
  UNCODED,
  warning,
} from "./messages/diagnostics.ts";
export { InputError } from "./messages/errors.ts";
export { looksGarbled } from "./messages/garbled.ts";
export { mention, type OptionWords, Phrase, phrase, phraseOf } from "./messages/phrase.ts";
export { suggestion } from "./messages/suggest.ts";
export {
  countOf,
  type Fact,
  joinWords,
  listNames,
  parseDecimal,
  printable,
  quote,
  rounded,
  roundedPercent,
  show,
} from "./messages/text.ts";
export { checkIsMeasure, measureDiagnostics } from "./oracle/measure.ts";
export {
  diagnoseNoSolution,
  type ExplainedOracle,
  explainNoSolution,
  NO_RISK,
} from "./oracle/no-solution.ts";
export { scenarioOracle } from "./oracle/scenario-oracle.ts";
export { rowName } from "./scenarios/checks.ts";
export { rowFinder } from "./scenarios/probabilities.ts";
export type { Rows, RowWriter } from "./scenarios/rows.ts";
export {
  type GeneratedScenarioOptions,
  type ScenarioOptions,
  Scenarios,
  type StoredScenarioOptions,
} from "./scenarios/scenarios.ts";
export { streamedScenarios } from "./scenarios/streamed-scenarios.ts";
export { assetScales } from "./statistics/asset-scales.ts";
export {
  DAY,
  type Frequency,
  frequencyOf,
  meanRowsPerYear,
  medianStep,
  YEAR,
} from "./statistics/frequency.ts";
export { interestOver, type RateSeries, RISK_FREE } from "./statistics/interest.ts";
export { returnStatistics } from "./statistics/return-statistics.ts";
export {
  countedFrequency,
  countYear,
  isExtrapolated,
  roundedRows,
  type YearCount,
} from "./statistics/rows-per-year.ts";
export { isRepeat, type StaleRun, staleRuns } from "./statistics/stale-runs.ts";
export { checkedBlockLength, nextBootstrapRow } from "./statistics/stationary-bootstrap.ts";

export type { RowSource, Threads } from "@riskbudget/numerics";
export { assetScales } from "./asset-scales.ts";
export { assetFinder, assetNames, type ByName, entriesByName, inAssetOrder } from "./assets.ts";
export { checkedAmounts, checkedBudgets } from "./budgets.ts";
export type { Descriptor, MeasureDescriptor, ModelDescriptor, Parameter } from "./contracts/descriptor.ts";
export type { Diagnostic, OptionMention } from "./contracts/diagnostic.ts";
export { type Frequency, frequencyOf, medianStep } from "./frequency.ts";
export {
  checkCount,
  checkOptionNames,
  checkOptions,
  checkPositive,
  type OptionTable,
  pickOptions,
} from "./input/options.ts";
export { allows, checkValue, rangeWords, wantedBy, withDefaults } from "./input/parameters.ts";
export { Registry } from "./input/registry.ts";
export type { LpBackend, LpBackendModel, LpClaim } from "./lp/backend.ts";
export { defineLpSolver } from "./lp/define-lp-solver.ts";
export type { LpModel, LpProblem, LpResult, LpRow, LpSolver, LpVariable } from "./lp-solver.ts";
export type { LinearConstraint, Mandate, WeightBound } from "./mandate.ts";
export type {
  Master,
  MasterFactory,
  MasterProblem,
  MasterRequest,
  MasterSolution,
  WeightLimits,
} from "./master.ts";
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
export { mention, type OptionWords, type Phrase, phrase, phraseOf } from "./messages/phrase.ts";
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
export { type CheckedMoments, checkedMoments, type Moments } from "./moments.ts";
export { diagnoseNoSolution, type ExplainedOracle, explainNoSolution, NO_RISK } from "./no-solution.ts";
export { rowFinder } from "./probabilities.ts";
export { returnStatistics } from "./return-statistics.ts";
export {
  checkIsMeasure,
  type Decomposition,
  measureDiagnostics,
  type RiskFunction,
  type RiskMeasure,
  type ScenarioSpace,
} from "./risk-measure.ts";
export { type RiskOracle, scenarioOracle } from "./risk-oracle.ts";
export type { Sampler } from "./sampler.ts";
export { rowName } from "./scenario-checks.ts";
export type { FitOptions, ModelFit, ScenarioModel, SimulationOptions, Simulator } from "./scenario-model.ts";
export type { Rows, RowWriter } from "./scenario-rows.ts";
export {
  type GeneratedScenarioOptions,
  type ScenarioOptions,
  Scenarios,
  type StoredScenarioOptions,
} from "./scenarios.ts";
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
} from "./solution.ts";
export type { StandIn, StandIns } from "./stand-ins/stand-in.ts";
export { checkedBlockLength, nextBootstrapRow } from "./stationary-bootstrap.ts";
export { streamedScenarios } from "./streamed-scenarios.ts";
export type { WeightConstraints } from "./weight-constraints.ts";

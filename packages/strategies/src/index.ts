export { type Diagnostic, InputError, type Moments, Scenarios } from "@riskbudget/core";
export { registerMeasure } from "@riskbudget/measures";
export { DRAW_FIELDS, describeDraws, registerModel } from "@riskbudget/models";
export { allocate } from "./allocation/allocate.ts";
export type { AllocationData, MomentsData } from "./allocation/data.ts";
export { estimatedOracle, estimateFor } from "./allocation/estimate.ts";
export { hasFactorBudgets, noSplit, requireFactors } from "./allocation/factors.ts";
export { isDirection, leverageFacts, ratioWords, simulationFacts } from "./allocation/facts.ts";
export { leftOutBy } from "./allocation/mandate.ts";
export { refuseEstimate } from "./allocation/moments.ts";
export { halfLifeOf } from "./allocation/result.ts";
export { ScenarioCache } from "./allocation/scenario-cache.ts";
export { riskSourceOf, scenariosOf, simulationOptions } from "./allocation/scenarios.ts";
export type {
  Simulation,
  StrategyConflict,
  StrategyPortfolio,
  StrategySolution,
  StrategyUncertainty,
  StrategyWitness,
} from "./allocation/solution.ts";
export { hasAnnualView, viewSummary, viewsOn } from "./allocation/views.ts";
export { checkedWeights, riskOfWeights, riskUnder } from "./allocation/weights.ts";
export { countedFrom, unknownYear } from "./allocation/year.ts";
export { LOADED_BACKENDS } from "./backends/loaded.ts";
export type { BudgetedPoint } from "./frontier/budgeted-point.ts";
export {
  checkFrontier,
  type FrontierData,
  type FrontierRows,
  type StrategyFrontier,
  type StrategyFrontierOptions,
  strategyFrontier,
} from "./frontier/frontier.ts";
export { fixedWeights, fixedWeightsOver } from "./objectives/fixed.ts";
export type {
  Feature,
  ObjectiveDescriptor,
  ObjectiveInput,
  ObjectiveProblem,
  ObjectiveWeights,
} from "./objectives/objective.ts";
export { OBJECTIVE, registerObjective } from "./objectives/objectives.ts";
export { ALGORITHM } from "./strategy/algorithms.ts";
export { type CheckedStrategy, checkStrategy } from "./strategy/check.ts";
export { honours } from "./strategy/combinations.ts";
export { hasClosedForm } from "./strategy/covariance.ts";
export { checkLeverage, setsLeverage, targetOf } from "./strategy/leverage.ts";
export {
  allowsShorts,
  EXTENDED_FIELDS,
  extendedIn,
  hasNegative,
  MANDATE_PARAMETERS,
  withoutNegatives,
} from "./strategy/mandate-fields.ts";
export {
  type CheckedModel,
  checkedModel,
  IDLE_SEED,
  idleSettings,
  isSimulated,
  MODEL,
} from "./strategy/model.ts";
export { splitStrategies, strategyNamed } from "./strategy/names.ts";
export { plainCopy } from "./strategy/plain.ts";
export {
  type Setting,
  type SettingGroup,
  sectionOf,
  settingAt,
  settingPath,
  strategySettings,
  withSetting,
} from "./strategy/settings.ts";
export {
  type Choice,
  type CovarianceChoice,
  DEFAULTS,
  LEVERAGE_FIELDS,
  type LeverageSettings,
  type ModelChoice,
  type SizingSettings,
  STRATEGY_FIELDS,
  type Strategy,
  type StrategyMandate,
  type UncertaintySettings,
} from "./strategy/strategy.ts";

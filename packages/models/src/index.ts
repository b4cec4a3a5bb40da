export {
  type FitOptions,
  InputError,
  type ModelDescriptor,
  type ModelFit,
  type Regime,
  type RegimeMixture,
  type Sampler,
  type ScenarioModel,
  Scenarios,
  type SimulationOptions,
  type Simulator,
} from "@riskbudget/core";
export { type BootstrapFit, type BootstrapOptions, bootstrap } from "./bootstrap.ts";
export type { CopulaMarginal, ParetoTail } from "./copula/marginal.ts";
export { type TCopulaFit, type TCopulaOptions, tCopula } from "./copula/model.ts";
export { type DccFit, dccGarch, dccGjr } from "./dcc/model.ts";
export { type DccOptions, isComposite } from "./dcc/options.ts";
export { describeDraws, describeSimulation } from "./describe-simulation.ts";
export { DRAW_FIELDS, drawSettingsOf, reductionsIn } from "./draws/settings.ts";
export {
  type CovarianceEstimate,
  describeCovariance,
  estimateCovariance,
} from "./elliptical/estimate-covariance.ts";
export {
  COVARIANCE_PARAMETERS,
  type CovarianceOptions,
  type CovarianceSummary,
  checkCovarianceOptions,
  leastReturns,
} from "./elliptical/estimators.ts";
export {
  type GaussianFit,
  type GaussianOptions,
  gaussian,
  gaussianSimulator,
} from "./elliptical/gaussian.ts";
export {
  type StudentTFit,
  type StudentTOptions,
  studentT,
  studentTSimulator,
} from "./elliptical/student-t.ts";
export { type FactorModelFit, type FactorModelOptions, factorModel } from "./factor/model.ts";
export { fitGarch, fitGjrGarch, type GarchFit, type GarchOptions } from "./garch/fit.ts";
export {
  type GeneratorOptions,
  hedgedScenarios,
  type PaperGeneratorOptions,
  type PaperParameters,
  paperParameters,
  paperScenarios,
} from "./generators.ts";
export { type HistoricalFit, type HistoricalOptions, historical } from "./historical.ts";
export { type FittedRegime, type MixtureFit, type MixtureOptions, mixtureModel } from "./mixture/model.ts";
export { mixtureSimulator } from "./mixture/simulator.ts";
export { MODELS } from "./model-list.ts";
export { registerModel } from "./registered-model.ts";
export {
  type ModelSpecification,
  modelNames,
  type NamedFit,
  scenarioModel,
  usesFactors,
} from "./scenario-model.ts";
export { defineSimulator, type SimulatorDefinition } from "./simulator.ts";

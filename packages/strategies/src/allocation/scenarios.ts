import type { RiskMeasure, Scenarios, SimulationOptions } from "@riskbudget/core";
import type { Sampling } from "../objectives/objective.ts";
import { type CheckedStrategy, checkStrategy } from "../strategy/check.ts";
import type { CheckedModel } from "../strategy/model.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";
import type { AllocationData } from "./data.ts";
import type { ScenarioCache } from "./scenario-cache.ts";
import type { StrategySolution } from "./solution.ts";

/** A model's simulation, with the defaults filled in. @internal */
export function simulationOptions(
  model: CheckedModel,
  seed?: number,
): Required<Omit<SimulationOptions, "skip">> {
  const { scenarios = DEFAULTS.scenarios, horizon = DEFAULTS.horizon } = model;
  return { scenarios, horizon, seed: seed ?? model.seed ?? DEFAULTS.seed };
}

export function scenariosOf(model: CheckedModel | undefined, cache: ScenarioCache, seed?: number): Scenarios {
  return model ? cache.simulate(model.specification, simulationOptions(model, seed)) : cache.history;
}

/**
 * Standard errors need fresh draws. So does stochastic gradient, which draws straight from the model unless it is told to
 * keep to so many scenarios.
 */
export function samplingOf(
  { uncertainty }: Strategy,
  { objective, model, algorithm }: CheckedStrategy,
  { seed, onRound }: AllocationData,
  cache: ScenarioCache,
): Sampling | undefined {
  if (!model || !objective.part.samples) return undefined;
  const draws = algorithm.part.stochastic && !model.part.exhaustive && model.scenarios === undefined;
  if (!uncertainty && !draws) return undefined;
  const simulator = cache.simulator(model.specification);
  return { ...simulationOptions(model, seed), scenarios: model.scenarios, simulator, uncertainty, onRound };
}

/**
 * The scenarios and the measure of a strategy's risk, for a chart or a drift rule. Draws that were never stored are
 * replaced by a simulation of the usual size.
 * @internal
 */
export function riskSourceOf(
  strategy: Strategy,
  { cache, seed }: { readonly cache: ScenarioCache; readonly seed?: number },
  solution?: StrategySolution,
): { scenarios: Scenarios; measure: RiskMeasure } {
  const { model, measure } = checkStrategy(strategy);
  const solved = model && { ...model, scenarios: solution?.uncertainty?.scenarios ?? model.scenarios };
  return { scenarios: scenariosOf(solved, cache, seed), measure };
}

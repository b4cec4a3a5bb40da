import { checkDraws, type RiskMeasure, type Scenarios, type SimulationOptions } from "@riskbudget/core";
import { drawSettingsOf } from "@riskbudget/models";
import { namedInViews } from "@riskbudget/portfolios";
import type { Sampling } from "../objectives/objective.ts";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { type CheckedStrategy, checkStrategy } from "../strategy/check.ts";
import type { CheckedModel } from "../strategy/model.ts";
import { at } from "../strategy/paths.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";
import type { AllocationData } from "./data.ts";
import { leftOutBy } from "./mandate.ts";
import type { ScenarioCache } from "./scenario-cache.ts";
import type { StrategySolution } from "./solution.ts";
import { viewsOn } from "./views.ts";

/** A model's simulation, with the defaults filled in. @internal */
export function simulationOptions(
  model: CheckedModel,
  seed?: number,
): SimulationOptions & { readonly horizon: number } {
  const { scenarios = DEFAULTS.scenarios, horizon = DEFAULTS.horizon } = model;
  return { scenarios, horizon, seed: seed ?? model.seed ?? DEFAULTS.seed, ...drawSettingsOf(model) };
}

/**
 * The assets that a model is not fitted to, since they will have no weight. One such as cash could make the fit fail, and
 * any would change the others' scenarios. History is taken as it is, and a user's objective may hold anything.
 */
export function leftOutOf(
  { mandate, views }: Strategy,
  { objective, model }: CheckedStrategy,
  { history }: ScenarioCache,
): string[] {
  if (!mandate || !model || model.part.exhaustive || OBJECTIVE.registry.isRegistered(objective.part))
    return [];
  const unheld = leftOutBy(mandate, history.assets);
  // A view on an asset that is not held still moves the others.
  const named = views?.length ? at(["views"], () => namedInViews(views, history.assets, mandate.groups)) : [];
  return unheld.filter((asset) => !named.includes(asset));
}

/** @internal */
export function scenariosOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  cache: ScenarioCache,
  seed?: number,
): Scenarios {
  const { model } = checked;
  if (!model) return cache.history;
  if (!model.part.exhaustive) cache.checkRoomToSolve(simulationOptions(model).scenarios);
  return cache.simulate(
    model.specification,
    simulationOptions(model, seed),
    leftOutOf(strategy, checked, cache),
  );
}

/**
 * Standard errors need fresh draws. So does stochastic gradient, which draws straight from the model unless it is told to
 * keep to so many scenarios.
 */
export function samplingOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  { seed, onRound }: AllocationData,
  cache: ScenarioCache,
): Sampling | undefined {
  const [{ uncertainty }, { objective, model, algorithm }] = [strategy, checked];
  // Views weigh a fixed set of scenarios.
  if (!model || !objective.part.samples || strategy.views?.length) return undefined;
  const draws = algorithm.part.stochastic && !model.part.exhaustive && model.scenarios === undefined;
  if (!uncertainty && !draws) return undefined;
  if (draws) {
    const count = Number(algorithm.parameters.draws ?? algorithm.part.parameters?.draws?.default);
    checkDraws(count, simulationOptions(model).horizon, cache.history.assets.length);
  }
  const simulator = cache.simulator(model.specification, leftOutOf(strategy, checked, cache));
  return { ...simulationOptions(model, seed), scenarios: model.scenarios, simulator, uncertainty, onRound };
}

/**
 * The scenarios and the measure of a strategy's risk, for a chart or a drift rule. Draws that were never stored are
 * replaced by a simulation of the usual size.
 * @internal
 */
export function riskSourceOf(
  strategy: Strategy,
  {
    cache,
    seed,
    rowsPerYear,
  }: { readonly cache: ScenarioCache } & Pick<AllocationData, "seed" | "rowsPerYear">,
  solution?: StrategySolution,
): { scenarios: Scenarios; measure: RiskMeasure } {
  const checked = checkStrategy(strategy);
  const { model, measure } = checked;
  const solved = model && { ...model, scenarios: solution?.uncertainty?.scenarios ?? model.scenarios };
  const drawn = scenariosOf(strategy, { ...checked, model: solved }, cache, seed);
  const viewed = viewsOn(drawn, strategy, checked, { scenarios: cache.history, rowsPerYear });
  return { scenarios: viewed?.status === "optimal" ? viewed.scenarios : drawn, measure };
}

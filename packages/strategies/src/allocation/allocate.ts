import { diagnosed, diagnosticsOf, isInputError, withDefaults } from "@riskbudget/core";
import { MANDATE_FIELDS, sized } from "@riskbudget/portfolios";
import type { ObjectiveInput } from "../objectives/objective.ts";
import { type CheckedStrategy, checkStrategy } from "../strategy/check.ts";
import { honours } from "../strategy/combinations.ts";
import { idleSettings } from "../strategy/model.ts";
import { at } from "../strategy/paths.ts";
import type { Strategy } from "../strategy/strategy.ts";
import { type AllocationData, checkData } from "./data.ts";
import { checkedHoldings, excluding, refuseAbsent, withHoldings } from "./mandate.ts";
import { overAssets } from "./other-assets.ts";
import { simulationOf, solutionOf } from "./result.ts";
import { ScenarioCache } from "./scenario-cache.ts";
import { samplingOf, scenariosOf, simulationOptions } from "./scenarios.ts";
import { searchOf } from "./search.ts";
import type { StrategySolution } from "./solution.ts";

/**
 * Runs a strategy: fits its model, simulates, solves its objective under its mandate, and sizes the portfolio.
 *
 * Bad input throws an `InputError`, whose `path` is the strategy's field at fault where there is one. Any well-formed
 * problem returns a solution, whose `status` says what was found.
 */
export function allocate(strategy: Strategy, data: AllocationData): StrategySolution {
  const checked = data?.checked ?? checkStrategy(strategy);
  checkData(data);
  const cache = data.cache ?? new ScenarioCache(data.scenarios);
  const temporary: { dispose(): void }[] = data.cache ? [] : [cache];
  try {
    const input = inputOf(strategy, checked, data, cache, temporary);
    const solution = solve(checked, input);
    refuseAbsent(solution, data.scenarios.assets);
    const whole = withModel(solution, checked, input, data, cache);
    const named = strategy.name === undefined ? whole : { ...whole, name: strategy.name };
    return at(["sizing"], () => sized(named, strategy.sizing ?? {}));
  } finally {
    for (const held of temporary) held.dispose();
  }
}

/** What needs no model is checked first, since a fit may take seconds. */
function inputOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: AllocationData,
  cache: ScenarioCache,
  temporary: { dispose(): void }[],
): ObjectiveInput {
  const { objective, measure } = checked;
  const { universe = data.scenarios.assets } = data;
  const search = searchOf(strategy, checked, data);
  const holdings = data.holdings === undefined ? undefined : checkedHoldings(data.holdings, universe);
  const mandate = withHoldings(strategy.mandate ?? {}, holdings);
  const parameters = withDefaults(objective.part.parameters, objective.parameters);
  const input = { parameters, measure, mandate, holdings, search };

  const sampling = inModel(() => samplingOf(strategy, checked, data, cache));
  if (sampling) return { ...input, sampling, scenarios: data.scenarios };
  const scenarios = inModel(() => scenariosOf(strategy, checked, cache, data.seed));
  const namesAssets = Object.keys(mandate).length > 0 && honours(objective.part, ["mandate", "constraints"]);
  if (universe.length === scenarios.assets.length || !namesAssets) return { ...input, scenarios };
  // A mandate may name assets that are not in the universe now. They get empty columns, and a weight of at most 0.
  const absent = universe.filter((asset) => !scenarios.assets.includes(asset));
  const wide = overAssets(scenarios, universe);
  temporary.push(wide);
  return { ...input, scenarios: wide, mandate: excluding(mandate, absent) };
}

/** A fit or a simulation that fails is put down to the model. */
function inModel<Value>(make: () => Value): Value {
  try {
    return make();
  } catch (error) {
    if (isInputError(error)) error.path ??= ["model"];
    throw error;
  }
}

function solve({ objective }: CheckedStrategy, input: ObjectiveInput): StrategySolution {
  try {
    return solutionOf(objective.part, input, objective.part.solve(input));
  } catch (error) {
    // The solvers give a path from the mandate, not from the strategy.
    if (isInputError(error) && error.path && Object.hasOwn(MANDATE_FIELDS, error.path[0]))
      error.path = ["mandate", ...error.path];
    if (isInputError(error) && error.code === "unsupported-measure") error.path ??= ["measure"];
    throw error;
  }
}

/** Adds where the scenarios came from, and the warnings of the fit. */
function withModel(
  solution: StrategySolution,
  { model, algorithm }: CheckedStrategy,
  input: ObjectiveInput,
  { seed }: AllocationData,
  cache: ScenarioCache,
): StrategySolution {
  const fit = cache.lastFit;
  if (!model || !fit) return solution;
  const idle = idleSettings(model, solution.uncertainty !== undefined || algorithm.part.stochastic);
  return {
    ...solution,
    simulation: simulationOf(
      fit,
      simulationOptions(model, seed),
      input,
      solution,
      algorithm.parameters.draws,
    ),
    ...diagnosed([...diagnosticsOf(fit), ...idle, ...solution.diagnostics]),
  };
}

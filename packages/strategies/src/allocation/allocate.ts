import {
  diagnosed,
  diagnosticsOf,
  inputError,
  isInputError,
  type Moments,
  mention,
  phrase,
  type RiskOracle,
  scenarioOracle,
  withDefaults,
} from "@riskbudget/core";
import { closedForm, volatility } from "@riskbudget/measures";
import type { CovarianceEstimate, CovarianceOptions } from "@riskbudget/models";
import { EXTENDED_MANDATE_FIELDS, sized } from "@riskbudget/portfolios";
import type { ObjectiveDescriptor, ObjectiveInput, ObjectiveProblem } from "../objectives/objective.ts";
import { type CheckedStrategy, checkStrategy } from "../strategy/check.ts";
import { honours } from "../strategy/combinations.ts";
import { allowsShorts } from "../strategy/mandate-fields.ts";
import { idleSettings } from "../strategy/model.ts";
import { at } from "../strategy/paths.ts";
import type { Strategy } from "../strategy/strategy.ts";
import { type AllocationData, checkData, hasMoments, type MomentsData } from "./data.ts";
import { estimateFor, fittedCovariance, momentsOver, withEstimate } from "./estimate.ts";
import { loadingsOver, requireFactors, withFactors } from "./factors.ts";
import { levered } from "./leverage.ts";
import { checkedHoldings, excluding, refuseAbsent, withHoldings } from "./mandate.ts";
import { momentsSource, problemOnMoments, refuseEstimate, refuseRowNeeds } from "./moments.ts";
import { overAssets } from "./other-assets.ts";
import { simulationOf, solutionOf } from "./result.ts";
import { ScenarioCache } from "./scenario-cache.ts";
import { riskSourceOf, samplingOf, scenariosOf, simulationOptions } from "./scenarios.ts";
import { searchOf } from "./search.ts";
import type { StrategySolution } from "./solution.ts";
import { unmetViews, viewsOn, withViews } from "./views.ts";
import { riskFreeReturn, rowsPerYearFor } from "./year.ts";

/**
 * Runs a strategy: fits its model, simulates, applies its views, solves its objective under its mandate, and sizes the portfolio. Given
 * `moments` in place of `scenarios`, it takes the measure in closed form.
 *
 * Bad input throws an `InputError`, whose `path` is the strategy's field at fault where there is one. Any well-formed
 * problem returns a solution, whose `status` says what was found.
 */
export function allocate(strategy: Strategy, data: AllocationData | MomentsData): StrategySolution {
  const checked = (data as AllocationData | undefined)?.checked ?? checkStrategy(strategy);
  checkData(data);
  requireFactors(strategy.mandate, (data.loadings ?? (data as AllocationData).factors) !== undefined);
  const rowsPerYear = rowsPerYearFor(strategy, checked, data);
  const timed =
    rowsPerYear === undefined || rowsPerYear === data.rowsPerYear ? data : { ...data, rowsPerYear };
  const whole = hasMoments(timed)
    ? onMoments(strategy, checked, timed)
    : onScenarios(strategy, checked, timed);
  const named = strategy.name === undefined ? whole : { ...whole, name: strategy.name };
  return "leverage" in named ? named : at(["sizing"], () => sized(named, strategy.sizing ?? {}));
}

function onMoments(strategy: Strategy, checked: CheckedStrategy, data: MomentsData): StrategySolution {
  refuseRowNeeds(strategy, checked);
  refuseEstimate(checked);
  const source = momentsSource(strategy, checked, data.moments);
  const settings = settingsOf(strategy, checked, data, source.oracle.assets);
  const loadings =
    data.loadings === undefined ? undefined : loadingsOver(data.loadings, source.oracle.assets);
  const problem = problemOnMoments(
    { ...settings, loadings },
    source,
    data.moments,
    checked.objective.part.name,
  );
  const solution = withFactors(solve(checked, problem), problem, data.loadings);
  return levered(solution, strategy.sizing, data.rowsPerYear, () => volatilityIn(problem));
}

function volatilityIn({ moments, source }: ObjectiveProblem): RiskOracle {
  return source.oracle
    ? closedForm("volatility", moments as Moments)
    : scenarioOracle(source.scenarios, volatility());
}

function onScenarios(strategy: Strategy, checked: CheckedStrategy, data: AllocationData): StrategySolution {
  const cache = data.cache ?? new ScenarioCache(data.scenarios, { factors: data.factors });
  const temporary: { dispose(): void }[] = data.cache ? [] : [cache];
  try {
    const given = data.factors === undefined ? data.loadings : cache.loadings();
    const loadings =
      given === undefined ? undefined : loadingsOver(given, data.scenarios.assets, data.universe);
    if (checked.covariance) {
      const { problem, estimate } = onEstimate(strategy, checked, checked.covariance, {
        ...data,
        cache,
        loadings,
      });
      const solution = withFactors(solve(checked, problem), problem, given);
      refuseAbsent(solution, data.scenarios.assets);
      return levered(withEstimate(solution, estimate), strategy.sizing, data.rowsPerYear, () =>
        volatilityIn(problem),
      );
    }
    const { input, viewed } = inputOf(strategy, checked, data, cache, temporary);
    if (viewed?.status === "infeasible") {
      const unmet = {
        ...unmetViews(viewed, checked, input.scenarios),
        objectiveName: checked.objective.part.name,
      };
      return withModel(unmet, checked, input, data, cache);
    }
    const source = { scenarios: input.scenarios, measure: input.measure };
    const problem = { ...input, source, loadings, ...(data.universe && { universe: data.universe }) };
    const solution = withViews(withFactors(solve(checked, problem), problem, given), viewed);
    refuseAbsent(solution, data.scenarios.assets);
    // Sampling keeps no scenarios, so some are drawn for the volatility.
    return levered(withModel(solution, checked, input, data, cache), strategy.sizing, data.rowsPerYear, () =>
      input.sampling
        ? scenarioOracle(riskSourceOf(strategy, { cache, seed: data.seed }, solution).scenarios, volatility())
        : volatilityIn(problem),
    );
  } finally {
    for (const held of temporary) held.dispose();
  }
}

/** The problem on a covariance that is estimated from the rows. Assets that are not in the universe now are held at 0. */
function onEstimate(
  strategy: Strategy,
  checked: CheckedStrategy,
  options: CovarianceOptions,
  data: AllocationData & { readonly cache: ScenarioCache },
): { problem: ObjectiveProblem; estimate: CovarianceEstimate } {
  refuseRowNeeds(strategy, checked);
  if (data.stress) {
    const text = phrase`${mention("stress")} weighs scenarios, and ${mention("covariance")} alone draws none. Leave one out.`;
    throw inputError("needs-scenarios", text, { option: "stress" });
  }
  const { part } = checked.objective;
  const { assets } = data.scenarios;
  const { universe = assets, loadings } = data;
  const settings = settingsOf(strategy, checked, data, universe);
  const estimate = estimateFor(strategy, checked, options, data.cache);
  const absent = absentFrom(assets, universe, settings.mandate, part);
  const moments = momentsOver(estimate, absent.length > 0 ? universe : assets);
  const mandate = absent.length > 0 ? excluding(settings.mandate, absent) : settings.mandate;
  const source = momentsSource(strategy, checked, moments);
  return {
    problem: problemOnMoments({ ...settings, mandate, loadings }, source, moments, part.name),
    estimate,
  };
}

/** The assets that are not in the universe now, if the mandate may name them. */
function absentFrom(
  assets: readonly string[],
  universe: readonly string[],
  mandate: object,
  objective: ObjectiveDescriptor,
): string[] {
  const namesAssets = Object.keys(mandate).length > 0 && honours(objective, ["mandate", "constraints"]);
  if (universe.length === assets.length || !namesAssets) return [];
  const present = new Set(assets);
  return universe.filter((asset) => !present.has(asset));
}

/** The part of an objective's input that is the same for scenarios and for moments. */
export function settingsOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: Omit<AllocationData, "scenarios">,
  universe: readonly string[],
): Omit<ObjectiveInput, "scenarios" | "measure"> {
  const { objective } = checked;
  const search = searchOf(strategy, checked, data);
  const signed = allowsShorts(strategy.mandate);
  const holdings = data.holdings === undefined ? undefined : checkedHoldings(data.holdings, universe, signed);
  const mandate = withHoldings(strategy.mandate ?? {}, holdings);
  const parameters = withDefaults(objective.part.parameters, objective.parameters);
  return { parameters, mandate, holdings, search, ...riskFreeReturn(checked, data) };
}

/** What needs no model is checked first, since a fit may take seconds. */
function inputOf(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: AllocationData,
  cache: ScenarioCache,
  temporary: { dispose(): void }[],
): { input: ObjectiveInput; viewed?: ReturnType<typeof viewsOn> } {
  const { objective, measure } = checked;
  const { universe = data.scenarios.assets } = data;
  const input = { ...settingsOf(strategy, checked, data, universe), measure };
  const { mandate } = input;

  const sampling = inModel(() => samplingOf(strategy, checked, data, cache));
  if (sampling) return { input: { ...input, sampling, scenarios: data.scenarios } };
  const drawn = inModel(() => scenariosOf(strategy, checked, cache, data.seed));
  const viewed = withMandatePaths(() => viewsOn(drawn, strategy, checked, data));
  const scenarios = viewed?.status === "optimal" ? viewed.scenarios : drawn;
  const absent = absentFrom(scenarios.assets, universe, mandate, objective.part);
  if (absent.length === 0) return { input: { ...input, scenarios }, viewed };
  // They get empty columns, and a weight of at most 0.
  const wide = overAssets(scenarios, universe);
  temporary.push(wide);
  return { input: { ...input, scenarios: wide, mandate: excluding(mandate, absent) }, viewed };
}

/** A fit or a simulation that fails is put down to the model. */
export function inModel<Value>(make: () => Value): Value {
  try {
    return make();
  } catch (error) {
    if (isInputError(error)) error.path ??= ["model"];
    throw error;
  }
}

function solve({ objective }: CheckedStrategy, input: ObjectiveProblem): StrategySolution {
  return withMandatePaths(() => solutionOf(objective.part, input, objective.part.solve(input)));
}

/** The solvers give the path of bad input from the mandate. This makes it start from the strategy. */
export function withMandatePaths<Value>(run: () => Value): Value {
  try {
    return run();
  } catch (error) {
    if (isInputError(error) && error.path && Object.hasOwn(EXTENDED_MANDATE_FIELDS, error.path[0]))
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
    ...fittedCovariance(model, fit),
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

import type { DrawSettings } from "@riskbudget/core";
import { describeMeasure } from "@riskbudget/measures";
import { drawSettingsOf, type ModelSpecification } from "@riskbudget/models";
import type { ClassicalStrategy } from "@riskbudget/portfolios";
import {
  type CheckedStrategy,
  checkStrategy,
  DEFAULTS,
  honours,
  LOADED_BACKENDS,
  MODEL,
  OBJECTIVE,
  plainCopy,
  type Strategy,
} from "@riskbudget/strategies";
import type { StandingMandate } from "./given.ts";

/** How a strategy gets its scenarios on each date. */
export interface StrategySimulation extends DrawSettings {
  /** What is fitted to the window. */
  readonly model: ModelSpecification;
  /** The rows over which returns are compounded. */
  readonly horizon: number;
  /** Absent for the model historical, which draws nothing. */
  readonly scenarios?: number;
}

/** A strategy as plain data, with nothing left to defaults. Of a user's own function or objective, only the name is here. */
export type StudyStrategy = { readonly name: string } & (
  | { readonly kind: "function" }
  | {
      readonly kind: "classical";
      readonly strategy: ClassicalStrategy;
      readonly riskAversion?: number;
      readonly mandate: StandingMandate;
    }
  | {
      readonly kind: "risk-budget";
      readonly measure: string;
      /** Absent where the measure is taken over the window's returns as they are. */
      readonly simulation?: StrategySimulation;
      readonly mandate: StandingMandate;
      readonly tolerance?: number;
      readonly maxIterations?: number;
    }
);

/**
 * A strategy as a study holds it. Checkpoints and users' programs read the fields of `StudyStrategy`, so a strategy that
 * those can state has no others.
 * @internal
 */
export type Definition = StudyStrategy & {
  /** The whole strategy, where it says more than the other fields can. */
  readonly specification?: Strategy;
  /** Set if it names a part that the program registered, which only the calling thread knows. */
  readonly local?: true;
  /** Set for a function that may return any weights. */
  readonly signed?: boolean;
};

const CLASSICAL: Readonly<Record<ClassicalStrategy, true>> = { ew: true, gmv: true, mmv: true, msr: true };

export function definitionOf(name: string, given: Strategy): Definition {
  const checked = checkStrategy(given);
  const strategy = spelledOut(given, checked);
  const summary = summaryOf(name, strategy, checked);
  return {
    ...summary,
    ...(canonical(strategyOf(summary)) !== canonical(strategy) && { specification: strategy }),
    ...(usesRegisteredPart(strategy, checked) && { local: true }),
  };
}

/** What the results call a strategy that has no name. */
export function usualName(strategy: Strategy): string {
  const { objective, model, covariance, measure } = checkStrategy(strategy);
  if (objective.part.name !== DEFAULTS.objective) return objective.part.name;
  return `${covariance?.covariance ?? model?.part.name ?? "historical"}/${measure.name}`;
}

/** What `allocate` runs on each date. It is undefined for a user's function. @internal */
export function strategyOf(definition: Definition): Strategy | undefined {
  if (definition.specification) return definition.specification;
  if (definition.kind === "function") return undefined;
  const { mandate } = definition;
  if (definition.kind === "classical")
    return { objective: { name: definition.strategy, riskAversion: definition.riskAversion }, mandate };
  const { measure, simulation, tolerance, maxIterations } = definition;
  const model = simulation && {
    ...simulation.model,
    horizon: simulation.horizon,
    scenarios: simulation.scenarios,
    ...drawSettingsOf(simulation),
  };
  return { objective: { name: DEFAULTS.objective }, measure, model, mandate, tolerance, maxIterations };
}

/** Whether its choice depends on what it holds, so that its dates must be taken in their order. */
export function seesHoldings(definition: Definition): boolean {
  const strategy = strategyOf(definition);
  if (!strategy || definition.local || strategy.mandate?.turnover) return true;
  return checkStrategy(strategy).objective.part.takes?.includes("holdings") ?? false;
}

/** One form for all the ways to write the same strategy. */
function spelledOut(given: Strategy, { objective, measure, model, algorithm }: CheckedStrategy): Strategy {
  const { version: _, name: __, description: ___, demean: ____, ...settings } = given;
  const findsItsOwnCount = algorithm.part.stochastic || given.uncertainty?.precision !== undefined;
  const usual = model?.part.exhaustive || findsItsOwnCount ? undefined : DEFAULTS.scenarios;
  return plainCopy({
    ...settings,
    objective: { name: objective.part.name, ...objective.parameters },
    measure: honours(objective.part, ["measure"]) ? measure.name : undefined,
    model: model && {
      ...model.specification,
      horizon: model.horizon ?? DEFAULTS.horizon,
      scenarios: model.scenarios ?? usual,
      seed: model.seed,
      ...drawSettingsOf(model),
    },
    covariance: typeof given.covariance === "string" ? { name: given.covariance } : given.covariance,
    mandate: given.mandate ?? {},
  });
}

function summaryOf(name: string, strategy: Strategy, checked: CheckedStrategy): StudyStrategy {
  const { objective, model, measure, algorithm } = checked;
  const { turnover: _, ...mandate } = strategy.mandate ?? {};
  if (Object.hasOwn(CLASSICAL, objective.part.name)) {
    const classical = objective.part.name as ClassicalStrategy;
    return { name, kind: "classical", strategy: classical, ...objective.parameters, mandate };
  }
  if (objective.part.name !== DEFAULTS.objective) return { name, kind: "function" };
  const draws = algorithm.parameters.draws ?? algorithm.part.parameters?.draws?.default;
  const simulation = model && {
    model: model.specification,
    horizon: model.horizon ?? DEFAULTS.horizon,
    scenarios: model.part.exhaustive ? undefined : (model.scenarios ?? Number(draws ?? DEFAULTS.scenarios)),
    ...drawSettingsOf(model),
  };
  const { tolerance, maxIterations } = strategy;
  return plainCopy({
    name,
    kind: "risk-budget",
    measure: measure.name,
    simulation,
    mandate,
    tolerance,
    maxIterations,
  });
}

function usesRegisteredPart({ solver }: Strategy, { objective, model, measure }: CheckedStrategy): boolean {
  return (
    OBJECTIVE.registry.isRegistered(objective.part) ||
    (model !== undefined && MODEL.registry.isRegistered(model.part)) ||
    describeMeasure(measure.name).registered ||
    LOADED_BACKENDS.get(solver ?? DEFAULTS.solver)?.registered === true
  );
}

/** JSON with the keys in order, so that equal values give equal texts. */
export function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_, part) =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([first], [second]) => (first < second ? -1 : 1)))
      : part,
  );
}

/** How a strategy of any objective gets its scenarios, if it has a model. @internal */
export function simulationOf(definition: Definition): StrategySimulation | undefined {
  if (definition.kind === "risk-budget") return definition.simulation;
  const { model } = definition.specification ?? {};
  if (typeof model !== "object") return undefined;
  const {
    horizon = DEFAULTS.horizon,
    scenarios,
    seed: _,
    sampling: __,
    commonDraws: ___,
    ...specification
  } = model;
  return { model: specification, horizon, scenarios, ...drawSettingsOf(model) };
}

import type { Descriptor, Parameter } from "@riskbudget/core";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { ALGORITHM } from "./algorithms.ts";
import { choose, type Section } from "./choice.ts";
import { honours } from "./combinations.ts";
import { MODEL } from "./model.ts";
import { isMapping } from "./paths.ts";
import {
  DEFAULTS,
  RISK_FIELDS,
  SEARCH_FIELDS,
  SIMULATION_FIELDS,
  SIZING_FIELDS,
  type Strategy,
  UNCERTAINTY_FIELDS,
} from "./strategy.ts";

/** One value of a strategy, as a flag or a control sets it. @internal */
export interface Setting {
  /** Its own name, which is the last of `path`. */
  readonly name: string;
  readonly path: readonly [field: keyof Strategy] | readonly [field: keyof Strategy, inner: string];
  readonly parameter: Parameter;
  /** The names of the parts that take it, if it is a part's own. */
  readonly takenBy?: readonly string[];
}

/** @internal */
export type SettingGroup =
  "objective" | "risk" | "model" | "simulation" | "sizing" | "algorithm" | "search" | "uncertainty";

function fieldsOf(table: Readonly<Record<string, Parameter>>, field?: keyof Strategy): Setting[] {
  return Object.entries(table).map(([name, parameter]) => ({
    name,
    path: field ? [field, name] : [name as keyof Strategy],
    parameter,
  }));
}

/** Parts that have a parameter of the same name share its setting. */
function parametersOf({ field, registry }: Section<Descriptor>): Setting[] {
  const parts = registry.list();
  const all = Object.assign({}, ...parts.map(({ parameters }) => parameters));
  return fieldsOf(all, field).map((setting) => ({
    ...setting,
    takenBy: parts
      .filter(({ parameters = {} }) => Object.hasOwn(parameters, setting.name))
      .map(({ name }) => name),
  }));
}

/** Every setting of a strategy, but for its mandate and the names of its parts. @internal */
export function strategySettings(): Record<SettingGroup, Setting[]> {
  return {
    objective: parametersOf(OBJECTIVE),
    risk: fieldsOf(RISK_FIELDS),
    model: parametersOf(MODEL),
    simulation: fieldsOf(SIMULATION_FIELDS, "model"),
    sizing: fieldsOf(SIZING_FIELDS, "sizing"),
    algorithm: parametersOf(ALGORITHM),
    search: fieldsOf(SEARCH_FIELDS),
    uncertainty: fieldsOf(UNCERTAINTY_FIELDS, "uncertainty"),
  };
}

const PARTS: Readonly<Record<string, readonly [section: Section<Descriptor>, usual: string]>> = {
  objective: [OBJECTIVE, DEFAULTS.objective],
  model: [MODEL, "historical"],
  algorithm: [ALGORITHM, DEFAULTS.algorithm],
};

/** A field that holds others, as an object. A part that is left out is the usual one. @internal */
export function sectionOf(strategy: Strategy, field: keyof Strategy): Readonly<Record<string, unknown>> {
  const value = strategy[field];
  if (field === "covariance" && typeof value === "string") return { name: value };
  if (!Object.hasOwn(PARTS, field)) return isMapping(value) ? value : {};
  const [section, usual] = PARTS[field];
  // A part may be unknown here, where another program registered it.
  if (isMapping(value))
    return {
      ...value,
      name: section.registry.find(String(value.name).trim().toLowerCase())?.name ?? value.name,
    };
  const { part, parameters } = choose(section, (value as string | undefined) ?? usual);
  return { name: part.name, ...parameters };
}

/** The value at a path, or undefined if the strategy leaves it open. @internal */
export function settingAt(strategy: Strategy, [field, inner]: Setting["path"]): unknown {
  return inner === undefined || strategy[field] === undefined
    ? strategy[field]
    : sectionOf(strategy, field)[inner];
}

/** A copy of a strategy with one value set. @internal */
export function withSetting(strategy: Strategy, [field, inner]: Setting["path"], value: unknown): Strategy {
  return {
    ...strategy,
    [field]: inner === undefined ? value : { ...sectionOf(strategy, field), [inner]: value },
  };
}

/**
 * Where a setting that is given by its name alone goes. Of those that share a name, it is that of a part in use; a check
 * refuses any other, and says which parts take it. It is undefined for a seed where nothing is drawn.
 * @internal
 */
export function settingPath(strategy: Strategy, name: string): Setting["path"] | undefined {
  const chosen = (field: keyof Strategy): string => String(sectionOf(strategy, field).name);
  // A model's seed serves everything, and is refused with the model where the objective takes none.
  const takesModel = (): boolean => honours(OBJECTIVE.registry.get(chosen("objective")), ["model"]);
  if (name === "seed" && (strategy.model ?? strategy.uncertainty ?? !takesModel())) return ["model", "seed"];
  // With no model, the covariance is the strategy's own.
  if (name === "covariance" && strategy.model === undefined) return ["covariance"];
  if (name === "halfLife" && strategy.covariance !== undefined) return ["covariance", name];
  const candidates = Object.values(strategySettings()).flatMap((group) =>
    group.filter((one) => one.name === name),
  );
  const inUse = candidates.find(({ path: [field], takenBy }) =>
    takenBy
      ? takenBy.includes(chosen(field))
      : field === "uncertainty" && strategy.uncertainty && MODEL.registry.find(chosen("model"))?.exhaustive,
  );
  return (inUse ?? (name === "seed" ? undefined : candidates[0]))?.path;
}

import { InputError, quote } from "@riskbudget/core";
import { parseStrategy } from "@riskbudget/portfolios";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { choose, written } from "./choice.ts";
import { MODEL } from "./model.ts";
import type { Strategy } from "./strategy.ts";

const FIXED = /^\s*fixed(?:-weights)?:(.*)$/is;

/**
 * The strategy that a name stands for: an objective such as "gmv" or "mmv:2", "sdrp", "rpa95" and its kin,
 * MODEL/MEASURE, or OBJECTIVE/MODEL/MEASURE. A model draws 1,000 scenarios of 5 periods, as in the paper.
 */
export function strategyNamed(name: string): Strategy {
  // An asset's name may hold a slash or a colon.
  const [, weights] = (typeof name === "string" && FIXED.exec(name)) || [];
  if (weights !== undefined) return { objective: { name: "fixed", weights } };
  const [head, ...rest] = typeof name === "string" ? name.split("/") : [];
  if (rest.length > 0 && namesObjective(head)) return withObjective(name, head, rest);
  const objective =
    typeof name === "string" && OBJECTIVE.registry.find(name.split(":")[0].trim().toLowerCase());
  // The parser has its own words for a bad number after mmv, or for one after a name that takes none.
  const forParser = objective && name.includes(":") && (!objective.parameters || /^\s*mmv:/i.test(name));
  if (objective && !forParser) return { objective: written(choose(OBJECTIVE, name)) };
  const definition = parseStrategy(name);
  if (definition.kind === "classical")
    return { objective: { name: definition.strategy, riskAversion: definition.riskAversion } };
  const { measure, simulation } = definition;
  if (!simulation) return { measure };
  const { name: model, exhaustive } = MODEL.registry.get(simulation.model);
  const { horizon, scenarios } = simulation;
  return { measure, model: exhaustive ? { name: model, horizon: 1 } : { name: model, horizon, scenarios } };
}

/** The names in a list with commas. Those between fixed weights, as in "fixed:A=60%,B=40%,ew", part no strategies. @internal */
export function splitStrategies(list: string): string[] {
  const names: string[] = [];
  for (const piece of list.split(",").map((name) => name.trim())) {
    const continues = FIXED.test(names.at(-1) ?? "") && /=[^=a-z]+$/i.test(piece) && !FIXED.test(piece);
    names.push(continues ? `${names.pop()},${piece}` : piece);
  }
  return names;
}

/** A user's model may have been given the name of an objective, and keeps it. */
function namesObjective(head: string): boolean {
  const name = head.split(":")[0].trim().toLowerCase();
  return OBJECTIVE.registry.find(name) !== undefined && MODEL.registry.find(name) === undefined;
}

function withObjective(name: string, head: string, rest: readonly string[]): Strategy {
  const chosen = choose(OBJECTIVE, head);
  const refuse = (fault: string): InputError =>
    new InputError("invalid-strategy", `The strategy ${quote(name)} ${fault}.`);
  if (!chosen.part.takes?.includes("measure"))
    throw refuse(
      `names a model and a measure, but ${chosen.part.name} takes none. Write ${head.trim()} alone`,
    );
  if (rest.length < 2 || rest.some((part) => part.trim() === "") || namesObjective(rest[0]))
    throw refuse(`needs both a model and a measure, as in ${head.trim()}/historical/es:0.95`);
  const { model, measure } = strategyNamed(rest.join("/"));
  const objective = written(chosen);
  // The rows as they are need no model, so an objective that takes none can be given them.
  const isIdle = rest[0].trim().toLowerCase() === "historical" && !chosen.part.takes.includes("model");
  return isIdle ? { objective, measure } : { objective, measure, model };
}

import { parseStrategy } from "@riskbudget/portfolios";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { choose, written } from "./choice.ts";
import { MODEL } from "./model.ts";
import type { Strategy } from "./strategy.ts";

/**
 * The strategy that a name stands for: an objective such as "gmv" or "mmv:2", "sdrp", "rpa95" and its kin, or
 * MODEL/MEASURE. A model draws 1,000 scenarios of 5 periods, as in the paper.
 */
export function strategyNamed(name: string): Strategy {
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

import { checkDraws } from "@riskbudget/core";
import { checkStrategy, simulationOptions } from "@riskbudget/strategies";
import { strategyOf } from "../strategies/definition.ts";
import type { Plan } from "../study/plan.ts";

/**
 * Refuses a simulation that is above the limits on any machine. What depends on the machine is found by the task that
 * meets it, which may run elsewhere.
 */
export function refuseOversized({ study, market, rows }: Plan): void {
  const assets = rows.reduce((most, row) => Math.max(most, market.members(row).length), 0);
  for (const definition of study.strategies) {
    const strategy = strategyOf(definition);
    const model = strategy && checkStrategy(strategy).model;
    if (!model || model.part.exhaustive) continue;
    const { scenarios, horizon } = simulationOptions(model);
    checkDraws(scenarios, horizon, assets);
  }
}

import { isInputError } from "@riskbudget/core";
import { isComposite } from "@riskbudget/models";
import { simulationOf } from "../strategies/definition.ts";
import { admitSingly } from "../study/admission.ts";
import { DATES_PER_TASK, type Plan, planOf, rowsOf } from "../study/plan.ts";
import type { Study } from "../study/study.ts";
import type { Task } from "../tasks/executor.ts";

const same = (one: readonly number[], other: readonly number[]): boolean =>
  one.length === other.length && one.every((value, i) => value === other[i]);

/** Tells the tasks that meant something else under the rule of admission behind checkpoints of format 1. */
export function outdatedTasks(study: Study): (task: Task) => boolean {
  if (study.settings.universe === "fixed") return () => false;
  const [now, then] = [planOf(study), planThen(study)];
  if (!then) return () => true;
  return ({ lane, part }) => {
    const rows = rowsOf(now, part);
    if (!same(rows, rowsOf(then, part))) return true;
    // A chained task also carries its holdings on to the next one's first row.
    const endOf = (plan: Plan): number =>
      (plan.lanes[lane].chained ? plan.rows[(part + 1) * DATES_PER_TASK] : undefined) ??
      rows[rows.length - 1];
    const end = endOf(now);
    if (end !== endOf(then)) return true;
    for (let row = rows[0]; row <= end; row++)
      if (!same(now.market.members(row), then.market.members(row))) return true;
    return false;
  };
}

/** A run that the old rule would have refused left no tasks of its own. */
function planThen(study: Study): Plan | undefined {
  try {
    return planOf(study, admitSingly);
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Tells the tasks in which a DCC model now takes the composite likelihood, which no checkpoint of format 1 knew. */
export function refittedTasks(study: Study): (task: Task) => boolean {
  const plan = planOf(study);
  return ({ lane, part }) => {
    const simulation = simulationOf(study.strategies[plan.lanes[lane].strategies[0]]);
    if (!simulation?.model.name.startsWith("dcc-")) return false;
    return rowsOf(plan, part).some((row) => isComposite(simulation.model, plan.market.members(row).length));
  };
}

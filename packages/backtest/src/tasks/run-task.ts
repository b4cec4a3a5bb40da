import { checkOptions, InputError, type ModelFit, type OptionTable } from "@riskbudget/core";
import { ForecastLog } from "../realised/forecast-log.ts";
import type { AllocatingStrategy } from "../strategies/given.ts";
import { DATES_PER_TASK, type Plan, planOf, rowsOf } from "../study/plan.ts";
import { checkedStudy, type Study } from "../study/study.ts";
import { allocatorOf } from "./allocators.ts";
import { DecisionDate } from "./decision-date.ts";
import type { Position, Task, TaskResult } from "./executor.ts";
import { Trader } from "./trader.ts";

const STUDY: OptionTable<Study> = { history: true, settings: true, strategies: true };
const TASK: OptionTable<Task> = { id: true, lane: true, part: true, positions: true };

/** Users' functions, by their strategy's position in the study. */
export type Functions = readonly (AllocatingStrategy["weights"] | undefined)[];

/**
 * Makes the function that runs a study's tasks, for an executor to call where the work is done. The study and each
 * task are checked, so they may come from another process.
 */
export function taskRunner(study: Study): (task: Task) => TaskResult {
  checkOptions(study, STUDY, "A study");
  if (!Array.isArray(study.strategies))
    throw new InputError("invalid-task", "A study needs an array of strategies.");
  const plan = planOf(checkedStudy(study.history, study.settings, study.strategies));
  return (task) => runTask(plan, checkedTask(task, plan));
}

export const taskId = (lane: number, part: number): string => `${lane}-${part}`;

function checkedTask(task: Task, { lanes, parts, market }: Plan): Task {
  checkOptions(task, TASK, "A task");
  const { id, lane, part, positions } = task;
  const isIndex = (value: number, count: number): boolean =>
    Number.isInteger(value) && value >= 0 && value < count;
  const isVector = (values: unknown): boolean =>
    Array.isArray(values) && values.length === market.assets.length && values.every(Number.isFinite);
  const isPosition = (one: Position): boolean =>
    isVector(one?.weights) &&
    isVector(one.shares ?? one.weights) &&
    Number.isFinite(one.proceeds ?? 0) &&
    Array.isArray(one.orders ?? []) &&
    (one.orders ?? []).every((order) => isIndex(order?.row, market.rows) && isVector(order.weights));
  const known = isIndex(lane, lanes.length) && isIndex(part, parts) && id === taskId(lane, part);
  const continues = known && lanes[lane].chained && part > 0;
  const placed = continues
    ? Array.isArray(positions) &&
      positions.length === lanes[lane].strategies.length &&
      positions.every(isPosition)
    : positions === undefined;
  if (known && placed) return task;
  throw new InputError("invalid-task", "The task is not one of this study's.");
}

export function runTask(plan: Plan, task: Task, functions: Functions = []): TaskResult {
  const { study, market } = plan;
  const lane = plan.lanes[task.lane];
  const allocators = lane.strategies.map((index) =>
    allocatorOf(study.strategies[index], market, functions[index]),
  );
  const traders = allocators.map(
    (allocator, k) => new Trader(allocator, market, study.settings, task.positions?.[k]),
  );
  const logs = lane.strategies.map(
    (index, k) => new ForecastLog(plan, study.strategies[index], allocators[k]),
  );
  let fit: ModelFit | undefined;
  for (const [k, row] of rowsOf(plan, task.part).entries()) {
    const date = new DecisionDate(plan, row, fit);
    for (const [i, trader] of traders.entries()) {
      trader.decide(date);
      logs[i].add(date, trader.chosen);
    }
    date.dispose();
    const next = plan.rows[task.part * DATES_PER_TASK + k + 1] ?? row;
    fit = market.members(next) === market.members(row) ? date.fit : undefined;
    if (lane.chained) for (const trader of traders) trader.advance(row, next);
  }
  return {
    id: task.id,
    strategies: traders.map(({ record }, k) => ({ ...record, forecasts: logs[k].entries })),
    ...(lane.chained && { positions: traders.map(({ position }) => position) }),
  };
}

import { sectionOf } from "@riskbudget/strategies";
import { canonical, type Definition, seesHoldings, strategyOf } from "../strategies/definition.ts";
import { type Admission, admitTogether } from "./admission.ts";
import { Market } from "./market.ts";
import { decisionRows } from "./schedule.ts";
import { driftThreshold, type Study } from "./study.ts";

/** Warm starts end with a task, so changing this changes the last digits of results. */
export const DATES_PER_TASK = 64;

/** Strategies that are worked out together, because they share a model or need none. */
export interface Lane {
  /** Positions in the study's strategies. */
  readonly strategies: readonly number[];
  /** Set where a decision depends on the holdings, so that each task waits for those of the one before. */
  readonly chained: boolean;
  /** Set for users' functions and registered parts, which cannot leave the calling thread. */
  readonly local: boolean;
}

/** How a study is cut into tasks. It follows from the study alone, so every thread and machine makes the same one. */
export interface Plan {
  readonly study: Study;
  readonly market: Market;
  readonly rows: readonly number[];
  readonly lanes: readonly Lane[];
  /** The number of tasks in each lane. */
  readonly parts: number;
}

export function planOf(study: Study, admit: Admission = admitTogether): Plan {
  const market = new Market(study, admit);
  const rows = decisionRows(market, study.settings);
  const drifts = driftThreshold(study.settings) !== undefined;
  const keys = study.strategies.map(laneKey);
  const lanes = Array.from(new Set(keys), (key): Lane => {
    const strategies = Array.from(keys.keys()).filter((index) => keys[index] === key);
    const first: Definition = study.strategies[strategies[0]];
    return { strategies, chained: drifts || seesHoldings(first), local: isLocal(first) };
  });
  return { study, market, rows, lanes, parts: Math.ceil(rows.length / DATES_PER_TASK) };
}

/** Whether a strategy runs the user's own code. @internal */
export const isLocal = (definition: Definition): boolean =>
  definition.local ?? strategyOf(definition) === undefined;

/** Checkpoints name tasks by their lane, so strategies that 0.1.0 could run must keep the lanes that it gave them. */
function laneKey(definition: Definition): string | undefined {
  const strategy = strategyOf(definition);
  if (!strategy) return "function";
  const {
    horizon: _,
    scenarios: __,
    seed: ___,
    sampling: ____,
    commonDraws: _____,
    ...model
  } = strategy.model ? sectionOf(strategy, "model") : {};
  return canonical([model, seesHoldings(definition), isLocal(definition)]);
}

/** The decision rows of one task. */
export function rowsOf({ rows }: Plan, part: number): readonly number[] {
  return rows.slice(part * DATES_PER_TASK, (part + 1) * DATES_PER_TASK);
}

import { type Diagnostic, failure } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { Dealer } from "../dealer.ts";
import { earn, isLevered } from "../holdings.ts";
import type { StudyStrategy } from "../strategies/definition.ts";
import type { Plan } from "../study/plan.ts";
import type { Decision, StrategyDecisions } from "../tasks/executor.ts";
import { WarningLog } from "../tasks/warning-log.ts";
import type { CalendarYear } from "./calendar-years.ts";
import { meanShrinkage } from "./covariance.ts";
import { exposureOf } from "./exposure.ts";
import { meanSplit } from "./factors.ts";
import type { Failure, StrategyResult } from "./result.ts";
import { riskFreeReturnsOf } from "./risk-free.ts";
import { downsideOf, statisticsOf } from "./statistics.ts";

/** Walks a strategy's decisions through the returns. `given` are its tasks' results, in the order of the dates. */
export function account(
  plan: Plan,
  definition: StudyStrategy,
  given: readonly StrategyDecisions[],
  years: readonly CalendarYear[],
): StrategyResult {
  const { settings } = plan.study;
  const dateAfter = (row: number): string => plan.market.label(row + 1);
  const { ruin, rebalances, ...series } = walk(
    plan,
    given.flatMap((part) => part.decisions),
  );
  const lived = ruin === undefined ? series.returns.length : ruin + 1;
  const parts = ruin === undefined ? given : upTo(plan, given, plan.rows[0] + ruin);
  const decisions = parts.flatMap((part) => part.decisions);
  const failures = decisions.flatMap((decision, k): Failure[] =>
    decision && "reason" in decision ? [{ date: dateAfter(plan.rows[k]), ...decision }] : [],
  );
  const riskFree = riskFreeReturnsOf(plan);
  const width = plan.market.assets.length;
  const log = WarningLog.of(parts.flatMap(({ notes }) => notes));
  return {
    name: definition.name,
    definition,
    ...series,
    ...(ruin !== undefined && { ruined: dateAfter(plan.rows[0] + ruin) }),
    statistics: {
      ...statisticsOf(
        series.returns.subarray(0, lived),
        years.map((year) => yearUpTo(year, lived)),
        settings.rowsPerYear,
        riskFree,
      ),
      turnover: (sum(series.turnover) * settings.rowsPerYear) / lived,
      ...downsideOf(series.returns.subarray(0, lived), settings.rowsPerYear, riskFree),
      rebalances,
    },
    ...exposureOf(definition, series.weights.subarray(0, lived * width), width),
    ...meanSplit(plan.study.history, parts),
    ...meanShrinkage(parts),
    failures,
    unconverged: parts.flatMap(({ unconverged }) => unconverged.map(dateAfter)),
    warnings: log.entries.map(({ message, rows }) => ({
      message,
      count: rows.length,
      firstDate: dateAfter(rows[0]),
      lastDate: dateAfter(rows[rows.length - 1]),
    })),
    diagnostics: [
      ...log.entries.map(({ diagnostic }) => diagnostic),
      ...parts.flatMap(causesOf).map((cause, k) => ({ ...cause, rows: [failures[k].date] })),
    ],
  };
}

/** What was decided up to a row. Tasks cannot know of a ruin, so they go on deciding after it. */
function upTo({ rows }: Plan, parts: readonly StrategyDecisions[], last: number): StrategyDecisions[] {
  const isBefore = (row: number): boolean => row <= last;
  let next = 0;
  return parts.map(({ decisions, unconverged, notes, causes }) => ({
    decisions: decisions.filter(() => isBefore(rows[next++])),
    unconverged: unconverged.filter(isBefore),
    notes: notes
      .map((note) => ({ ...note, rows: note.rows.filter(isBefore) }))
      .filter((note) => note.rows.length > 0),
    causes,
  }));
}

/** A year that a ruin cuts short has no Sharpe ratio. */
function yearUpTo(year: CalendarYear, end: number): CalendarYear {
  if (year.end <= end) return year;
  return { ...year, end: Math.max(year.first, end), tooShort: true };
}

/**
 * A trade costs c·Σ|new − drifted| of wealth, which is paid before the next return is earned. Levered holdings that lose
 * all of the wealth end the walk: `ruin` is that period, and every series is 0 after it.
 */
function walk(
  { market, rows, study }: Plan,
  decisions: readonly Decision[],
): Pick<StrategyResult, "weights" | "returns" | "wealth" | "turnover"> & {
  rebalances: number;
  ruin?: number;
} {
  const periods = market.rows - 1 - rows[0];
  const held = new Float64Array(market.assets.length);
  const weights = new Float64Array(periods * held.length);
  const [returns, wealth, turnover] = [0, 0, 0].map(() => new Float64Array(periods));
  const dealer = new Dealer(market, study.settings);
  for (let period = 0, next = 0, value = 1; period < periods; period++) {
    const row = rows[0] + period;
    dealer.open(held, row);
    const decision = rows[next] === row ? decisions[next++] : null;
    if (decision && !("reason" in decision)) dealer.order(held, row, decision);
    weights.set(held, period * held.length);
    // The sale of levered holdings that have nearly lost everything can cost more than is left.
    const levered = isLevered(held) || dealer.cost >= 1;
    const gross = earn(held, market, row + 1);
    turnover[period] = dealer.traded;
    returns[period] = gross - dealer.cost * (1 + gross);
    if (levered && returns[period] <= -1) {
      returns[period] = -1;
      return { weights, returns, wealth, turnover, rebalances: dealer.trades, ruin: period };
    }
    value *= 1 + returns[period];
    wealth[period] = value;
  }
  return { weights, returns, wealth, turnover, rebalances: dealer.trades };
}

/** One for each failure. Where a task has no causes, the reason serves as the code. */
function causesOf({ decisions, causes = [] }: StrategyDecisions): Diagnostic[] {
  const failures = decisions.filter((decision) => decision !== null && "reason" in decision);
  return failures.map(({ reason, message }, k) => causes[k] ?? failure(reason, message));
}

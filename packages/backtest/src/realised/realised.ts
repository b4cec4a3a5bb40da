import type { CalendarYear } from "../results/calendar-years.ts";
import type { StrategyResult } from "../results/result.ts";
import type { Plan } from "../study/plan.ts";
import type { StrategyDecisions } from "../tasks/executor.ts";
import { forecastCheck } from "./forecast-check.ts";
import { realisedRisk } from "./realised-risk.ts";

/** A strategy's result, with how its budgets and its forecasts held. `parts` are its tasks' results. */
export function withRealised(
  plan: Plan,
  strategy: StrategyResult,
  parts: readonly StrategyDecisions[],
  years: readonly CalendarYear[],
): StrategyResult {
  const forecasts = forecastCheck(plan, strategy, parts);
  return { ...strategy, realised: realisedRisk(plan, strategy, years), ...(forecasts && { forecasts }) };
}

/** The same for JSON, where forecasts that were not kept are null. */
export function realisedToJson(
  { realised, forecasts, sharpeDifference }: StrategyResult,
  withSeries: boolean,
): Record<string, unknown> {
  const { series, ...summary } = forecasts ?? {};
  return {
    ...(realised && {
      realised,
      forecasts: forecasts ? { ...summary, ...(withSeries && { series }) } : null,
    }),
    ...(sharpeDifference && { sharpeDifference }),
  };
}

import { diagnosed, diagnosticsOf, type Scenarios } from "@riskbudget/core";
import {
  type AppliedViews,
  applyViews,
  isAnnual,
  type ViewConflict,
  type ViewSummary,
} from "@riskbudget/portfolios";
import type { CheckedStrategy } from "../strategy/check.ts";
import { plainCopy } from "../strategy/plain.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";
import type { AllocationData } from "./data.ts";
import type { StrategyConflict } from "./solution.ts";
import { requiredYear } from "./year.ts";

/** The rows that the scenarios came from, whose dates give the year unless it is given. */
type Dated = Pick<AllocationData, "scenarios" | "rowsPerYear">;

/** A chart or a drift rule asks again for the scenarios of a solve. */
const last = new WeakMap<Scenarios, { key: string; result: AppliedViews | ViewConflict }>();

/** @internal */
export const hasAnnualView = ({ views = [] }: Strategy): boolean => views.some(isAnnual);

/** A strategy's scenarios under its views, if it has any. @internal */
export function viewsOn(
  scenarios: Scenarios,
  strategy: Strategy,
  { model }: Pick<CheckedStrategy, "model">,
  data: Dated,
): AppliedViews | ViewConflict | undefined {
  const { views, mandate } = strategy;
  if (!views?.length) return undefined;
  const periodsPerYear = hasAnnualView(strategy)
    ? requiredYear("views", data) / (model?.horizon ?? DEFAULTS.horizon)
    : undefined;
  const options = { groups: mandate?.groups, periodsPerYear };
  const key = JSON.stringify([views, plainCopy(options)]);
  const known = last.get(scenarios);
  if (known?.key === key) return known.result;
  const result = applyViews(scenarios, views, options);
  last.set(scenarios, { key, result });
  return result;
}

/** @internal */
export function viewSummary({
  outcomes,
  relativeEntropy,
  effectiveScenarios,
  priorEffectiveScenarios,
}: AppliedViews): ViewSummary {
  return {
    outcomes: outcomes.map((one) => ({ ...one })),
    relativeEntropy,
    effectiveScenarios,
    priorEffectiveScenarios,
  };
}

/** Adds what the views did, and the doubts about them. */
export function withViews<Result extends Parameters<typeof diagnosticsOf>[0]>(
  result: Result,
  applied: AppliedViews | undefined,
): Result {
  if (!applied) return result;
  return {
    ...result,
    views: viewSummary(applied),
    ...diagnosed([...applied.diagnostics, ...diagnosticsOf(result)]),
  };
}

/** The result where the views cannot be met. */
export function unmetViews(
  conflict: ViewConflict,
  { measure }: CheckedStrategy,
  { assets }: Scenarios,
): Omit<StrategyConflict, "objectiveName"> {
  return { ...conflict, assets, measure: measure.name, iterations: 0 };
}

import { countYear, inputError, interestOver, mention, phrase } from "@riskbudget/core";
import type { CheckedStrategy } from "../strategy/check.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";
import type { AllocationData } from "./data.ts";

const ISO_DATE = /^\d{4}-\d\d(-\d\d([T ]\d\d:\d\d[\d:.]*)?)?$/;

/** The rows in a year, if the labels are dates. Where rows were `thinned` out, each that is left still spans one period. @internal */
export function countedFrom(labels: readonly string[] | undefined, thinned = false): number | undefined {
  if (!labels?.every((label) => ISO_DATE.test(label))) return undefined;
  const times = Float64Array.from(labels, (label) => Date.parse(label.length > 10 ? `${label}Z` : label));
  const inOrder = times.every((time, i) => i === 0 || time > times[i - 1]);
  const count = inOrder ? countYear(times) : undefined;
  return count && (thinned ? Math.max(count.nominal, count.rowsPerYear) : count.rowsPerYear);
}

/** The rows in a year, where an annual figure needs them: as given, or else as the rows' dates show. */
export function rowsPerYearFor(
  { sizing }: Strategy,
  { objective }: CheckedStrategy,
  data: Partial<AllocationData>,
): number | undefined {
  const usesRate = objective.part.usesRiskFree && data.riskFree;
  const option = sizing?.targetVolatility !== undefined ? "targetVolatility" : usesRate && "riskFree";
  return option ? requiredYear(option, data) : undefined;
}

/** The same, for an `option` that is known to need them. */
export function requiredYear(option: string, data: Partial<AllocationData>): number {
  const rows = data.rowsPerYear ?? countedFrom(data.scenarios?.labels);
  if (rows !== undefined) return rows;
  throw unknownYear(option);
}

/** @internal */
export function unknownYear(option: string): Error {
  return inputError(
    "unknown-year",
    phrase`${mention(option)} is annual, but the data have no dates to show how many of their periods make a year. ${mention("rowsPerYear", undefined, "Give")}, such as 252 for trading days or 1 for annual figures.`,
    { option: "rowsPerYear" },
  );
}

/** What cash earns over the period of one scenario, for an objective that asks. */
export function riskFreeReturn(
  { objective, model }: CheckedStrategy,
  { riskFree, rowsPerYear }: Pick<AllocationData, "riskFree" | "rowsPerYear">,
): { riskFree?: number } {
  if (!objective.part.usesRiskFree || !riskFree || !rowsPerYear) return {};
  return { riskFree: interestOver((model?.horizon ?? DEFAULTS.horizon) / rowsPerYear, riskFree) };
}

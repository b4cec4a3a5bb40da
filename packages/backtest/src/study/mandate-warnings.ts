import { joinWords, printable } from "@riskbudget/core";
import type { StandingMandate, StrategySettings } from "../options.ts";
import type { StudyStrategy } from "./strategies.ts";

const CONSTRAINTS: readonly (keyof StandingMandate)[] = [
  "minWeight",
  "maxWeight",
  "constraints",
  "minReturn",
];

/** A strategy's own mandate replaces the whole of the backtest's, which is easy to take for adding to it. */
export function replacedMandates(
  resolved: readonly StudyStrategy[],
  { mandate: shared }: StrategySettings,
): string[] {
  return resolved.flatMap((strategy) => {
    if (strategy.kind === "function") return [];
    const lost = CONSTRAINTS.filter(
      (part) => shared?.[part] !== undefined && strategy.mandate[part] === undefined,
    );
    if (lost.length === 0) return [];
    return `${printable(strategy.name)} has a mandate of its own, so it is not held to the backtest's ${joinWords(lost)}. If it should be, repeat that in its mandate.`;
  });
}

/** A minimum return is over one scenario, so the same number asks less of a strategy that looks further ahead. */
export function horizonWarnings(strategies: readonly StudyStrategy[]): string[] {
  const names = strategies
    .filter(
      (one) =>
        one.kind === "risk-budget" &&
        one.mandate.minReturn !== undefined &&
        (one.simulation?.horizon ?? 1) > 1,
    )
    .map(({ name }) => printable(name));
  if (names.length === 0) return [];
  return [
    `For ${joinWords(names)} the minimum return is over the whole horizon, not over one row. To have it per row, set the horizon to 1.`,
  ];
}

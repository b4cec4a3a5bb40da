import { inputError, mention, phrase } from "@riskbudget/core";
import { checkViews } from "@riskbudget/portfolios";
import { checkStrategy, type Strategy } from "@riskbudget/strategies";
import type { Resolved } from "./warnings.ts";

/** Whether its weights are the same however the scenarios are weighed. */
export const isBlind = ({ objective }: Strategy): boolean =>
  ["ew", "fixed"].includes(checkStrategy({ objective }).objective.part.name);

/** Adds a backtest's views to those of each strategy whose weights depend on the scenarios. */
export function withSharedViews(
  resolved: readonly Resolved[],
  views: readonly string[] | undefined,
): readonly Resolved[] {
  if (views !== undefined) checkViews(views);
  if (!views?.length) return resolved;
  const viewed = resolved.map((one) => {
    const { strategy } = one;
    if (!strategy || isBlind(strategy)) return one;
    return { ...one, strategy: { ...strategy, views: [...(strategy.views ?? []), ...views] } };
  });
  if (viewed.some((one, k) => one !== resolved[k])) return viewed;
  throw inputError(
    "invalid-option",
    phrase`None of these strategies has weights that ${mention("views")} could move. Leave it out.`,
  );
}

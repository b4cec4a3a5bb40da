import type { Mandate } from "@riskbudget/core";
import { addScaled, normalised } from "@riskbudget/numerics";
import { resolveBudgets, resolveGroups, shareOut } from "@riskbudget/portfolios";
import { hasFactorBudgets, leftOutBy } from "@riskbudget/strategies";
import { type Definition, strategyOf } from "../strategies/definition.ts";
import type { Market } from "../study/market.ts";
import { unlessRefused } from "./unless-refused.ts";

/** What a strategy's mandate says of the assets' shares of the risk. */
export interface Budgeting {
  /** The positions of each group's members. */
  readonly groups: ReadonlyMap<string, readonly number[]>;
  /** Each asset's mean budget over the market's rows from `first` to before `end`, if it has one. */
  meanBudgets(first: number, end: number): Float64Array | undefined;
}

export function budgetingOf(definition: Definition, market: Market): Budgeting {
  const { assets } = market;
  const mandate = strategyOf(definition)?.mandate ?? {};
  const groups = unlessRefused(() => resolveGroups(mandate.groups, assets)) ?? new Map();
  const sleeves =
    definition.kind === "risk-budget" && !hasFactorBudgets(mandate)
      ? unlessRefused(() => resolveBudgets(mandate as Mandate, assets, groups))
      : undefined;
  const leftOut = new Set(leftOutBy(mandate, assets));
  return {
    groups,
    meanBudgets(first, end) {
      if (!sleeves) return undefined;
      const rows = new Map<readonly number[], number>();
      for (let row = first; row < end; row++)
        rows.set(market.members(row), (rows.get(market.members(row)) ?? 0) + 1);
      const total = new Float64Array(assets.length);
      for (const [members, count] of rows) {
        const held = new Set(members.filter((asset) => !leftOut.has(assets[asset])));
        const budgets = shareOut(sleeves, assets.length, (asset) => held.has(asset));
        if (budgets.some((budget) => budget > 0)) addScaled(total, count, normalised(budgets));
      }
      return total.some((budget) => budget > 0) ? normalised(total) : undefined;
    },
  };
}

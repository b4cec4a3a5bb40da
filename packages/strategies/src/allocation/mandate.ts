import {
  type ByName,
  checkedAmounts,
  inAssetOrder,
  inputError,
  listNames,
  type Mandate,
  mention,
  phrase,
} from "@riskbudget/core";
import { allowsShorts } from "../strategy/mandate-fields.ts";
import { isMapping } from "../strategy/paths.ts";
import type { StrategyMandate } from "../strategy/strategy.ts";
import type { StrategySolution } from "./solution.ts";

/** A weight for every asset, which is 0 for those that are not named. Only `signed` ones may be negative. */
export function checkedHoldings(
  holdings: ByName,
  assets: readonly string[],
  signed: boolean,
): Map<string, number> {
  const given = inAssetOrder(holdings, assets, "the holdings").map((holding) => holding ?? 0);
  const weights = signed ? given : checkedAmounts(given, assets, "holding");
  return new Map(assets.map((asset, i) => [asset, weights[i]]));
}

/** The mandate, with its turnover limit measured from the holdings. */
export function withHoldings(mandate: StrategyMandate, holdings: ByName | undefined): Mandate {
  const { turnover } = mandate;
  if (!isMapping(turnover) || (turnover.holdings === undefined) !== (holdings === undefined))
    return (
      holdings && isMapping(turnover) ? { ...mandate, turnover: { ...turnover, holdings } } : mandate
    ) as Mandate;
  const text =
    holdings === undefined
      ? phrase`The turnover limit is measured from the weights held now. ${mention("holdings", undefined, "Give")}.`
      : phrase`The turnover limit has holdings of its own, and others are given beside the strategy. Give them in one place.`;
  throw inputError("invalid-option", text, { option: "holdings", path: ["mandate", "turnover"] });
}

/** The mandate, with a constraint that keeps each of the assets out of the portfolio. */
export function excluding(mandate: Mandate, assets: readonly string[]): Mandate {
  const limits = allowsShorts(mandate) ? { min: 0, max: 0 } : { max: 0 };
  const exclusions = assets.map((asset) => ({
    name: `${asset} is not in the universe`,
    terms: new Map([[asset, 1]]),
    ...limits,
  }));
  return { ...mandate, constraints: [...(mandate.constraints ?? []), ...exclusions] };
}

/** An objective of the user's may have passed over the constraints that keep absent assets out. */
export function refuseAbsent(solution: StrategySolution, present: readonly string[]): void {
  if (!("weights" in solution) || solution.assets.length === present.length) return;
  const allowed = new Set(present);
  const held = solution.assets.filter(
    (asset, i) => Math.abs(solution.weights[i]) > 1e-9 && !allowed.has(asset),
  );
  if (held.length === 0) return;
  const message = `The objective ${solution.objectiveName} holds ${listNames(held)}, which the mandate keeps out of the universe.`;
  throw inputError("invalid-weights", message, { assets: held });
}

/** Those of the assets that a budget, a group's budget or a maximum weight of 0 leaves out. A solve checks the mandate. @internal */
export function leftOutBy(mandate: StrategyMandate, assets: readonly string[]): string[] {
  const { budgets, groups, groupBudgets } = mandate;
  // With shorts, a maximum of 0 only keeps an asset from being held long.
  const maxWeight = allowsShorts(mandate) ? undefined : mandate.maxWeight;
  const entries = (values: unknown): [string, unknown][] =>
    values instanceof Map ? Array.from(values) : isMapping(values) ? Object.entries(values) : [];
  const zeros = (values: unknown): string[] =>
    entries(values).flatMap(([name, value]) => (value === 0 ? name : []));
  const members = new Map(entries(groups));
  const exceptions =
    isMapping(maxWeight) && typeof maxWeight.except === "object" ? maxWeight.except : maxWeight;
  const named = new Set([
    ...zeros(budgets),
    ...zeros(groupBudgets).flatMap((name) => members.get(name) ?? name),
    ...zeros(exceptions),
  ]);
  const leftOut = assets.filter((asset) => named.has(asset));
  return leftOut.length < assets.length ? leftOut : [];
}

import {
  type ByName,
  checkedAmounts,
  checkedBudgets,
  entriesByName,
  InputError,
  inAssetOrder,
  inputError,
  listNames,
  mention,
  phrase,
  quote,
  suggestion,
} from "@riskbudget/core";
import { type Groups, namesOf, refuseGroups } from "./groups.ts";
import type { Mandate } from "./mandate.ts";
import { within } from "./within.ts";

/** A budget, and the assets that split it in given proportions. */
export interface Sleeve {
  readonly budget: number;
  readonly members: readonly number[];
  readonly split: readonly number[];
}

/** The mandate's budgets: one sleeve of all assets, or one for each group budget. @internal */
export function resolveBudgets(mandate: Mandate, assets: readonly string[], groups: Groups): Sleeve[] {
  const { budgets, groupBudgets } = mandate;
  const given = within(["budgets"], () => {
    if (budgets === undefined) return undefined;
    refuseGroups(
      budgets,
      groups,
      "the budgets",
      () => phrase`Give it a group budget (${mention("groupBudgets")}).`,
    );
    const ordered = inAssetOrder(budgets, assets, "the budgets");
    checkedAmounts(
      ordered.map((budget) => budget ?? 0),
      assets,
      "budget",
    );
    return ordered;
  });
  const sleeve = (budget: number, members: readonly number[], optional: boolean): Sleeve =>
    within(["budgets"], () => {
      const names = members.map((i) => assets[i]);
      const split = members.map((i) => given?.[i]);
      const lacking = names.filter((_, k) => split[k] === undefined);
      if (!given || (optional && lacking.length === names.length))
        return { budget, members, split: members.map(() => 1) };
      if (lacking.length > 0)
        throw missingBudget(lacking, optional ? "every member of a group one, or none" : "every asset one");
      if (budget > 0 && split.every((part) => part === 0)) {
        throw inputError(
          "invalid-budget",
          `The budgets of ${listNames(names)} are all 0. At least one must be positive.`,
          { assets: names },
        );
      }
      return { budget, members, split: split as number[] };
    });
  if (groupBudgets === undefined) return [sleeve(1, Array.from(assets.keys()), false)];
  const parts = within(["groupBudgets"], () => partition(groupBudgets, assets, groups));
  return parts.map(({ budget, members }) => sleeve(budget, members, true));
}

function missingBudget(assets: readonly string[], advice: string): InputError {
  return inputError(
    "missing-budget",
    `There is no budget for ${listNames(assets)}. Give ${advice}; a budget of 0 leaves an asset out.`,
    { assets },
  );
}

function partition(groupBudgets: ByName, assets: readonly string[], groups: Groups): Omit<Sleeve, "split">[] {
  const names = namesOf(assets, groups);
  const entries = entriesByName(groupBudgets, "the group budgets");
  const owners = new Map<number, string>();
  const parts = entries.map(([name, budget]) => {
    const members = names.get(name);
    if (!members) {
      throw new InputError(
        "unknown-group",
        `Unknown group ${quote(name)} in the group budgets. ${suggestion(name, [...groups.keys(), ...assets])}`,
      );
    }
    for (const i of members) {
      const owner = owners.get(i);
      if (owner !== undefined) {
        throw inputError(
          "invalid-group",
          `${quote(assets[i])} would get a budget from both ${quote(owner)} and ${quote(name)}. Groups with budgets must not overlap.`,
          { assets: [assets[i]] },
        );
      }
      owners.set(i, name);
    }
    return { budget, members };
  });
  const lacking = assets.filter((_, i) => !owners.has(i));
  if (lacking.length > 0)
    throw missingBudget(lacking, "each a group with a budget, or a group budget of its own");
  checkedBudgets(
    entries.map(([, budget]) => budget),
    entries.map(([name]) => name),
  );
  return parts;
}

/** Each asset's budget, in no particular scale. What an asset that is not `held` would get stays within its sleeve. @internal */
export function shareOut(
  sleeves: readonly Sleeve[],
  assets: number,
  held: (asset: number) => boolean,
): Float64Array {
  const budgets = new Float64Array(assets);
  for (const { budget, members, split } of sleeves) {
    const total = sleeves.length === 1 ? 1 : members.reduce((sum, i, k) => sum + (held(i) ? split[k] : 0), 0);
    for (const [k, i] of members.entries())
      if (held(i) && split[k] > 0) budgets[i] = (budget * split[k]) / total;
  }
  return budgets;
}

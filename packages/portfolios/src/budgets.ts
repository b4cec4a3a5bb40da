import { type ByName, InputError, inAssetOrder, listNames } from "@riskbudget/core";

/** Budgets by name, in the order of the assets. Every asset needs one, so that none is left out by oversight. */
export function budgetsInOrder(budgets: ByName | undefined, assets: readonly string[]): number[] | undefined {
  if (budgets === undefined) return undefined;
  const ordered = inAssetOrder(budgets, assets, "the budgets");
  const lacking = assets.filter((_, i) => ordered[i] === undefined);
  if (lacking.length > 0) {
    throw new InputError(
      "missing-budget",
      `There is no budget for ${listNames(lacking)}. Give every asset one; a budget of 0 leaves an asset out.`,
    );
  }
  return ordered as number[];
}

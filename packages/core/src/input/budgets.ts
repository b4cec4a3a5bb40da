import { normalised } from "@riskbudget/numerics";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { quote, show } from "../messages/text.ts";

/** A copy of one number per asset, each finite and at least 0. `what` names one of them, as in "budget". @internal */
export function checkedAmounts(
  values: ArrayLike<number>,
  assets: readonly string[],
  what: string,
): Float64Array {
  if (values?.length !== assets.length) {
    throw new InputError(
      "wrong-length",
      `Give one ${what} for each of the ${assets.length} assets, not ${values?.length ?? show(values)}.`,
    );
  }
  for (const [i, asset] of assets.entries()) {
    if (Number.isFinite(values[i]) && values[i] >= 0) continue;
    const code = `invalid-${what.replaceAll(" ", "-")}`;
    throw inputError(
      code,
      `The ${what} of ${quote(asset)} is ${show(values[i])}. Give a number of 0 or more.`,
      { assets: [asset] },
    );
  }
  return Float64Array.from(values);
}

/** Budgets in any scale, checked and scaled to add up to 1. The default is equal budgets. @internal */
export function checkedBudgets(
  budgets: ArrayLike<number> | undefined,
  assets: readonly string[],
): Float64Array {
  if (budgets === undefined) return new Float64Array(assets.length).fill(1 / assets.length);
  const amounts = checkedAmounts(budgets, assets, "budget");
  const largest = amounts.reduce((most, value) => Math.max(most, value), 0);
  if (largest === 0)
    throw inputError("invalid-budget", "Every budget is 0. At least one must be positive.", {
      option: "budgets",
    });
  // A power of two scales exactly, and keeps the sum from overflowing.
  return normalised(largest > 1e300 ? amounts.map((value) => value * 2 ** -64) : amounts);
}

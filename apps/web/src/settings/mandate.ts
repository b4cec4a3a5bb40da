import { quote } from "@riskbudget/core";
import { allowsShorts, DEFAULTS, honours, OBJECTIVE } from "@riskbudget/strategies";
import type { PageMandate } from "../work/protocol.ts";
import { assetForm, type Form } from "./form.ts";
import { BUDGET, type NumberRule, numberFrom, optionalNumberIn, SIGNED_WEIGHT, WEIGHT } from "./numbers.ts";

export const ASSET_FIELDS = {
  budget: "Budget",
  minWeight: "Minimum weight",
  maxWeight: "Maximum weight",
} as const;

export type AssetField = keyof typeof ASSET_FIELDS;

/** The command takes each of these from the mandate file or from options, never both. Here the file turns the controls off. */
export function settledByFile(form: Form, field: AssetField): boolean {
  const mandate = form.mandate?.file?.mandate ?? {};
  return (field === "budget" ? (mandate.budgets ?? mandate.groupBudgets) : mandate[field]) !== undefined;
}

/** A negative minimum is how the page allows shorts, under the objectives that choose their own signs. */
function weightRule({ objective, mandate }: Form): NumberRule {
  const choosesSigns =
    objective !== DEFAULTS.objective && honours(OBJECTIVE.registry.get(objective), ["mandate", "allowShort"]);
  return choosesSigns || allowsShorts(mandate?.file?.mandate) ? SIGNED_WEIGHT : WEIGHT;
}

function byAsset(form: Form, assets: readonly string[], field: AssetField): Record<string, number> {
  const rule = field === "budget" ? BUDGET : weightRule(form);
  const values = assets.map((asset) => [
    asset,
    numberFrom(
      assetForm(form, asset)[field],
      rule,
      [field, asset],
      `${ASSET_FIELDS[field]} of ${quote(asset)}`,
    ),
  ]);
  return Object.fromEntries(values);
}

function boundOf(
  form: Form,
  assets: readonly string[],
  field: "minWeight" | "maxWeight",
): PageMandate["minWeight"] {
  if (settledByFile(form, field)) return undefined;
  const all = optionalNumberIn(form, field, weightRule(form));
  const named = assets.filter((asset) => assetForm(form, asset)[field].trim() !== "");
  const except = byAsset(form, named, field);
  if (all !== undefined) return { all, except };
  return named.length > 0 ? except : undefined;
}

/** What the controls ask of the `assets` that are in use. What is left at its default is absent. */
export function mandateOf(form: Form, assets: readonly string[]): PageMandate {
  const budgets = settledByFile(form, "budget") ? {} : byAsset(form, assets, "budget");
  const constraints = form.constraints
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  return {
    budgets: Object.values(budgets).some((budget) => budget !== 1) ? budgets : undefined,
    minWeight: boundOf(form, assets, "minWeight"),
    maxWeight: boundOf(form, assets, "maxWeight"),
    constraints: constraints.length > 0 ? constraints : undefined,
  };
}

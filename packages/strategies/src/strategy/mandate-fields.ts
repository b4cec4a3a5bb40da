import type { Mandate, OptionTable, Parameter } from "@riskbudget/core";
import { type ExtendedMandate, MANDATE_FIELDS } from "@riskbudget/portfolios";
import { isMapping } from "./paths.ts";

/** A part of a mandate that `optimise` takes and `riskBudget` does not. @internal */
export type ExtendedField = Exclude<keyof ExtendedMandate, keyof Mandate>;

/** The extended fields that are one value each, and so become flags as they stand. @internal */
export const MANDATE_PARAMETERS: Readonly<
  Record<"normalise" | "allowShort" | "maxGross" | "constraintMethod", Parameter>
> = {
  normalise: {
    type: "choice",
    label: "normalisation",
    help: "with short budgets, what adds up to 1: the weights, or their absolute values",
    choices: ["net", "gross"],
    default: "net",
  },
  allowShort: {
    type: "boolean",
    label: "option allowShort",
    help: "let any weight be negative; not for asset budgets, which need to be told which",
  },
  maxGross: {
    type: "number",
    label: "greatest gross exposure",
    help: "the most that the absolute weights may add up to, such as 1.6 for 130/30",
    above: 0,
    unit: "fraction",
  },
  constraintMethod: {
    type: "choice",
    label: "constraint method",
    help: "what budgets mean under constraints",
    choices: ["ratio", "richard-roncalli"],
    default: "ratio",
  },
};

const EXTENDED: OptionTable<Pick<ExtendedMandate, ExtendedField>> = {
  short: true,
  ...MANDATE_PARAMETERS,
  factorBudgets: true,
  factorImportance: true,
};

/** @internal */
export const EXTENDED_FIELDS = /* @__PURE__ */ Object.keys(EXTENDED) as readonly ExtendedField[];

/** Every part of a strategy's mandate. @internal */
export const STRATEGY_MANDATE_FIELDS: OptionTable<ExtendedMandate> = { ...MANDATE_FIELDS, ...EXTENDED };

type Parts = Omit<ExtendedMandate, "turnover">;

/** The extended fields that a mandate gives. @internal */
export function extendedIn(mandate: Parts = {}): ExtendedField[] {
  return EXTENDED_FIELDS.filter((field) => mandate[field] !== undefined);
}

/** Whether a bound, in any of its forms, has a number below 0. @internal */
export function hasNegative(bound: unknown): boolean {
  if (bound instanceof Map) return Array.from(bound.values()).some(hasNegative);
  return isMapping(bound) ? Object.values(bound).some(hasNegative) : typeof bound === "number" && bound < 0;
}

/** A bound in the same form, with 0 for every number below it. @internal */
export function withoutNegatives<Bound>(bound: Bound): Bound {
  if (typeof bound === "number") return Math.max(0, bound) as Bound;
  if (!(bound instanceof Map || isMapping(bound))) return bound;
  const entries = bound instanceof Map ? Array.from(bound) : Object.entries(bound);
  return Object.fromEntries(entries.map(([name, one]) => [name, withoutNegatives(one)]));
}

/** Whether a mandate asks for, or allows, a negative weight. @internal */
export function allowsShorts({ short, allowShort, minWeight }: Parts = {}): boolean {
  return allowShort === true || (short?.length ?? 0) > 0 || hasNegative(minWeight);
}

import type { Mandate, Parameter } from "@riskbudget/core";
import { EXTENDED_MANDATE_FIELDS, type ExtendedMandate, MANDATE_FIELDS } from "@riskbudget/portfolios";
import { isMapping } from "./paths.ts";

/** A part of a mandate that `optimise` takes and `riskBudget` does not. @internal */
export type ExtendedField = Exclude<keyof ExtendedMandate, keyof Mandate>;

/** @internal */
export const EXTENDED_FIELDS = /* @__PURE__ */ Object.keys(EXTENDED_MANDATE_FIELDS).filter(
  (field) => !Object.hasOwn(MANDATE_FIELDS, field),
) as readonly ExtendedField[];

const described = (field: ExtendedField, words: Partial<Parameter>): Parameter => ({
  ...(EXTENDED_MANDATE_FIELDS[field] as Parameter),
  ...words,
});

/** The extended fields that are one value each, with the help for their flags. @internal */
export const MANDATE_PARAMETERS: Readonly<
  Record<"normalise" | "allowShort" | "maxGross" | "constraintMethod", Parameter>
> = {
  normalise: described("normalise", {
    help: "under risk budgeting with shorts, what adds up to 1: the weights, or their absolute values",
    default: "net",
  }),
  allowShort: described("allowShort", {
    help: "let any weight be negative; not for asset budgets, which need to be told which",
  }),
  maxGross: described("maxGross", {
    help: "the most that the absolute weights may add up to, such as 1.6 for 130/30",
    unit: "fraction",
  }),
  constraintMethod: described("constraintMethod", {
    help: "what budgets mean under constraints",
    default: "ratio",
  }),
};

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

import type { Mandate, OptionTable } from "@riskbudget/core";

export type { LinearConstraint, Mandate, WeightBound } from "@riskbudget/core";

/** The parts of a mandate. Their values are checked against the assets, when it is resolved. @internal */
export const MANDATE_FIELDS: OptionTable<Mandate> = {
  budgets: true,
  groups: true,
  groupBudgets: true,
  minWeight: true,
  maxWeight: true,
  constraints: true,
  minReturn: true,
  turnover: true,
};

/** The keys of `Mandate`. @internal */
export const MANDATE_OPTIONS = /* @__PURE__ */ Object.keys(MANDATE_FIELDS) as readonly (keyof Mandate)[];

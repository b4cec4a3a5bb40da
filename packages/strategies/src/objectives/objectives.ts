import { InputError, Registry } from "@riskbudget/core";
import type { Section } from "../strategy/choice.ts";
import { EQUAL_WEIGHTS, MAXIMUM_SHARPE, MEAN_VARIANCE, MINIMUM_VARIANCE } from "./classical.ts";
import { FIXED_WEIGHTS } from "./fixed.ts";
import { HIERARCHICAL_EQUAL_RISK, HIERARCHICAL_RISK_PARITY, INVERSE_RISK } from "./hierarchical.ts";
import type { ObjectiveDescriptor } from "./objective.ts";
import { MAXIMUM_DIVERSIFICATION, MAXIMUM_RATIO, MAXIMUM_RETURN, MINIMUM_RISK } from "./optimised.ts";
import { RISK_BUDGET } from "./risk-budget.ts";

/** @internal */
export const OBJECTIVE: Section<ObjectiveDescriptor> = {
  field: "objective",
  registry: /* @__PURE__ */ new Registry("objective", [
    RISK_BUDGET,
    EQUAL_WEIGHTS,
    MINIMUM_VARIANCE,
    MAXIMUM_SHARPE,
    MEAN_VARIANCE,
    MINIMUM_RISK,
    MAXIMUM_RATIO,
    MAXIMUM_DIVERSIFICATION,
    MAXIMUM_RETURN,
    HIERARCHICAL_RISK_PARITY,
    HIERARCHICAL_EQUAL_RISK,
    INVERSE_RISK,
    FIXED_WEIGHTS,
  ]),
};

/** The paper's names for risk budgeting strategies, which an objective's name would hide. */
const RESERVED = /^(sdrp|(grp|rpa|rpb)\d*)$/;

/** Adds an objective of your own, which strategies and backtests can then name. */
export function registerObjective(descriptor: ObjectiveDescriptor): void {
  const names = [descriptor?.name].concat(descriptor?.aliases ?? []);
  const reserved = names.find((name) => RESERVED.test(name));
  if (reserved !== undefined)
    throw new InputError("duplicate-name", `${reserved} is the name of a strategy. Choose a different one.`);
  if (Object.hasOwn(descriptor?.parameters ?? {}, "name"))
    throw new InputError("invalid-descriptor", 'An objective cannot have a parameter called "name".');
  OBJECTIVE.registry.register(descriptor, "solve");
}

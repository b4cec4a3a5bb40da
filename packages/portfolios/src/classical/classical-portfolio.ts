import {
  type ConstraintOutcome,
  checkedMoments,
  checkOptions,
  type Diagnostic,
  diagnosed,
  type Moments,
  type OptionTable,
  quote,
  type Scenarios,
  show,
  suggestion,
  warning,
} from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { bindingNames, outcomesOf } from "../mandate/compliance.ts";
import { conflictFields, explainConflict } from "../mandate/conflict.ts";
import { generalRestrictions } from "../mandate/general-restrictions.ts";
import { resolveGroups } from "../mandate/groups.ts";
import { MANDATE_FIELDS, type Mandate } from "../mandate/mandate.ts";
import { type MandateOptions, mandateOf } from "../mandate/mandate-options.ts";
import { withBounds } from "../mandate/weight-bounds.ts";
import { within } from "../mandate/within.ts";
import { optionError } from "../option-error.ts";
import { type ClassicalStrategy, RULES } from "./rules.ts";
import {
  type SampleMoments,
  sampleMoments,
  volatilityOverRows,
  withoutCovariance,
} from "./sample-moments.ts";

/** What `classicalPortfolio` takes. */
export interface ClassicalProblem extends Omit<MandateOptions, "budgets" | "groupBudgets"> {
  /** Equal weights, minimum variance, mean–variance or maximum Sharpe ratio. */
  readonly strategy: ClassicalStrategy;
  /** Give these, or `moments`. */
  readonly scenarios?: Scenarios;
  /** A mean and a covariance, in place of `scenarios`. */
  readonly moments?: Moments;
  /** The λ with which mmv maximises μ·w − λ·wᵀΣw. The default is ½. */
  readonly riskAversion?: number;
  /** For msr: the return of cash over the period of one scenario, not a year. The default is 0. */
  readonly riskFree?: number;
}

interface ClassicalBase {
  /** As given. */
  readonly strategy: ClassicalStrategy;
  /** The names, in the order of the weights. */
  readonly assets: readonly string[];
  /** Doubts about the answer, as sentences for the user. */
  readonly warnings: string[];
  /** The same warnings as data, and then the cause of a failure. */
  readonly diagnostics?: Diagnostic[];
}

/** Weights that meet the optimality conditions to rounding. Figures are for the period of one scenario. */
export interface ClassicalAllocation extends ClassicalBase {
  readonly status: "optimal";
  /** They add up to 1. */
  readonly weights: number[];
  /** μ·w. */
  readonly expectedReturn: number;
  /** √(wᵀΣw). */
  readonly volatility: number;
  /** Present under constraints. */
  readonly constraints?: ConstraintOutcome[];
  /** Present under constraints: the names of those that bind. */
  readonly binding?: string[];
}

/** No portfolio meets the constraints of a classical problem. */
export interface ClassicalConflict extends ClassicalBase {
  readonly status: "infeasible";
  /** Constraints that cannot hold together, though they can with any one of them left out. */
  readonly conflict: string[];
  /** The conflict in words. */
  readonly message: string;
}

/** What `classicalPortfolio` returns. Look at `status` first. */
export type ClassicalSolution = ClassicalAllocation | ClassicalConflict;

const MOMENTS_FIELDS: OptionTable<Moments> = { assets: true, mean: true, covariance: true };
/** A portfolio whose volatility is below this share of the largest asset's has none but for rounding. */
const RISKLESS = 1e-7;
/** Equal weights need a covariance only for their volatility, which beyond this many assets is taken from the rows. */
const MOST_PAIRED_FOR_EQUAL_WEIGHTS = 10_000;
const RISKLESS_WARNING =
  "The portfolio has no variance on these returns: it holds cash or a perfect hedge, or there are too few returns. Other weights may do as well.";

/** A long-only, fully invested portfolio from the mean and the covariance alone. The covariance may be singular. */
export function classicalPortfolio(problem: ClassicalProblem): ClassicalSolution {
  // The type has no budgets, but they are known here so that their refusal can say why.
  const table: OptionTable<ClassicalProblem & Mandate> = {
    strategy: true,
    scenarios: true,
    moments: true,
    riskAversion: { type: "number", label: "risk aversion", above: 0 },
    riskFree: { type: "number", label: "risk-free return", above: -1 },
    mandate: true,
    ...MANDATE_FIELDS,
  };
  checkOptions(problem, table, "classicalPortfolio");
  const mandate = mandateOf(problem);
  checkProblem(problem, mandate);
  const { strategy, riskAversion = 0.5, riskFree } = problem;
  const wide = widelyEqual(problem);
  const moments = wide ? withoutCovariance(wide) : momentsOf(problem);
  const { assets, mean } = moments;
  const warnings: Diagnostic[] = [];
  const groups = within(["groups"], () => resolveGroups(mandate.groups, assets));
  const hasMean = problem.moments === undefined || problem.moments.mean !== undefined;
  const universe = { assets, meanLosses: hasMean ? mean.map((value) => 0 - value) : undefined };
  const budgets = new Float64Array(assets.length).fill(1);
  const restrictions = withBounds(
    mandate,
    { assets, groups },
    budgets,
    generalRestrictions(mandate, universe, groups, warnings),
  );
  const excess = riskFree ? mean.map((value) => value - riskFree) : mean;
  const found = RULES[strategy]({ ...moments, mean: excess, riskFree, riskAversion, restrictions, warnings });
  if (!found) {
    const conflict = explainConflict(restrictions, assets);
    return { status: "infeasible", strategy, assets, ...conflictFields(conflict, warnings) };
  }

  const weights = Array.from(found);
  const volatility = wide ? volatilityOverRows(found, wide) : volatilityOf(found, moments);
  if (strategy !== "ew" && isRiskless(volatility, moments))
    warnings.push(warning("riskless-portfolio", RISKLESS_WARNING));
  const constraints = restrictions.flatMap((restriction) => outcomesOf(restriction, assets, weights, 0));
  const binding = bindingNames(constraints);
  return {
    status: "optimal",
    strategy,
    assets,
    weights,
    expectedReturn: dot(mean, found),
    volatility,
    ...(constraints.length > 0 && { constraints, binding }),
    ...diagnosed(warnings),
  };
}

function checkProblem(
  { strategy, riskAversion, riskFree }: ClassicalProblem,
  { budgets, groupBudgets, turnover }: Mandate,
): void {
  if (!Object.hasOwn(RULES, strategy)) {
    const name = String(strategy);
    throw optionError(
      "strategy",
      `Unknown strategy ${quote(name)}. ${suggestion(name, Object.keys(RULES))}`,
      { code: "unknown-strategy" },
    );
  }
  const refuse = (option: string, complaint: string): never => {
    throw optionError(option, `The strategy ${strategy} ${complaint}.`);
  };
  if (budgets !== undefined || groupBudgets !== undefined)
    refuse(
      budgets === undefined ? "groupBudgets" : "budgets",
      "does not share out risk, so it takes no budgets. Leave them out, or use sdrp",
    );
  if (turnover !== undefined)
    refuse("turnover", "cannot honour a turnover limit. Leave it out, or bound the weights");
  if (riskAversion !== undefined && strategy !== "mmv")
    refuse("riskAversion", "takes no risk aversion. Leave it out, or use mmv");
  if (riskFree !== undefined && strategy !== "msr")
    refuse("riskFree", "takes no risk-free return. Leave it out, or use msr");
}

function widelyEqual({ strategy, scenarios, moments }: ClassicalProblem): Scenarios | undefined {
  const isWide = (scenarios?.meanLosses?.length ?? 0) > MOST_PAIRED_FOR_EQUAL_WEIGHTS;
  return strategy === "ew" && moments === undefined && isWide ? scenarios : undefined;
}

function momentsOf({ strategy, scenarios, moments }: ClassicalProblem): SampleMoments {
  if (moments === undefined) {
    if (typeof scenarios?.readReturns === "function") return sampleMoments(scenarios);
    throw optionError(
      "scenarios",
      `Give moments, or scenarios made by Scenarios.fromReturns(rows, { assets }), not ${show(scenarios)}.`,
      { code: "invalid-scenarios" },
    );
  }
  if (scenarios !== undefined) throw optionError("moments", "Give scenarios or moments, but not both.");
  checkOptions(moments, MOMENTS_FIELDS, "The moments");
  if (moments.mean === undefined && (strategy === "mmv" || strategy === "msr"))
    throw optionError(
      "moments",
      `The strategy ${strategy} needs expected returns. Give the moments a mean.`,
      { code: "invalid-mean" },
    );
  return checkedMoments(moments);
}

function volatilityOf(weights: Float64Array, { covariance }: SampleMoments): number {
  const size = weights.length;
  const marginal = weights.map((_, i) => dot(covariance.subarray(i * size, (i + 1) * size), weights));
  return Math.sqrt(Math.max(0, dot(marginal, weights)));
}

function isRiskless(volatility: number, { assets, covariance }: SampleMoments): boolean {
  return assets.some((_, i) => volatility <= RISKLESS * Math.sqrt(covariance[i * assets.length + i]));
}

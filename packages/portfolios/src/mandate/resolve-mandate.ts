import {
  checkedBudgets,
  type Diagnostic,
  listNames,
  type WeightConstraints,
  warning,
} from "@riskbudget/core";
import { difference } from "@riskbudget/cutting-plane";
import { dot, normalised } from "@riskbudget/numerics";
import { resolveBudgets, shareOut } from "./budgets.ts";
import { type Conflict, explainConflict } from "./conflict.ts";
import { innerWeights } from "./feasibility.ts";
import { generalRestrictions } from "./general-restrictions.ts";
import { type Groups, resolveGroups } from "./groups.ts";
import type { Mandate } from "./mandate.ts";
import { limitsOf, type Restriction, rangesOf, turnoverOf, type Universe } from "./restriction.ts";
import { spelt, withBounds } from "./weight-bounds.ts";
import { within } from "./within.ts";

/** A mandate by position, ready for a solver. */
export interface ResolvedMandate {
  /** They add up to 1. */
  readonly budgets: Float64Array;
  readonly groups: Groups;
  readonly restrictions: readonly Restriction[];
  readonly warnings: readonly Diagnostic[];
  /** Absent where nothing is restricted, or where the restrictions conflict. */
  readonly constraints?: WeightConstraints;
  readonly infeasible?: Conflict;
}

/** Checks a mandate against the assets, and finds out whether any portfolio meets it. */
export function resolveMandate(mandate: Mandate, universe: Universe): ResolvedMandate {
  const { assets } = universe;
  const groups = within(["groups"], () => resolveGroups(mandate.groups, assets));
  const sleeves = resolveBudgets(mandate, assets, groups);
  const budgets = checkedBudgets(
    shareOut(sleeves, assets.length, () => true),
    assets,
  );
  const warnings: Diagnostic[] = [];
  const general = generalRestrictions(mandate, universe, groups, warnings);
  const restrictions = withBounds(mandate, { assets, groups }, budgets, general);
  const resolved = { budgets, groups, restrictions, warnings };
  if (restrictions.length === 0) return resolved;

  const unbudgeted = Array.from(assets.keys())
    .filter((i) => budgets[i] === 0)
    .map(
      (i): Restriction => ({ kind: "max", name: `budget of ${spelt(assets[i])} = 0`, assets: [i], value: 0 }),
    );
  const all = [...unbudgeted, ...restrictions];
  const inner = innerWeights(all, assets.length);
  if (!inner) return { ...resolved, infeasible: explainConflict(all, assets) };

  const squeezed = assets.filter((_, i) => budgets[i] > 0 && inner[i] === 0);
  if (squeezed.length > 0) warnings.push(excludedAssets(squeezed));
  return {
    ...resolved,
    budgets: checkedBudgets(
      shareOut(sleeves, assets.length, (i) => inner[i] > 0),
      assets,
    ),
    constraints: forSolver(restrictions, normalised(inner)),
  };
}

export function excludedAssets(assets: readonly string[]): Diagnostic {
  const text = `The constraints allow no weight in ${listNames(assets)}, so the other assets share the budget.`;
  return warning("assets-excluded", text, { assets });
}

/** Where rounding leaves the feasible weights just outside a bound, the bound yields, so that the solver has a solution. */
function forSolver(restrictions: readonly Restriction[], feasible: Float64Array): WeightConstraints {
  const rows = rangesOf(restrictions).flatMap(({ coefficients, min, max }) => {
    const value = dot(coefficients, feasible);
    const row = (bound: number, sign: number): Float64Array[] =>
      Number.isFinite(bound)
        ? [coefficients.map((coefficient) => sign * difference(coefficient, bound))]
        : [];
    return [...row(Math.max(max, value), 1), ...row(Math.min(min, value), -1)];
  });
  if (restrictions.every(({ kind }) => kind === "range")) return { rows, feasible };
  const { lower, upper, turnover: given } = limitsOf(restrictions, feasible.length);
  const turnover = given && { ...given, limit: Math.max(given.limit, turnoverOf(feasible, given.holdings)) };
  return { rows, feasible, limits: { lower, upper, turnover } };
}

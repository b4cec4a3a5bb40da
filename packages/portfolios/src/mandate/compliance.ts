import {
  type Allocation,
  type ConstraintOutcome,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  type GroupOutcome,
  joinWords,
  printable,
  quote,
  roundedPercent,
  type Solution,
  warning,
} from "@riskbudget/core";
import type { ResolvedMandate } from "./resolve-mandate.ts";
import { type Restriction, turnoverOf } from "./restriction.ts";
import { spelt } from "./weight-bounds.ts";

/** A constraint binds if the weights meet it to within their own accuracy, which is about √gap of their size. */
export function outcomesOf(
  restriction: Restriction,
  assets: readonly string[],
  weights: readonly number[],
  accuracy: number,
): ConstraintOutcome[] {
  const outcome = (
    name: string,
    value: number,
    size: number,
    min: number,
    max: number,
  ): ConstraintOutcome => ({
    name,
    value,
    ...(Number.isFinite(min) && { min }),
    ...(Number.isFinite(max) && { max }),
    binding: Math.min(value - min, max - value) <= (1e-8 + accuracy) * size,
  });
  const { name } = restriction;
  if (restriction.kind === "turnover") {
    return [
      outcome(
        name,
        turnoverOf(weights, restriction.holdings),
        1,
        Number.NEGATIVE_INFINITY,
        restriction.limit,
      ),
    ];
  }
  if (restriction.kind === "range") {
    const terms = weights.map((weight, i) => weight * restriction.coefficients[i]);
    const value = terms.reduce((total, term) => total + term, 0);
    const size = terms.reduce((total, term) => total + Math.abs(term), 0);
    return [outcome(name, value, size, restriction.min, restriction.max)];
  }
  const { kind, value } = restriction;
  const [min, max] = kind === "min" ? [value, Number.POSITIVE_INFINITY] : [Number.NEGATIVE_INFINITY, value];
  return restriction.assets.map((i) => {
    const own =
      restriction.assets.length === 1 ? name : `${spelt(assets[i])} ${kind === "min" ? ">=" : "<="} ${value}`;
    return outcome(own, weights[i], Math.abs(weights[i]), min, max);
  });
}

export function bindingNames(constraints: readonly ConstraintOutcome[]): string[] {
  return [...new Set(constraints.filter((outcome) => outcome.binding).map(({ name }) => name))];
}

function missWarning(
  solution: Extract<Solution, Allocation>,
  binding: readonly string[],
  deviations: readonly number[],
): Diagnostic[] {
  const { assets, shares, budgets, status } = solution;
  const misses = (relative: number): boolean =>
    deviations.some((deviation, i) => Math.abs(deviation) > relative * budgets[i]);
  const furthest = deviations.reduce(
    (found, deviation, i) => (Math.abs(deviation) > Math.abs(deviations[found]) ? i : found),
    0,
  );
  const about = { assets: [assets[furthest]] };
  const because = (cause: string): string =>
    `The shares miss their budgets because ${cause}. ${quote(assets[furthest])} is furthest, with ${roundedPercent(shares[furthest])} against ${roundedPercent(budgets[furthest])}.`;
  if (binding.length > 0 && misses(1e-3)) {
    const names = joinWords(
      binding.map((name) => `[${printable(name)}]`),
      4,
    );
    const message = because(`${names} bind${binding.length === 1 ? "s" : ""}`);
    return [warning("budgets-missed-by-constraints", message, { ...about, constraints: binding })];
  }
  if (status !== "optimal" || !misses(0.1)) return [];
  const message = because("the tolerance is too loose to pin them down");
  return [warning("budgets-missed-by-tolerance", message, { ...about, option: "tolerance" })];
}

/** A solution with further warnings, which go before the cause of a failure. */
function withWarnings(solution: Solution, warnings: readonly Diagnostic[]): Solution {
  const own = diagnosticsOf(solution);
  const causes = own.filter(({ severity }) => severity);
  return { ...solution, ...diagnosed([...own.filter(({ severity }) => !severity), ...warnings, ...causes]) };
}

/** Where some weights stand on each of a mandate's constraints, and the totals of its groups. */
export function complianceOf(
  {
    assets,
    weights,
    shares,
    gap = 0,
  }: Pick<Allocation, "weights" | "shares"> & { assets: readonly string[]; gap?: number },
  mandate: Pick<ResolvedMandate, "restrictions" | "groups">,
  budgets: readonly number[] = [],
): Pick<Allocation, "constraints" | "binding" | "groups"> {
  const accuracy = Math.sqrt(Math.min(1e-6, gap));
  const constraints = mandate.restrictions.flatMap((restriction) =>
    outcomesOf(restriction, assets, weights, accuracy),
  );
  const groups = Array.from(mandate.groups, ([name, members]): GroupOutcome => {
    const total = (values: readonly number[]): number =>
      members.reduce((sum, i) => sum + (values[i] ?? 0), 0);
    return { name, weight: total(weights), budget: total(budgets), share: total(shares) };
  });
  return {
    ...(constraints.length > 0 && { constraints, binding: bindingNames(constraints) }),
    ...(groups.length > 0 && { groups }),
  };
}

/** Adds to a solution how it stands to its mandate: which constraints bind, each share's miss, and the groups. */
export function withCompliance(
  solution: Solution,
  mandate: Pick<ResolvedMandate, "restrictions" | "groups" | "warnings">,
): Solution {
  if (!("weights" in solution)) return withWarnings(solution, mandate.warnings);
  const { constraints, binding = [], groups } = complianceOf(solution, mandate, solution.budgets);
  const deviations = solution.shares.map((share, i) => share - solution.budgets[i]);
  return {
    ...withWarnings(solution, [...mandate.warnings, ...missWarning(solution, binding, deviations)]),
    ...(constraints && { constraints, binding, deviations }),
    ...(groups && { groups }),
  };
}

import { type Diagnostic, inputError, quote, show, suggestion } from "@riskbudget/core";
import type { AllowedWeights } from "@riskbudget/cutting-plane";
import { sum } from "@riskbudget/numerics";
import { generalRestrictions } from "../mandate/general-restrictions.ts";
import { type Groups, namesOf, resolveGroups } from "../mandate/groups.ts";
import { limitsOf, type Restriction, rangesOf, type Sides, type Universe } from "../mandate/restriction.ts";
import { hasNegative, withBounds } from "../mandate/weight-bounds.ts";
import { within } from "../mandate/within.ts";
import type { ExtendedMandate } from "./problem.ts";

/** The signs that weights may have, and the coefficients under which they add up to 1, unless nothing fixes their size. */
export interface Domain {
  readonly sides: Sides;
  readonly total?: Float64Array;
}

/** What a mandate allows, by position. */
export interface Allowance extends Domain {
  readonly assets: readonly string[];
  readonly groups: Groups;
  readonly restrictions: readonly Restriction[];
  /** Those of them that the user stated, which results report on. The others hold assets with no budget at 0. */
  readonly stated: readonly Restriction[];
  readonly warnings: Diagnostic[];
  /** Whether any weight may be negative. */
  readonly signed: boolean;
}

/** `budgets` gives the assets that a bound for all applies to. */
export function allowanceOf(
  mandate: ExtendedMandate,
  { assets, meanLosses }: Universe,
  budgets?: (groups: Groups) => Float64Array,
): Allowance {
  const groups = within(["groups"], () => resolveGroups(mandate.groups, assets));
  const shorts = within(["short"], () => shortAssets(mandate.short, assets, groups));
  const declared = assets.map((_, i) => (shorts.has(i) ? -1 : mandate.allowShort ? 0 : 1));
  const byMinimum =
    !mandate.short && !budgets && within(["minWeight"], () => hasNegative(mandate.minWeight, assets));
  const signed = byMinimum || declared.some((side) => side < 1);
  const universe = { assets, meanLosses, sides: signed ? declared : undefined };
  const warnings: Diagnostic[] = [];
  const general = generalRestrictions(mandate, universe, groups, warnings);
  const held = budgets?.(groups) ?? new Float64Array(assets.length).fill(1);
  const restrictions = withBounds(mandate, { ...universe, groups }, held, general);
  if (mandate.maxGross !== undefined) restrictions.push(grossLimit(mandate.maxGross, assets.length));
  const sides = declared.slice();
  for (const bound of byMinimum ? restrictions : [])
    if (bound.kind === "min" && bound.value < 0) for (const i of bound.assets) sides[i] = 0;
  const total = Float64Array.from(sides, (side) => (mandate.normalise === "gross" ? side : 1));
  return { assets, groups, restrictions, stated: restrictions, warnings, signed, sides, total };
}

function shortAssets(
  short: ExtendedMandate["short"],
  assets: readonly string[],
  groups: Groups,
): Set<number> {
  if (short === undefined) return new Set();
  if (!Array.isArray(short))
    throw inputError("invalid-option", `The shorts must be a list of assets, not ${show(short)}.`);
  const names = namesOf(assets, groups);
  return new Set(
    short.map(String).flatMap((name) => {
      const members = names.get(name);
      if (members) return members;
      const text = `Unknown asset or group ${quote(name)} in the shorts. ${suggestion(name, [...names.keys()])}`;
      throw inputError("unknown-asset", text, { assets: [name] });
    }),
  );
}

export function grossLimit(limit: number, count: number): Restriction {
  return { kind: "turnover", name: `gross exposure <= ${limit}`, holdings: new Float64Array(count), limit };
}

export function isGrossLimit(restriction: Restriction): boolean {
  return (
    restriction.kind === "turnover" &&
    restriction.limit >= 1 &&
    restriction.holdings.every((held) => held === 0)
  );
}

/** Restrictions as a solver takes them. */
export function allowedWeights(
  restrictions: readonly Restriction[],
  { sides, total }: Domain,
): AllowedWeights {
  const { lower, upper } = limitsOf(restrictions, sides);
  const distances = restrictions.flatMap((one) =>
    one.kind === "turnover" ? [{ from: one.holdings, limit: one.limit }] : [],
  );
  const ranges = [...(total ? [{ coefficients: total, min: 1, max: 1 }] : []), ...rangesOf(restrictions)];
  const grosses = distances.map(({ from, limit }) => limit + sum(from.map(Math.abs)));
  // Σ|w| is the total plus twice what counts against it.
  const against = (sign: number): number =>
    sum(lower.map((least, i) => Math.max(0, sign * (total?.[i] ?? 0) > 0 ? -least : upper[i])));
  if (total) grosses.push(1 + 2 * against(1), 2 * against(-1) - 1);
  return { lower, upper, ranges, distances, gross: Math.min(...grosses) };
}

export function limitsGross(allowance: Allowance): boolean {
  return Number.isFinite(allowedWeights(allowance.restrictions, allowance).gross);
}

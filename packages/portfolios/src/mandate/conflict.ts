import {
  countOf,
  type Diagnostic,
  diagnosed,
  failure,
  joinWords,
  printable,
  rounded,
} from "@riskbudget/core";
import { dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { bestWeights } from "./feasibility.ts";
import { limitsOf, type Restriction, turnoverOf } from "./restriction.ts";

/** Restrictions that cannot hold together, by name and in words. */
export interface Conflict {
  readonly conflict: string[];
  readonly message: string;
}

/** Of restrictions that conflict, some that conflict still but do not without any one of them (Junker's QuickXplain). */
export function irreducible(
  restrictions: readonly Restriction[],
  canHold: (restrictions: readonly Restriction[]) => boolean,
): Restriction[] {
  const needed = (
    kept: readonly Restriction[],
    grown: boolean,
    open: readonly Restriction[],
  ): Restriction[] => {
    if (grown && !canHold(kept)) return [];
    if (open.length <= 1) return [...open];
    const front = open.slice(0, open.length >> 1);
    const fromBack = needed([...kept, ...front], true, open.slice(front.length));
    return [...needed([...kept, ...fromBack], fromBack.length > 0, front), ...fromBack];
  };
  // The search favours what comes first, and a few broad restrictions explain more than a bound for each asset.
  const isNarrow = (restriction: Restriction): number =>
    "assets" in restriction && restriction.assets.length === 1 ? 1 : 0;
  const found = new Set(
    needed(
      [],
      false,
      restrictions.toSorted((a, b) => isNarrow(a) - isNarrow(b)),
    ),
  );
  return restrictions.filter((restriction) => found.has(restriction));
}

/** The figure that shows by how much the conflict misses. */
function shortfall(conflict: readonly Restriction[], assets: readonly string[]): string {
  const count = assets.length;
  const last = conflict.findLast((restriction) => !("assets" in restriction));
  const others = conflict.filter((restriction) => restriction !== last);
  const given = others.length > 0 ? "Under the others, " : "Whatever the weights, ";
  if (last?.kind === "turnover") {
    const weights = bestWeights(
      [...others, { ...last, limit: Number.POSITIVE_INFINITY }],
      count,
      "least turnover",
    );
    const held = rounded(sum(last.holdings), 9);
    const note = held === "1" ? "" : ` The holdings add up to ${held}, not 1.`;
    return weights
      ? `${given}the turnover is at least ${rounded(turnoverOf(weights, last.holdings), 6)}.${note}`
      : "";
  }
  if (last?.kind === "range") {
    const [least, most] = [-1, 1].map((sign) => {
      const weights = bestWeights(others, count, {
        gains: last.coefficients.map((value) => sign * value),
      });
      const value = weights ? dot(last.coefficients, weights) : Number.NaN;
      return rounded(Math.abs(value) < 1e-11 * largestAbsolute(last.coefficients) ? 0 : value, 6);
    });
    const span = least === most ? `is always ${least}` : `can only range from ${least} to ${most}`;
    return `${given}the value limited by [${printable(last.name)}] ${span}.`;
  }
  const { lower, upper } = limitsOf(conflict, count);
  const crossed = lower.findIndex((bound, i) => bound > upper[i] && upper[i] < 1);
  if (crossed >= 0) return `The minimum of ${printable(assets[crossed])} lies above its maximum.`;
  if (sum(lower) > 1)
    return `The minimum weights add up to ${rounded(sum(lower), 12)}, but weights add up to 1.`;
  const held = upper.filter((bound) => bound > 0).length;
  return `The maximum weights of the ${countOf(held, "asset")} add up to ${rounded(sum(upper), 12)}, but weights add up to 1.`;
}

/** Names a small set of restrictions that conflict, and says why they do. */
export function explainConflict(restrictions: readonly Restriction[], assets: readonly string[]): Conflict {
  const found = irreducible(restrictions, (kept) => bestWeights(kept, assets.length) !== undefined);
  return conflictOf(found, shortfall(found, assets));
}

export function conflictOf(found: readonly Restriction[], detail: string): Conflict {
  const conflict = [...new Set(found.map(({ name }) => name))];
  const listed = joinWords(conflict.map((name) => `[${printable(name)}]`));
  const claim =
    conflict.length === 1 ? `No portfolio meets ${listed}.` : `No portfolio meets ${listed} together.`;
  return { conflict, message: `${claim} ${detail}`.trim() };
}

/** The fields in which an infeasible result gives its warnings and its conflict. */
export function conflictFields(
  { conflict, message }: Conflict,
  warnings: readonly Diagnostic[],
): Conflict & ReturnType<typeof diagnosed> {
  const cause = failure("conflicting-constraints", message, { constraints: conflict });
  return { ...diagnosed([...warnings, cause]), conflict, message };
}

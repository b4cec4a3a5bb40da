import { printable, rounded } from "@riskbudget/core";
import { Columns } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { simplex } from "@riskbudget/solver-simplex";
import { type Conflict, conflictOf, explainConflict, irreducible } from "../mandate/conflict.ts";
import { bestWeights, meetsSums } from "../mandate/feasibility.ts";
import { limitsOf, type Restriction } from "../mandate/restriction.ts";
import { type Allowance, allowedWeights, type Domain, isGrossLimit } from "./allowed.ts";

/** Stands for no bound on a weight. */
export const FAR = 1e5;
/**
 * Rows are this much wider than asked, so that bounds which add up to exactly 1 on paper do so in binary too. The sliver
 * that this opens can defeat the simplex method, which then gets the next.
 */
const GIVES = [1e-13, 0, 1e-11];
/** A start holds about this many assets. */
const SPREAD = 30;

/** Where cash should have 0 it has a rounding error, which would ruin the scaling of a linear programme. */
export function withoutSpecks(values: Float64Array): Float64Array {
  const least = 1e-12 * largestAbsolute(values);
  return values.map((value) => (Math.abs(value) > least ? value : 0));
}

/** Allowed weights with the highest gains·w, or undefined if there are none. A weight with no bound may be ±`FAR`. */
export function highestWeights(
  restrictions: readonly Restriction[],
  domain: Domain,
  gains?: Float64Array,
): Float64Array | undefined {
  const allowed = allowedWeights(restrictions, domain);
  if (
    allowed.lower.some((least, i) => least > allowed.upper[i]) ||
    allowed.ranges.some(({ min, max }) => min > max)
  )
    return undefined;
  const columns = new Columns(allowed);
  const unit = (gains && largestAbsolute(gains)) || 1;
  const variables = columns.asset.map((asset, c) =>
    asset < 0
      ? { cost: 0, lower: 1, upper: 1 }
      : {
          cost: (gains?.[asset] ?? 0) / unit,
          lower: Math.max(-FAR, columns.lower[c]),
          upper: Math.min(FAR, columns.upper[c]),
        },
  );
  const all = Array.from(variables.keys());
  let reason = "";
  for (const share of GIVES) {
    const model = simplex().createModel({ sense: "maximise", variables });
    model.addRows(
      columns.constraints().map((row) => {
        const coefficients = all.map((column) => columns.coefficient(row, column));
        const give = share * largestAbsolute(coefficients);
        return {
          variables: all,
          coefficients,
          lower: row.equality ? -give : Number.NEGATIVE_INFINITY,
          upper: give,
        };
      }),
    );
    const result = model.solve();
    model.dispose();
    if (result.status === "optimal") return columns.positionsAt(result.values);
    if (result.status !== "failed") return undefined;
    reason = result.reason;
  }
  throw new Error(`The constraints could not be checked: ${reason}`);
}

/** Allowed weights to start from: if possible long-only, and spread over the assets with the highest `gains`. */
export function modestWeights(
  restrictions: readonly Restriction[],
  domain: Domain,
  gains: Float64Array,
): Float64Array | undefined {
  const count = gains.length;
  const isNet = domain.total?.every((coefficient) => coefficient === 1) ?? true;
  // No limit on gross exposure is below that of a long-only portfolio.
  const withoutGross = restrictions.filter((one) => !isGrossLimit(one));
  const long =
    isNet && !domain.sides.includes(-1)
      ? bestWeights(withoutGross, count, {
          gains,
          upTo: 1 / Math.min(SPREAD, sum(gains.map(Math.sign)) || 1),
        })
      : undefined;
  return (
    long ??
    (isNet && !domain.sides.some((side) => side < 1) ? undefined : highestWeights(restrictions, domain))
  );
}

export function isAllowed(
  weights: Float64Array,
  restrictions: readonly Restriction[],
  domain: Domain,
): boolean {
  const { lower, upper } = limitsOf(restrictions, domain.sides);
  return (
    weights.every((weight, i) => weight >= lower[i] && weight <= upper[i]) &&
    (!domain.total || Math.abs(dot(domain.total, weights) - 1) <= 1e-13) &&
    meetsSums(weights, restrictions, 1e-13)
  );
}

/** Names a small set of restrictions that conflict. */
export function conflictAmong(restrictions: readonly Restriction[], allowance: Allowance): Conflict {
  if (!allowance.signed) return explainConflict(restrictions, allowance.assets);
  const found = irreducible(restrictions, (kept) => highestWeights(kept, allowance) !== undefined);
  return conflictOf(found, signedShortfall(found, allowance));
}

function signedShortfall(conflict: readonly Restriction[], allowance: Allowance): string {
  const { assets, sides, total } = allowance;
  const { lower, upper } = limitsOf(conflict, sides);
  const crossed = lower.findIndex((least, i) => least > upper[i]);
  if (crossed >= 0) {
    const held = sides[crossed] * (sides[crossed] < 0 ? lower[crossed] : upper[crossed]) < 0;
    return held
      ? `${printable(assets[crossed])} is held ${sides[crossed] < 0 ? "short, so its weight is below 0" : "long"}.`
      : `The minimum of ${printable(assets[crossed])} lies above its maximum.`;
  }
  const adding = total?.includes(-1) ? "Their absolute values add up to 1." : "Weights add up to 1.";
  const range = conflict.findLast((restriction) => restriction.kind === "range");
  if (!range) return adding;
  const others = conflict.filter((restriction) => restriction !== range);
  const values = [1, -1].map((sign) => {
    const weights = highestWeights(
      others,
      allowance,
      range.coefficients.map((value) => sign * value),
    );
    return weights ? dot(range.coefficients, weights) : Number.NaN;
  });
  const [word, value] = values[0] < range.min ? ["most", values[0]] : ["least", values[1]];
  const given = others.length > 0 ? "Under the others" : "Whatever the weights";
  return Number.isNaN(value)
    ? adding
    : `${given}, the value limited by [${printable(range.name)}] is at ${word} ${rounded(value, 6)}.`;
}

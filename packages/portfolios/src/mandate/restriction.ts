import type { RiskOracle, WeightLimits } from "@riskbudget/core";
import type { Range } from "./parse-constraint.ts";

/** What a mandate needs to know of the assets. */
export interface Universe extends Pick<RiskOracle, "assets" | "meanLosses"> {
  /** Present where weights may be negative. */
  readonly sides?: Sides;
}

/** For each asset: 1 if it is held long, −1 if short, and 0 if either is allowed. */
export type Sides = readonly number[];

/**
 * One thing that a mandate demands of the weights, by position, under the name by which the user knows it.
 * A limit on gross exposure is one on the turnover from no holdings.
 */
export type Restriction = { readonly name: string } & (
  | { readonly kind: "min" | "max"; readonly assets: readonly number[]; readonly value: number }
  | ({ readonly kind: "range" } & Range)
  | { readonly kind: "turnover"; readonly holdings: Float64Array; readonly limit: number }
);

export type RangeRestriction = Extract<Restriction, { kind: "range" }>;

/** The tightest bounds on each weight, and the turnover limit. A bare number of assets stands for a long-only portfolio. */
export function limitsOf(restrictions: readonly Restriction[], assets: number | Sides): WeightLimits {
  const ends = (sign: number): Float64Array =>
    typeof assets === "number"
      ? new Float64Array(assets).fill(Math.max(0, sign))
      : Float64Array.from(assets, (side) => (side === -sign ? 0 : sign * Number.POSITIVE_INFINITY));
  const [lower, upper] = [ends(-1), ends(1)];
  for (const restriction of restrictions) {
    if (restriction.kind === "min")
      for (const i of restriction.assets) lower[i] = Math.max(lower[i], restriction.value);
    if (restriction.kind === "max")
      for (const i of restriction.assets) upper[i] = Math.min(upper[i], restriction.value);
  }
  return { lower, upper, turnover: restrictions.find((restriction) => restriction.kind === "turnover") };
}

export function rangesOf(restrictions: readonly Restriction[]): RangeRestriction[] {
  return restrictions.filter((restriction) => restriction.kind === "range");
}

export function turnoverOf(weights: ArrayLike<number>, holdings: Float64Array): number {
  return holdings.reduce((total, held, i) => total + Math.abs(weights[i] - held), 0);
}

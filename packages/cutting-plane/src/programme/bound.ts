import { addScaled, dot, largestAbsolute } from "@riskbudget/numerics";
import { type Row, SIZE } from "./columns.ts";
import type { Proposal, Request, Setting } from "./masters/master.ts";
import type { Blend } from "./models/risk-model.ts";

/** A proof that the objective is at least `value` − `charge`·g at every allowed point whose gross exposure is g. */
export interface Bound {
  readonly value: number;
  /** Zero where the mandate bounds the problem itself. */
  readonly charge: number;
  readonly blend: Blend;
  /** Of the constraints, in the unit of the objective. */
  readonly multipliers: ReadonlyMap<Row, number>;
  /** The rate at which the Lagrangian changes with each column. */
  readonly reducedCosts: Float64Array;
}

/**
 * Weak duality. The blend lies below the risk, and −b log e ≥ b·(1 + log(μ/b)) − μe for any price μ > 0. With multiples
 * of the constraints, that leaves a linear function of the columns, which is minimised over their bounds. This holds for
 * any multipliers, so no master's tolerance enters it. `gross` is the mandate's bound on Σ |wᵢ|.
 */
export function boundOf(
  { columns, logarithms, fixedSize }: Setting,
  { constraints, unit }: Request,
  proposal: Proposal,
  blend: Blend,
  gross: number,
): Bound {
  const slope = blend.slope.map((value) => value / unit);
  let value = 0;
  for (const [j, exposure] of logarithms.entries()) {
    const price = proposal.prices[j] / blend.total;
    value += price > 0 ? exposure.budget * (1 + Math.log(price / exposure.budget)) : Number.NEGATIVE_INFINITY;
    if ("asset" in exposure) slope[exposure.asset] -= price * exposure.sign;
    else addScaled(slope, -price, exposure.loadings);
  }
  const reducedCosts = new Float64Array(columns.count);
  reducedCosts[SIZE] = dot(slope, columns.base);
  const multipliers = new Map<Row, number>();
  let rounding = 0;
  for (const row of constraints) {
    const given = (proposal.multipliers.get(row) ?? 0) / blend.total;
    const multiplier = row.equality ? given : Math.max(0, given);
    if (multiplier === 0) continue;
    multipliers.set(row, multiplier);
    value -= multiplier * row.bound;
    reducedCosts[SIZE] += multiplier * row.onSize;
    // Large multipliers that cancel leave rounding errors, which must not count in the bound's favour.
    rounding +=
      Number.EPSILON *
      Math.abs(multiplier) *
      (Math.abs(row.onSize) + (row.slope ? largestAbsolute(row.slope) : 1));
    if (row.slope) addScaled(slope, multiplier, row.slope);
    if (row.extra) addScaled(reducedCosts, multiplier, row.extra);
  }

  // What each unit of size costs at best, and the steepest fall along a column that has no bound on that side.
  let perSize = reducedCosts[SIZE] - rounding;
  let open = 0;
  let baseGross = 0;
  for (const weight of columns.base) baseGross += Math.abs(weight);
  for (let c = 1; c < columns.count; c++) {
    reducedCosts[c] += slope[columns.asset[c]];
    const end = reducedCosts[c] > 0 ? columns.lower[c] : columns.upper[c];
    if (Number.isFinite(end)) perSize += reducedCosts[c] * end;
    else open = Math.max(open, Math.abs(reducedCosts[c]));
  }
  const bounded = Number.isFinite(gross);
  perSize -= open * (baseGross + (bounded ? gross : 0));
  // The size is a sum of signed weights, so it is at most the gross exposure.
  const charge = (bounded ? 0 : open) + (fixedSize ? 0 : Math.max(0, -perSize));
  const bound = { value: value + (fixedSize ? perSize : 0), charge, blend, multipliers, reducedCosts };
  if (charge === 0 || !logarithms.some((exposure) => "asset" in exposure)) return bound;
  // Where every position has a logarithm, lowering each of their prices by the charge pays it in full.
  for (const [j, exposure] of logarithms.entries())
    if ("asset" in exposure)
      bound.value += exposure.budget * Math.log1p((-charge * blend.total) / proposal.prices[j]);
  return { ...bound, charge: 0 };
}

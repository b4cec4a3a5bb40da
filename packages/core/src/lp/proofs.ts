// Every test here compares an error with the terms of the very sum that it arises in. No choice of units can hide
// a fault, and what passes is exact for a programme whose numbers differ from these by the tolerance, relatively.
import { largestAbsolute } from "@riskbudget/numerics";
import type { LpRow, LpVariable } from "../contracts/lp-solver.ts";

/** A linear programme to minimise. */
export interface Programme {
  readonly variables: readonly LpVariable[];
  readonly rows: readonly LpRow[];
}

const OPTIMUM_TOLERANCE = 1e-9;
const GAP_TOLERANCE = 1e-8;
const CONTRADICTION_TOLERANCE = 1e-11;
const ROUNDING = 1e-14;
/** Rounding leaves specks where zeros belong. Each of these shares of the largest entry is tried as their limit. */
const SPECKS = [0, 1e-15, 1e-13, 1e-11];

/** The first version of `vector`, with ever larger specks cleared, that passes. `passes` may tidy it further. */
function firstPassing(
  vector: Float64Array,
  passes: (tidy: Float64Array) => boolean,
): Float64Array | undefined {
  const largest = largestAbsolute(vector);
  if (!Number.isFinite(largest)) return undefined;
  for (const share of SPECKS) {
    const tidy = vector.map((entry) => (Math.abs(entry) > share * largest ? entry : 0));
    if (passes(tidy)) return tidy;
  }
  return undefined;
}

interface FeasiblePoint {
  readonly values: Float64Array;
  /** By row: Σ aⱼxⱼ and Σ |aⱼxⱼ|. */
  readonly activities: Float64Array;
  readonly sizes: Float64Array;
}

/** The claimed values, moved onto any bound that they overstep, if they then meet every row. */
export function feasiblePoint(
  { variables, rows }: Programme,
  claimed: Float64Array,
): FeasiblePoint | undefined {
  if (claimed.length !== variables.length) return undefined;
  const activities = new Float64Array(rows.length);
  const sizes = new Float64Array(rows.length);
  const values = firstPassing(claimed, (tidy) => {
    for (let j = 0; j < tidy.length; j++)
      tidy[j] = Math.min(Math.max(tidy[j], variables[j].lower), variables[j].upper);
    return rows.every(({ variables: columns, coefficients, lower, upper }, i) => {
      let activity = 0;
      let size = 0;
      for (let entry = 0; entry < columns.length; entry++) {
        const term = coefficients[entry] * tidy[columns[entry]];
        activity += term;
        size += Math.abs(term);
      }
      const allowed = OPTIMUM_TOLERANCE * size;
      activities[i] = activity;
      sizes[i] = size;
      return size < Infinity && activity >= lower - allowed && activity <= upper + allowed;
    });
  });
  return values && { values, activities, sizes };
}

/** c − Aᵀy, with 0 for each entry that is within `tolerance` of it. */
function reducedCosts(
  rows: readonly LpRow[],
  costs: number[],
  duals: Float64Array,
  tolerance: number,
): number[] {
  const reduced = costs.slice();
  const sizes = costs.map(Math.abs);
  for (let i = 0; i < rows.length; i++) {
    if (duals[i] === 0) continue;
    const { variables, coefficients } = rows[i];
    for (let entry = 0; entry < variables.length; entry++) {
      const term = duals[i] * coefficients[entry];
      reduced[variables[entry]] -= term;
      sizes[variables[entry]] += Math.abs(term);
    }
  }
  return reduced.map((cost, j) => (Math.abs(cost) / sizes[j] <= tolerance ? 0 : cost));
}

/** The claimed duals, kept on binding rows only, if they prove the point optimal by complementary slackness. */
export function provingDuals(
  { variables, rows }: Programme,
  { values, activities, sizes }: FeasiblePoint,
  claimed: Float64Array,
): Float64Array | undefined {
  if (claimed.length !== rows.length) return undefined;
  const costs = variables.map(({ cost }) => cost);
  const objectiveSize = costs.reduce((total, cost, j) => total + Math.abs(cost * values[j]), 0);
  return firstPassing(claimed, (duals) => {
    // Large duals magnify a small miss in a row, so the misses are also priced against the objective.
    let gap = 0;
    for (let i = 0; i < duals.length; i++) {
      if (duals[i] === 0) continue;
      const miss = Math.abs(activities[i] - (duals[i] > 0 ? rows[i].lower : rows[i].upper));
      if (miss <= OPTIMUM_TOLERANCE * sizes[i]) gap += Math.abs(duals[i]) * (miss - ROUNDING * sizes[i]);
      else duals[i] = 0;
    }
    if (gap > GAP_TOLERANCE * objectiveSize) return false;
    return reducedCosts(rows, costs, duals, OPTIMUM_TOLERANCE).every((cost, j) => {
      const bound = cost > 0 ? variables[j].lower : variables[j].upper;
      return cost === 0 || Math.abs(values[j] - bound) <= OPTIMUM_TOLERANCE * Math.abs(values[j]);
    });
  });
}

/** Farkas's lemma: with no costs, a positive dual objective shows that no point meets the rows. */
export function provesInfeasible({ variables, rows }: Programme, claimed: Float64Array): boolean {
  const costs = variables.map(() => 0);
  const contradicts = (multipliers: Float64Array): boolean => {
    let total = 0;
    let size = 0;
    const add = (multiplier: number, { lower, upper }: LpRow | LpVariable): void => {
      const term = multiplier === 0 ? 0 : multiplier * (multiplier > 0 ? lower : upper);
      total += term;
      size += Math.abs(term);
    };
    rows.forEach((row, i) => {
      if (!Number.isFinite(multipliers[i] > 0 ? row.lower : row.upper)) multipliers[i] = 0;
      add(multipliers[i], row);
    });
    const reduced = reducedCosts(rows, costs, multipliers, CONTRADICTION_TOLERANCE);
    for (let j = 0; j < reduced.length; j++) add(reduced[j], variables[j]);
    return total > CONTRADICTION_TOLERANCE * size;
  };
  return claimed.length === rows.length && firstPassing(claimed, contradicts) !== undefined;
}

/** Whether the objective falls along a direction by more than rounding could explain. */
export function descends({ variables }: Programme, direction: Float64Array): boolean {
  const terms = variables.map(({ cost }, j) => cost * direction[j]);
  return terms.reduce((total, term) => total + term + CONTRADICTION_TOLERANCE * Math.abs(term), 0) < 0;
}

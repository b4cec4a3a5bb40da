import { addScaled, dot } from "@riskbudget/numerics";

/** The expectation of `values` is to be 0, or at most 0. */
export interface Condition {
  readonly values: Float64Array;
  readonly equal: boolean;
}

/** In units of a condition's root mean square. */
const TOLERANCE = 1e-11;
/** Conditions may repeat one another, which makes the Hessian singular. */
const RIDGE = 1e-12;
const MOST_STEPS = 200;

/**
 * The probabilities q nearest to the prior p, in relative entropy, that meet the conditions, or undefined if none are
 * found. They are q ∝ p·exp(−λ·f), where λ minimises log Σ p·exp(−λ·f) and is not negative for an inequality.
 */
export function leastEntropy(
  prior: Float64Array,
  conditions: readonly Condition[],
): Float64Array | undefined {
  const count = prior.length;
  const rows = conditions.map(({ values }) => values);
  const bounded = conditions.map(({ equal }) => !equal);
  const scales = rows.map((row) => Math.sqrt(weightedProduct(prior, row, row)) || 1);
  if (!scales.every(Number.isFinite)) return undefined;
  let least = 1;
  for (let j = 0; j < count; j++) if (prior[j] > 0 && prior[j] < least) least = prior[j];
  const posterior = prior.slice();
  const tiltBy = (multipliers: readonly number[]): number => {
    posterior.fill(0);
    for (const [k, row] of rows.entries())
      if (multipliers[k] !== 0) addScaled(posterior, -multipliers[k] / scales[k], row);
    return exponentiate(posterior, prior);
  };

  let multipliers = rows.map(() => 0);
  let value = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const means = rows.map((row, k) => dot(row, posterior) / scales[k]);
    const misses = means.map((mean, k) => (bounded[k] && multipliers[k] === 0 ? mean : Math.abs(mean)));
    if (misses.every((miss) => miss <= TOLERANCE)) return posterior;
    const hessian = rows.map((row, k) =>
      means
        .slice(0, k + 1)
        .map(
          (mean, l) => weightedProduct(posterior, row, rows[l]) / (scales[k] * scales[l]) - means[k] * mean,
        ),
    );
    const from = multipliers;
    const direction = newtonStep(
      hessian,
      means,
      from.map((now, k) => (bounded[k] ? -now : Number.NEGATIVE_INFINITY)),
    );
    const fall = direction.reduce((total, change, k) => total + change * means[k], 0);
    const before = value;
    for (let length = 1; ; length /= 2) {
      if (length < 1e-18) return undefined;
      multipliers = from.map((now, k) => now + length * direction[k]);
      value = tiltBy(multipliers);
      if (value <= before - 1e-4 * length * fall + 1e-12) break;
    }
    // −value bounds the relative entropy from below, and no distribution has more than −log of the least probability.
    if (value < Math.log(least) - 1e-6) return undefined;
  }
  return undefined;
}

function weightedProduct(weights: Float64Array, first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let j = 0; j < weights.length; j++) total += weights[j] * first[j] * second[j];
  return total;
}

/** Turns exponents x into probabilities ∝ p·exp(x), and returns log Σ p·exp(x). */
function exponentiate(values: Float64Array, prior: Float64Array): number {
  let top = Number.NEGATIVE_INFINITY;
  for (let j = 0; j < values.length; j++) if (values[j] > top && prior[j] > 0) top = values[j];
  let total = 0;
  let error = 0;
  for (let j = 0; j < values.length; j++) {
    values[j] = prior[j] > 0 ? prior[j] * Math.exp(values[j] - top) : 0;
    // Kahan's sum, since the line search compares values that differ only in their last digits.
    const term = values[j] - error;
    const next = total + term;
    error = next - total - term;
    total = next;
  }
  const scale = 1 / total;
  for (let j = 0; j < values.length; j++) values[j] *= scale;
  return top + Math.log(total);
}

/** Minimises ½dᵀHd − pull·d over d ≥ floors, by an active set. H is given by its lower triangle. */
function newtonStep(
  lower: readonly number[][],
  pull: readonly number[],
  floors: readonly number[],
): number[] {
  const entry = (k: number, l: number): number => (k >= l ? lower[k][l] : lower[l][k]);
  const step = pull.map(() => 0);
  const fixed = floors.map((floor) => floor === 0);
  const residual = (k: number): number =>
    step.reduce((left, d, l) => left - entry(k, l) * d, pull[k] - RIDGE * step[k]);
  for (let round = 0; round < 10 * pull.length + 10; round++) {
    const free = pull.flatMap((_, k) => (fixed[k] ? [] : k));
    const move = solveDefinite(
      free.map((k) => [...free.map((l) => entry(k, l) + (k === l ? RIDGE : 0)), residual(k)]),
    );
    const room = free.map((k, i) => (move[i] < 0 ? (floors[k] - step[k]) / move[i] : 1));
    const length = Math.min(1, ...room);
    for (const [i, k] of free.entries()) step[k] = Math.max(floors[k], step[k] + length * move[i]);
    if (length < 1) {
      const blocked = free[room.indexOf(length)];
      [fixed[blocked], step[blocked]] = [true, floors[blocked]];
      continue;
    }
    const gains = pull.map((_, k) => (fixed[k] ? residual(k) : 0));
    const best = Math.max(...gains);
    if (!(best > TOLERANCE / 10)) break;
    fixed[gains.indexOf(best)] = false;
  }
  return step;
}

/** Eliminates in place. Each row ends with its right side. */
function solveDefinite(rows: number[][]): number[] {
  for (const [k, pivot] of rows.entries()) {
    pivot[k] = Math.max(pivot[k], RIDGE);
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[k] / pivot[k];
      for (let l = k; l < row.length; l++) row[l] -= factor * pivot[l];
    }
  }
  return rows.map((row, k) => row[rows.length] / row[k]);
}

import { addScaled, dot } from "@riskbudget/numerics";
import type { Cut } from "../proof/certificate.ts";
import { largestMiss } from "./shares.ts";

/** Steps remembered for the curvature. */
const MEMORY = 60;
/** Evaluations without halving the miss, after which the point is taken to sit on a kink. */
const PATIENCE = 40;

interface Secant {
  readonly step: Float64Array;
  /** The change in the risk's gradient over the step. */
  readonly change: Float64Array;
}

/**
 * Brings every share of a smooth risk to within `allowed` of its budget, from a point that is optimal already.
 *
 * A closed gap pins the objective, which is flat at its minimum, so a hedge with a small budget can still miss its share
 * widely. This minimises ρ(v) − Σ bᵢ log vᵢ by limited-memory BFGS on gradients alone, which stay informative long after
 * differences in the objective are lost in rounding. `evaluate` returns undefined to stop the search.
 */
export function refineShares(
  start: Cut,
  { budgets, scales }: { budgets: Float64Array; scales: Float64Array },
  allowed: number,
  evaluate: (point: Float64Array) => Cut | undefined,
): Cut | undefined {
  const gradientAt = ({ point, slope }: Cut): Float64Array =>
    budgets.map((budget, i) => slope[i] - budget / point[i]);
  const secants: Secant[] = [];
  let current = start;
  let lastMiss = Number.POSITIVE_INFINITY;
  for (let waited = 0; waited < PATIENCE; waited++) {
    const miss = largestMiss(current.point, current.slope, budgets);
    if (miss <= allowed) return current;
    if (miss < lastMiss / 2) [lastMiss, waited] = [miss, 0];

    const { point, slope } = current;
    const gradient = gradientAt(current);
    const direction = descent(
      gradient,
      secants,
      budgets.map((budget, i) => budget / point[i] ** 2),
      scales,
    );
    const initial = dot(gradient, direction);
    // No exposure more than halves in one step.
    let length = direction.reduce(
      (most, move, i) => (move < 0 ? Math.min(most, -point[i] / (2 * move)) : most),
      1,
    );
    for (; ; waited++) {
      const step = direction.map((move) => length * move);
      const next = evaluate(point.map((value, i) => value + step[i]));
      if (!next || waited > PATIENCE) return undefined;
      if (secants.push({ step, change: next.slope.map((value, i) => value - slope[i]) }) > MEMORY)
        secants.shift();
      // On a parabola the function falls as long as the slope at the end is less steep than at the start.
      const final = dot(gradientAt(next), direction);
      if (final <= -0.9 * initial) {
        current = next;
        break;
      }
      length *= Math.max(0.05, initial / (initial - final));
    }
  }
  return undefined;
}

/** The two-loop recursion. The barrier's diagonal curvature is known exactly, so the secants learn only the risk's. */
function descent(
  gradient: Float64Array,
  secants: readonly Secant[],
  barrier: Float64Array,
  scales: Float64Array,
): Float64Array {
  const pairs = secants
    .map(({ step, change }) => {
      const total = change.map((value, i) => value + barrier[i] * step[i]);
      return { step, total, curvature: dot(step, total), weight: 0 };
    })
    .filter((pair) => pair.curvature > 0);
  const direction = gradient.map((value) => -value);
  for (const pair of pairs.toReversed()) {
    pair.weight = dot(pair.step, direction) / pair.curvature;
    addScaled(direction, -pair.weight, pair.total);
  }
  // In units of each asset's scale, the risk's curvature is taken to be the least seen in recent steps.
  const seen = secants.slice(-5).map(
    ({ step, change }) =>
      dot(step, change) /
      dot(
        step,
        step.map((move, i) => move * scales[i] ** 2),
      ),
  );
  const riskCurvature = seen.length > 0 ? Math.max(0, Math.min(...seen)) : 1;
  for (let i = 0; i < direction.length; i++) direction[i] /= barrier[i] + riskCurvature * scales[i] ** 2;
  for (const pair of pairs)
    addScaled(direction, pair.weight - dot(pair.total, direction) / pair.curvature, pair.step);
  return direction;
}

import { dot } from "@riskbudget/numerics";
import { moved, newtonStep, type Step } from "./newton-step.ts";
import { bilinear, type Evaluation, type Objective } from "./objective.ts";

/** Where a descent ended. */
export interface Optimum extends Evaluation {
  readonly converged: boolean;
}

const MOST_ITERATIONS = 200;
/** A step that gains less log-likelihood than this is short enough for the curvature to be nearly constant. */
const LOCAL_GAIN = 2;
/** Where rounding error hides any further gain, a step that promises less than this counts as convergence. */
const NEGLIGIBLE_GAIN = 1e-4;

/** Newton's method within the bounds. It ends early, with that optimum, once it comes close to one in `known`. */
export function descend(objective: Objective, start: Evaluation, known: readonly Optimum[] = []): Optimum {
  let at = start;
  for (let iteration = 0; iteration < MOST_ITERATIONS && Number.isFinite(at.value); iteration++) {
    const reached = known.find((optimum) => optimum.converged && isBeside(at, optimum));
    if (reached) return reached;
    const step = newtonStep(objective, at);
    const gain = -step.slope / 2;
    if (gain <= objective.tolerance && isShort(step)) {
      // The quadratic model is good for so short a step, which saves evaluating its end.
      return { ...at, point: moved(objective, at.point, step, 1), value: at.value - gain, converged: true };
    }
    if (gain <= 1e-3 * objective.tolerance) return { ...at, converged: true };
    const next = lineSearch(objective, at, step);
    if (!next) return { ...at, converged: gain <= NEGLIGIBLE_GAIN };
    at = objective.exact || at.value - next.value > LOCAL_GAIN ? next : withSecantUpdate(at, next);
  }
  return { ...at, converged: false };
}

function isShort({ direction, reach }: Step): boolean {
  return reach > 10 && direction.every((part) => Math.abs(part) < 2e-4);
}

/** Whether a point lies in the bowl of an optimum: near it, and as far above it as its curvature foretells. */
function isBeside(at: Evaluation, optimum: Optimum): boolean {
  const offset = at.point.map((value, i) => value - optimum.point[i]);
  const rise = at.value - optimum.value;
  const foretold = dot(optimum.gradient, offset) + bilinear(optimum.curvature, offset, offset) / 2;
  return (
    rise >= -1e-6 &&
    rise <= 1 &&
    Math.abs(rise - foretold) <= 0.3 * rise + 1e-3 &&
    offset.every((part) => Math.abs(part) < 0.03)
  );
}

/** Backtracks, by the minimum of a parabola, until Armijo's condition holds. */
function lineSearch(objective: Objective, at: Evaluation, step: Step): Evaluation | undefined {
  const rounding = 1e-14 * Math.abs(at.value);
  let length = Math.min(1, step.reach);
  do {
    const next = objective.evaluate(moved(objective, at.point, step, length));
    const change = next.value - at.value;
    if (change <= 1e-4 * length * step.slope + rounding) return next;
    const vertex = (-0.5 * step.slope * length) / (change - step.slope * length);
    length *= vertex > 0.1 ? Math.min(vertex, 0.5) : 0.1;
  } while (-step.slope * length > rounding);
  return undefined;
}

/** BFGS: the earlier curvature, corrected to match the change in the gradient. */
function withSecantUpdate(before: Evaluation, after: Evaluation): Evaluation {
  const move = after.point.map((value, i) => value - before.point[i]);
  const change = after.gradient.map((value, i) => value - before.gradient[i]);
  const foreseen = before.curvature.map((row) => dot(row, move));
  const foreseenBend = dot(foreseen, move);
  if (!(foreseenBend > 0)) return after;
  // Powell's damping keeps the result positive definite where the likelihood is flat, or bends the wrong way.
  const trust = Math.min(1, (0.8 * foreseenBend) / Math.max(0, foreseenBend - dot(change, move)));
  const seen = change.map((value, i) => trust * value + (1 - trust) * foreseen[i]);
  const bend = dot(seen, move);
  const curvature = before.curvature.map((row, i) =>
    row.map((value, j) => value + (seen[i] * seen[j]) / bend - (foreseen[i] * foreseen[j]) / foreseenBend),
  );
  return { ...after, curvature };
}

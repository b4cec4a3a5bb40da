import { assetScales, type Diagnostic, inputError, type RiskOracle, show } from "@riskbudget/core";
import { checkedTolerance, Descent, type Exposure, StoppingRule } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute, normalised } from "@riskbudget/numerics";
import type { CheckedLoadings } from "../factors/loadings.ts";
import { type Restriction, rangesOf } from "../mandate/restriction.ts";
import { optionError } from "../option-error.ts";
import { type Allowance, allowedWeights } from "./allowed.ts";
import { isAllowed, modestWeights, withoutSpecks } from "./feasible.ts";
import type { OptimiseProblem } from "./problem.ts";

/** A checked problem: what every objective is solved, and its result written, from. */
export interface Task {
  readonly problem: OptimiseProblem;
  readonly oracle: RiskOracle;
  readonly allowance: Allowance;
  readonly loadings?: CheckedLoadings;
  /** Present where assets have budgets. */
  readonly budgets?: Float64Array;
  /** Present where factors do. */
  readonly factorBudgets?: Float64Array;
}

/** An exposure that must be positive, under the name by which a conflict gives it. */
export type NamedExposure = Exposure & { readonly name: string };

/** The shares of its usual size that each exposure is asked to have at the start, until some weights meet them. */
const MARGINS = [0.1, 1e-3, 1e-5, 1e-7];

export function expectedReturns({ meanLosses }: RiskOracle, user: string): Float64Array {
  if (meanLosses) return meanLosses.map((loss) => 0 - loss);
  throw inputError(
    "invalid-option",
    `${user} needs expected returns. Give scenarios, or a mean beside the covariance.`,
    {
      option: "means",
    },
  );
}

/** The restrictions that keep each exposure at `margin` of its usual size or more. */
export function positive(
  exposures: readonly NamedExposure[],
  count: number,
  margin: number = MARGINS[MARGINS.length - 1],
): Restriction[] {
  return exposures.map(({ name, ...exposure }): Restriction => {
    if ("asset" in exposure)
      return {
        kind: exposure.sign > 0 ? "min" : "max",
        name,
        assets: [exposure.asset],
        value: (exposure.sign * margin) / count,
      };
    const coefficients = withoutSpecks(exposure.loadings);
    const min = margin * (largestAbsolute(coefficients) || 1);
    return { kind: "range", name, coefficients, min, max: Number.POSITIVE_INFINITY };
  });
}

/**
 * Allowed weights with positive exposures, or undefined if there are none. They hold the assets that add least risk, or
 * most to a single exposure for their risk, and then go as far towards the `guess` as is allowed.
 */
export function startOf(
  { oracle, allowance }: Task,
  exposures: readonly NamedExposure[],
  guess: Float64Array | undefined,
): Float64Array | undefined {
  const scales = assetScales(oracle);
  const marginal = new Float64Array(scales.length);
  const inverse = scales.map((scale) => (scale > 0 ? 1 / scale : 0));
  if (largestAbsolute(inverse) > 0) oracle.evaluate(normalised(inverse), marginal);
  const [only] = exposures.length === 1 ? exposures : [];
  const gains = scales.map((scale, i) =>
    scale > 0
      ? Math.max(0, only && "loadings" in only ? only.loadings[i] : 1) /
        (Math.max(0, marginal[i]) + 0.2 * scale)
      : 0,
  );
  for (const margin of exposures.length > 0 ? MARGINS : [0]) {
    const restrictions = [...allowance.restrictions, ...positive(exposures, scales.length, margin)];
    const found = modestWeights(restrictions, allowance, withoutSpecks(gains));
    const hasExposures = (weights: Float64Array): boolean =>
      rangesOf(positive(exposures, scales.length)).every(
        ({ coefficients }) => dot(coefficients, weights) > 0,
      );
    if (!found || !hasExposures(found)) continue;
    const barely = [...allowance.restrictions, ...positive(exposures, scales.length, 1e-3 * margin)];
    for (const share of guess ? [1, 0.99, 0.9, 0.7, 0.5, 0.25, 0.1] : []) {
      const nearer = found.map((weight, i) => (1 - share) * weight + share * (guess?.[i] ?? 0));
      if (isAllowed(nearer, barely, allowance)) return nearer;
    }
    return found;
  }
  return undefined;
}

/** The search for a task, with the gap that it is to prove. `solves` is how many it will be asked for. */
export function searchOf(
  { problem, oracle, allowance }: Task,
  exposures: readonly Exposure[],
  start: Float64Array,
  { penalised = false, solves = 1 }: { penalised?: boolean; solves?: number } = {},
): { descent: Descent; tolerance: number } {
  const { scenarios, measure, solver, stress } = problem;
  const tolerance = checkedTolerance(problem);
  if (solver !== undefined && (typeof solver === "function" || typeof solver?.createModel !== "function")) {
    const text = `The solver must be a loaded backend, such as await highs(), not ${show(solver)}. A master of your own serves plain risk budgeting only.`;
    throw optionError("solver", text, { code: "invalid-solver" });
  }
  if (stress && !oracle.scenarioWeights)
    throw optionError("stress", "A closed form has no scenarios, so it has no stress distribution.");
  const stoppingRule = new StoppingRule(problem, solves * (100 + 5 * start.length));
  const allowed = allowedWeights(allowance.restrictions, penalised ? { sides: allowance.sides } : allowance);
  // Without the weights' total, a bound of 1 keeps each of them finite. With it, that bound is only a needless row.
  const upper = allowed.upper.map((most) =>
    penalised
      ? Math.min(1, most)
      : most >= allowed.gross && allowed.gross <= 1
        ? Number.POSITIVE_INFINITY
        : most,
  );
  const programme = {
    oracle,
    scenarios,
    measure,
    allowed: { ...allowed, upper },
    exposures,
    penalised,
    start,
    solver,
    stoppingRule,
  };
  return { descent: new Descent(programme), tolerance };
}

/** Runs `use` on a search, and frees its backend. */
export function searching<Result>(
  search: ReturnType<typeof searchOf>,
  use: (descent: Descent, tolerance: number) => Result,
): Result {
  try {
    return use(search.descent, search.tolerance);
  } finally {
    search.descent.dispose();
  }
}

export function warned(task: Task, ...warnings: Diagnostic[]): Task {
  return { ...task, allowance: { ...task.allowance, warnings: [...task.allowance.warnings, ...warnings] } };
}

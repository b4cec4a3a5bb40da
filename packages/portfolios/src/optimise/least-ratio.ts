import {
  type Diagnostic,
  listNames,
  mention,
  phrase,
  rounded,
  roundedPercent,
  warning,
} from "@riskbudget/core";
import { grossOf, type Optimum } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { grossLimit, limitsGross } from "./allowed.ts";
import { infeasible, unbounded, withoutOptimum, witnessed } from "./failures.ts";
import { conflictAmong, highestWeights, withoutSpecks } from "./feasible.ts";
import { HIGH_GROSS, portfolioOf } from "./portfolio.ts";
import type { OptimisedConflict, OptimisedSolution, OptimisedWitness } from "./solution.ts";
import { type NamedExposure, positive, searching, searchOf, startOf, type Task, warned } from "./task.ts";

/** Budgeted positions are not scaled up by more than 100 times to make their net exposure 1. */
export const LEAST_NET = 0.01;
/** A ratio that is best at a net exposure below this share of the gross has no optimum. */
const NO_NET = 1e-6;

/** The least ρ(w) / ∏ exposureⱼ^bⱼ, of which every objective but the highest return is a case. */
export function leastRatio(
  task: Task,
  exposures: readonly NamedExposure[],
  guess?: Float64Array,
): OptimisedSolution {
  const first = searchFrom(task, exposures, guess);
  if (first.status !== "stopped" || first.reason !== "stalled") return first;
  // A search takes its units from its start. They can be far too coarse for the answer, as when that is nearly all cash.
  const second = searchFrom(task, exposures, Float64Array.from(first.weights));
  const better = "gap" in second && second.gap < first.gap ? second : first;
  return { ...better, iterations: first.iterations + second.iterations };
}

function searchFrom(
  task: Task,
  exposures: readonly NamedExposure[],
  guess: Float64Array | undefined,
): OptimisedSolution {
  const { allowance, problem } = task;
  const start = startOf(task, exposures, guess);
  if (!start) return withoutStart(task, exposures);
  return searching(searchOf(task, exposures, start), (descent, tolerance) => {
    const optimum = descent.solve({ tolerance });
    const { iterations } = descent;
    if (!("positions" in optimum)) return withoutOptimum(task, optimum, iterations);
    const { positions } = optimum;
    const gross = grossOf(positions);
    const size = allowance.total ? dot(allowance.total, positions) : gross;
    const budgeting = (problem.objective ?? "risk-budget") === "risk-budget";
    const leastNet = budgeting && !limitsGross(allowance) ? LEAST_NET : NO_NET;
    if (exposures.length > 0 && size < leastNet * gross)
      return (
        modestTie(task, exposures, optimum, tolerance, iterations) ??
        (leastNet === LEAST_NET
          ? netTooSmall(task, positions, iterations, true)
          : unbounded(task, positions, iterations, "the ratio keeps rising"))
      );
    const portfolio = portfolioOf(warned(task, ...idleCash(task, exposures)), optimum, {
      iterations,
      tolerance,
      size: exposures.length > 0 ? size : 1,
    });
    return budgeting || exposures.length === 0 ? portfolio : { ...portfolio, ratio: 1 / portfolio.objective };
  });
}

/** An asset with no risk and no exposure changes neither side of a ratio, so nothing decides its weight. */
function idleCash({ oracle }: Task, exposures: readonly NamedExposure[]): Diagnostic[] {
  const columns = exposures.flatMap((exposure) =>
    "loadings" in exposure ? [withoutSpecks(exposure.loadings)] : [],
  );
  if (columns.length === 0 || columns.length < exposures.length) return [];
  const least = 1e-12 * largestAbsolute(oracle.spreads);
  const assets = oracle.assets.filter(
    (_, i) => oracle.spreads[i] <= least && columns.every((column) => column[i] === 0),
  );
  if (assets.length === 0) return [];
  const text = `${listNames(assets)} has no risk and adds nothing to this objective, so its weight is arbitrary unless a constraint fixes it. Leave it out, and hold it beside the portfolio.`;
  return [warning("arbitrary-cash-weight", text, { assets })];
}

/**
 * Any amount of cash, or of an asset against its duplicate, is as good as none, so a search may end at no net exposure by
 * chance. This gives weights of a modest gross exposure, if they are as good as the `extreme` ones.
 */
function modestTie(
  task: Task,
  exposures: readonly NamedExposure[],
  extreme: Optimum,
  tolerance: number,
  earlier: number,
): OptimisedSolution | undefined {
  const { allowance, problem } = task;
  if (task.budgets || extreme.stop || limitsGross(allowance)) return undefined;
  const restrictions = [...allowance.restrictions, grossLimit(HIGH_GROSS, allowance.assets.length)];
  const modest = leastRatio(
    { ...task, problem: { ...problem, onIteration: undefined }, allowance: { ...allowance, restrictions } },
    exposures,
  );
  if (modest.status !== "optimal" || modest.objective > extreme.objective * (1 + 2 * tolerance))
    return undefined;
  return { ...modest, iterations: earlier + modest.iterations, assumedGross: HIGH_GROSS };
}

/** `held` is set where the search kept the net exposure from falling below zero. */
export function netTooSmall(
  task: Task,
  positions: Float64Array,
  iterations: number,
  held: boolean,
): OptimisedWitness {
  return witnessed(task, positions, iterations, (holdings, _, witness) => {
    const net = sum(witness);
    const amount =
      held && net < NO_NET
        ? "zero or less"
        : `${roundedPercent(Math.abs(net) < 1e-9 ? 0 : net)} of its gross exposure`;
    const harm =
      net > NO_NET
        ? `lever it ${rounded(1 / net, 3)} times`
        : net < -NO_NET
          ? "flip every sign"
          : "divide by zero";
    return [
      "net-exposure-too-small",
      phrase`The portfolio that meets the budgets has a net exposure of ${amount}: ${holdings}. Weights that add up to 1 would ${harm}. ${mention("normalise", "gross", "Use")}, or limit the weights with ${mention("maxGross")}.`,
    ];
  });
}

/** Either the mandate conflicts, or it allows no portfolio whose exposures are all positive. */
export function withoutStart(task: Task, exposures: readonly NamedExposure[]): OptimisedConflict {
  const { allowance } = task;
  if (exposures.length === 0 || !highestWeights(allowance.restrictions, allowance))
    return infeasible(task, conflictAmong(allowance.restrictions, allowance));
  const { conflict, message } = conflictAmong(
    [...allowance.restrictions, ...positive(exposures, allowance.assets.length)],
    allowance,
  );
  const mayShort = !allowance.signed && !task.budgets;
  const advice = mayShort ? phrase` Short positions (${mention("allowShort")}) may make it possible.` : "";
  const isAboutExposures = exposures.some(
    (exposure) => "loadings" in exposure && conflict.includes(exposure.name),
  );
  return infeasible(
    task,
    { conflict, message: phrase`${message}${advice}` },
    isAboutExposures ? "exposure-not-positive" : undefined,
  );
}

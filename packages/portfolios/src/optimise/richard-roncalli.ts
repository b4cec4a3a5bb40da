import { mention, phrase, rounded } from "@riskbudget/core";
import type { Optimum } from "@riskbudget/cutting-plane";
import { sum } from "@riskbudget/numerics";
import { isRiskless, withoutOptimum, witnessed } from "./failures.ts";
import { withoutStart } from "./least-ratio.ts";
import { portfolioOf } from "./portfolio.ts";
import type { OptimisedSolution } from "./solution.ts";
import { type NamedExposure, searching, searchOf, startOf, type Task } from "./task.ts";

const MOST_ROUNDS = 60;
/** λ is sought within this factor of the start's risk. */
const RANGE = Math.log(1e4);
const ADDS_UP = 1e-11;

interface Trial {
  readonly logPenalty: number;
  readonly optimum: Optimum;
  /** The logarithm of the weights' sum. */
  readonly miss: number;
}

/**
 * Richard and Roncalli's portfolio: the least ρ(x) − λ·Σ bᵢ log xᵢ under the constraints as they are written, at the λ
 * for which Σx = 1. The answer lies between the last solutions on either side of that λ, so that it adds up exactly.
 */
export function richardRoncalli(
  task: Task,
  exposures: readonly NamedExposure[],
  guess: Float64Array | undefined,
): OptimisedSolution {
  const { oracle } = task;
  const start = startOf(task, exposures, guess);
  if (!start) return withoutStart(task, exposures);
  if (isRiskless(task, start)) return withoutOptimum(task, { riskless: start }, 1);
  const first = Math.log(oracle.evaluate(start, new Float64Array(start.length)));
  const leastBudget = exposures.reduce((least, { budget }) => Math.min(least, budget), 1);
  return searching(
    searchOf(task, exposures, start, { penalised: true, solves: 10 }),
    (descent, tolerance) => {
      const sides: { under?: Trial; over?: Trial } = {};
      let [logPenalty, last]: [number, Trial | undefined] = [first, undefined];
      for (let round = 1; ; round++) {
        const optimum = descent.solve({ tolerance: tolerance / 4, penalty: Math.exp(logPenalty) });
        const { iterations } = descent;
        if (!("positions" in optimum)) return withoutOptimum(task, optimum, iterations);
        // An asset with no risk takes all that it may at any λ.
        const alone = optimum.positions.map((weight) => (weight >= 1 && exposures.length > 1 ? 1 : 0));
        if (sum(alone) > 0 && isRiskless(task, alone))
          return withoutOptimum(task, { riskless: alone }, iterations);
        const trial = { logPenalty, optimum, miss: Math.log(sum(optimum.positions)) };
        sides[trial.miss < 0 ? "under" : "over"] = trial;
        // A gap g leaves each weight within about √(2g/b) of its own, so a stalled solve may still show its side of the root.
        const isFarOff =
          optimum.stop?.reason === "stalled" &&
          Math.abs(trial.miss) > 2 * Math.sqrt((2 * optimum.gap) / leastBudget);
        const ended =
          round === MOST_ROUNDS || (optimum.stop !== undefined && optimum.gap > tolerance && !isFarOff);
        const positions =
          Math.abs(trial.miss) <= ADDS_UP
            ? optimum.positions
            : (between(sides) ?? (ended ? start : undefined));
        const answer = positions && judged(task, positions, trial);
        if (answer && (answer.gap <= tolerance || ended)) {
          const stop = answer.gap <= tolerance ? undefined : (optimum.stop ?? { reason: "stalled" as const });
          return portfolioOf(task, { ...answer, stop }, { iterations, tolerance });
        }
        logPenalty = nextPenalty(trial, last, sides);
        last = trial;
        if (Math.abs(logPenalty - first) > RANGE) return neverAddsUp(task, optimum.positions, iterations);
      }
    },
  );
}

function between({ under, over }: { under?: Trial; over?: Trial }): Float64Array | undefined {
  if (!under || !over) return undefined;
  const [low, high] = [under, over].map(({ optimum }) => optimum.positions);
  const share = (1 - sum(low)) / (sum(high) - sum(low));
  return low.map((weight, i) => weight + share * (high[i] - weight));
}

/** Weights against a trial's bound. The objective λ·exp(ρ/λ − Σ bᵢ log xᵢ − 1) is ρ / ∏ xᵢ^bᵢ where no constraint binds. */
function judged({ oracle, budgets }: Task, positions: Float64Array, { logPenalty, optimum }: Trial): Optimum {
  const slope = new Float64Array(positions.length);
  const risk = oracle.evaluate(positions, slope);
  const logarithms = sum(positions.map((weight, i) => (budgets?.[i] ? budgets[i] * Math.log(weight) : 0)));
  const objective = Math.exp(logPenalty + Math.min(500, risk / Math.exp(logPenalty) - logarithms - 1));
  const gap = Math.max(1e-15, 1 - optimum.lowerBound / objective);
  return { ...optimum, positions, slope, risk, size: 1, objective, gap, lowerBound: objective * (1 - gap) };
}

/** The secant step on log Σx against log λ. It goes a little too far, so that both sides close in on the root. */
function nextPenalty(
  trial: Trial,
  last: Trial | undefined,
  { under, over }: { under?: Trial; over?: Trial },
): number {
  const secant = last ? (trial.miss - last.miss) / (trial.logPenalty - last.logPenalty) : 1;
  const sameSide = last !== undefined && last.miss < 0 === trial.miss < 0;
  const step = secant > 0 ? ((sameSide ? 1.2 : 1) * -trial.miss) / secant : -Math.sign(trial.miss);
  const next = trial.logPenalty + Math.max(-2, Math.min(2, step));
  if (!under || !over) return next;
  return (next - under.logPenalty) * (next - over.logPenalty) < 0
    ? next
    : (under.logPenalty + over.logPenalty) / 2;
}

function neverAddsUp(task: Task, positions: Float64Array, iterations: number): OptimisedSolution {
  return witnessed(task, positions, iterations, (holdings) => [
    "weights-never-add-up",
    phrase`Richard and Roncalli's portfolio does not exist: under the constraints as written, the weights add up to ${rounded(sum(positions))} at best, in the proportions ${holdings}. That happens with cash, under a minimum return, or when more of a hedge lowers the risk. ${mention("constraintMethod", "ratio", "Use")}.`,
  ]);
}

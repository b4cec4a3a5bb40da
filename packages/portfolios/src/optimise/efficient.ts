import { mention, phrase, rounded } from "@riskbudget/core";
import type { Descent, NoOptimum, Optimum } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute } from "@riskbudget/numerics";
import { infeasible, unbounded, withoutOptimum } from "./failures.ts";
import { FAR, highestWeights, withoutSpecks } from "./feasible.ts";
import type { OptimisedConflict, OptimisedWitness } from "./solution.ts";
import type { Task } from "./task.ts";

const MOST_ROUNDS = 80;
/** A limit on risk holds to this share of it, as other constraints do. */
const SLACK = 1e-9;

/** The portfolios of least risk for their return. One search serves them all, so each starts from the cuts of the last. */
export class EfficientSet {
  readonly means: Float64Array;
  /** The highest return that the mandate allows. It is `open` if only our own stand-in for a bound limits it. */
  readonly top: { readonly weights: Float64Array; readonly mean: number; readonly open: boolean };
  readonly #task: Task;
  readonly #descent: Descent;
  readonly #start: Float64Array;

  constructor(task: Task, descent: Descent, means: Float64Array, start: Float64Array) {
    const weights =
      highestWeights(task.allowance.restrictions, task.allowance, withoutSpecks(means)) ?? start;
    this.#task = task;
    this.#descent = descent;
    this.#start = start;
    this.means = means;
    const gains =
      dot(means, weights) - dot(means, start) > 1e-9 * largestAbsolute(means) * largestAbsolute(weights);
    const best = gains ? weights : start;
    this.top = { weights: best, mean: dot(means, best), open: largestAbsolute(best) > FAR / 2 };
  }

  /** The least risk, at an expected return of `mean` or more if that is given. */
  leastRisk(tolerance: number, mean?: number): Optimum | NoOptimum {
    if (mean === undefined) return this.#descent.solve({ tolerance });
    const from = dot(this.means, this.#start);
    const share = Math.min(1, Math.max(0, (mean - from) / (this.top.mean - from) || 0));
    const met = this.#start.map((weight, i) => weight + share * (this.top.weights[i] - weight));
    return this.#descent.solve({ tolerance, floor: { gains: this.means, min: mean, met } });
  }

  /**
   * The highest return within a limit on risk. The least risk is convex in the return, so each solve's proof is a line
   * below that curve, which bounds the return from above; and a blend of portfolios on either side of the limit meets it.
   */
  highestReturn(
    limit: number,
    least: Optimum,
    tolerance: number,
  ): Optimum | OptimisedWitness | OptimisedConflict {
    const [task, descent, means, top] = [this.#task, this.#descent, this.means, this.top];
    const allowed = limit + SLACK * Math.abs(limit);
    if (least.lowerBound > allowed || (least.risk > allowed && !least.stop))
      return this.#tooRisky(limit, least);
    const scale = (mean: number): number => Math.max(Math.abs(mean), 1e-2 * largestAbsolute(means)) || 1;
    let [low, high, latest]: [Point, Point, Optimum] = [least, this.#evaluated(top.weights), least];
    let bound = top.mean;
    let inner = tolerance / 10;
    for (let round = 0, lastGap = Number.POSITIVE_INFINITY; ; round++) {
      if (high.risk <= limit && top.open) return this.#endless(high, least);
      const share = high.risk <= limit ? 1 : Math.max(0, (limit - low.risk) / (high.risk - low.risk));
      // A share within rounding of an end would only leave specks where weights of zero belong.
      const end = share < 1e-12 ? low : share > 1 - 1e-12 ? high : undefined;
      const blend =
        end?.positions ?? low.positions.map((weight, i) => weight + share * (high.positions[i] - weight));
      const gapAt = (weights: Float64Array): number =>
        Math.max(1e-15, (bound - dot(means, weights)) / scale(bound));
      const best = gapAt(blend) > tolerance && high.risk <= allowed ? high.positions : blend;
      const gap = gapAt(best);
      const stop =
        latest.stop && latest.stop.reason !== "stalled"
          ? latest.stop
          : round === MOST_ROUNDS
            ? { reason: "stalled" as const }
            : undefined;
      if (gap <= tolerance || stop) {
        const objective = -dot(means, best);
        const certificate = { objective, lowerBound: objective - gap * scale(bound), gap: Math.min(1, gap) };
        return {
          ...latest,
          ...this.#evaluated(best),
          ...certificate,
          size: 1,
          stop: gap <= tolerance ? undefined : stop,
        };
      }
      const slow = gap > 0.5 * lastGap;
      if (slow && gap < 1e-3) inner = Math.max(inner / 10, tolerance / 1e3, 1e-14);
      const reached = dot(means, blend);
      // The first guesses are modest, since the highest return allowed may lie very far off.
      const mean = Math.min(
        slow ? (reached + bound) / 2 : bound,
        reached + 4 ** (round - 1) * largestAbsolute(means),
      );
      const found = this.leastRisk(inner, mean);
      if (!("positions" in found)) return withoutOptimum(task, found, descent.iterations);
      if (found.price > 0) bound = Math.min(bound, mean + (limit - found.lowerBound) / found.price);
      if (found.risk > limit) high = found;
      else low = found;
      if (largestAbsolute(low.positions) > FAR / 100 && top.open) return this.#endless(low, least);
      [latest, lastGap] = [found, gap];
    }
  }

  #evaluated(positions: Float64Array): Point {
    const slope = new Float64Array(positions.length);
    return { positions, slope, risk: this.#task.oracle.evaluate(positions, slope) };
  }

  #endless(far: Point, near: Point): OptimisedWitness {
    const direction = far.positions.map((weight, i) => weight - near.positions[i]);
    return unbounded(
      this.#task,
      direction,
      this.#descent.iterations,
      "the return keeps rising, at no more risk,",
    );
  }

  #tooRisky(limit: number, least: Optimum): OptimisedConflict {
    const name = `risk <= ${limit}`;
    const message = phrase`No portfolio meets [${name}]. The least risk that the mandate allows is ${rounded(least.risk, 6)} under ${this.#task.oracle.name}, over the period of one scenario. Raise ${mention("maxRisk")}.`;
    return infeasible(
      this.#task,
      { conflict: [name], message },
      "risk-limit-too-low",
      this.#descent.iterations,
    );
  }
}

type Point = Pick<Optimum, "positions" | "slope" | "risk">;

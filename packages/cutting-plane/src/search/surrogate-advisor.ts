import { InputError, type StandIn, type StandIns } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import type { HeldAssets } from "../problem/objective.ts";
import type { Cut } from "../proof/certificate.ts";
import { type Advice, type Guide, type Outcome, type SearchProblem, search } from "./search.ts";
import { Watch } from "./stopping-rule.ts";

/** A sample's own noise is larger than this. */
const SAMPLE_TOLERANCE = 1e-3;
/** Pieces of advice in a row that may fail to halve the gap before the search goes on alone. */
const PATIENCE = 3;

/**
 * Saves a large problem most of its passes over the scenarios. Each trial point is the solution of a stand-in, found by a
 * search of its own. The true risk is still evaluated at every one, so the proof covers all scenarios.
 */
export class StandInGuide implements Guide {
  readonly #standIns: StandIns;
  readonly #held: HeldAssets;
  readonly #problem: SearchProblem;
  #breadth = 1;
  #mark = Number.POSITIVE_INFINITY;
  #idle = 0;

  constructor(standIns: StandIns, held: HeldAssets, problem: SearchProblem) {
    this.#standIns = standIns;
    this.#held = held;
    this.#problem = problem;
  }

  start(): Float64Array | undefined {
    const outcome = this.#solve(
      () => this.#standIns.overall(),
      { tolerance: SAMPLE_TOLERANCE },
      this.#problem.start,
    );
    return outcome && "best" in outcome ? this.#scaled(outcome.best.point) : undefined;
  }

  advise(latest: Float64Array, cuts: readonly Cut[], gap: number): Advice | undefined {
    const { tolerance } = this.#problem;
    if (gap < this.#mark / 2) [this.#mark, this.#idle] = [gap, 0];
    else this.#idle++;
    if (gap <= tolerance || this.#idle >= PATIENCE) {
      this.#idle = PATIENCE;
      this.#mark = 0;
      return undefined;
    }
    const outcome = this.#solve(
      () => this.#standIns.nearLatest(this.#breadth),
      { tolerance: tolerance / 2, cuts },
      latest,
    );
    if (!outcome) return undefined;
    if ("riskless" in outcome) return { point: outcome.riskless, cuts: [] };
    if (outcome.stop?.reason === "cancelled") this.#breadth *= 2;
    const blend = outcome.staysBelow ? outcome.proof?.blend : undefined;
    return {
      point: outcome.best.point,
      cuts: outcome.cuts.filter((_, k) => k >= cuts.length && blend && blend[k] > 0),
    };
  }

  #scaled(point: Float64Array): Float64Array {
    const size = dot(this.#problem.scales, point);
    return point.map((value) => value / size);
  }

  /** Searches a stand-in until it is solved, or its best point strays from where it can be believed. */
  #solve(
    make: () => StandIn | undefined,
    { tolerance, cuts }: { tolerance: number; cuts?: readonly Cut[] },
    start: Float64Array,
  ): (Outcome & { staysBelow?: boolean }) | undefined {
    let standIn: StandIn | undefined;
    try {
      standIn = make();
      if (!standIn) return undefined;
      const { staysBelow, strayed } = standIn;
      let best = Number.POSITIVE_INFINITY;
      const onIteration = ({ objective }: { objective: number }): boolean => {
        const improved = objective < best;
        best = Math.min(best, objective);
        return !(improved && strayed?.()) && !this.#problem.watch.outOfTime();
      };
      const outcome = search({
        ...this.#problem,
        objective: this.#held.restrict(standIn),
        start: this.#scaled(start),
        knownCuts: staysBelow ? cuts : undefined,
        tolerance,
        watch: new Watch({ onIteration }, start.length),
      });
      return { ...outcome, staysBelow };
    } catch (error) {
      // A measure may be tied to its own scenarios, and refuse a sample of them.
      if (error instanceof InputError) return undefined;
      throw error;
    } finally {
      standIn?.dispose();
    }
  }
}

import { InputError, type Surrogate, type Surrogates } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import type { HeldAssets } from "../problem/held-assets.ts";
import type { Cut } from "../proof/certificate.ts";
import { search } from "./search.ts";
import { StoppingRule } from "./stopping-rule.ts";
import type { Advice, Advisor, Outcome, SearchProblem } from "./types.ts";

/** The gap to which the first, sampled surrogate is solved. Its sampling error is larger than this. */
const SAMPLE_TOLERANCE = 1e-3;
/** After this many surrogates in a row fail to halve the gap, the search goes on without them. */
const PATIENCE = 3;

/**
 * Saves a large problem most of its passes over the scenarios. Each trial point is the solution of a surrogate, found by a
 * search of its own. The true risk is still evaluated at every one, so the proof covers all scenarios.
 */
export class SurrogateAdvisor implements Advisor {
  readonly #surrogates: Surrogates;
  readonly #held: HeldAssets;
  readonly #problem: SearchProblem;
  #breadth = 1;
  #gapToHalve = Number.POSITIVE_INFINITY;
  #failures = 0;

  constructor(surrogates: Surrogates, held: HeldAssets, problem: SearchProblem) {
    this.#surrogates = surrogates;
    this.#held = held;
    this.#problem = problem;
  }

  start(): Float64Array | undefined {
    const outcome = this.#solve(
      () => this.#surrogates.overall(),
      { tolerance: SAMPLE_TOLERANCE },
      this.#problem.start,
    );
    return outcome && "best" in outcome ? this.#scaled(outcome.best.point) : undefined;
  }

  advise(latest: Float64Array, cuts: readonly Cut[], gap: number): Advice | undefined {
    const { tolerance } = this.#problem;
    if (gap < this.#gapToHalve / 2) [this.#gapToHalve, this.#failures] = [gap, 0];
    else this.#failures++;
    if (gap <= tolerance || this.#failures >= PATIENCE) {
      this.#failures = PATIENCE;
      this.#gapToHalve = 0;
      return undefined;
    }
    const outcome = this.#solve(
      () => this.#surrogates.nearLatest(this.#breadth),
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

  /** Searches a surrogate until it is solved, or its best point leaves the region where it is accurate. */
  #solve(
    make: () => Surrogate | undefined,
    { tolerance, cuts }: { tolerance: number; cuts?: readonly Cut[] },
    start: Float64Array,
  ): (Outcome & { staysBelow?: boolean }) | undefined {
    let surrogate: Surrogate | undefined;
    try {
      surrogate = make();
      if (!surrogate) return undefined;
      const { staysBelow, strayed } = surrogate;
      let best = Number.POSITIVE_INFINITY;
      const onIteration = ({ objective }: { objective: number }): boolean => {
        const improved = objective < best;
        best = Math.min(best, objective);
        return !(improved && strayed?.()) && !this.#problem.stoppingRule.outOfTime();
      };
      const outcome = search({
        ...this.#problem,
        objective: this.#held.restrict(surrogate),
        start: this.#scaled(start),
        knownCuts: staysBelow ? cuts : undefined,
        tolerance,
        stoppingRule: new StoppingRule({ onIteration }, start.length),
      });
      return { ...outcome, staysBelow };
    } catch (error) {
      // A measure may be tied to its own scenarios, and refuse a sample of them.
      if (error instanceof InputError) return undefined;
      throw error;
    } finally {
      surrogate?.dispose();
    }
  }
}

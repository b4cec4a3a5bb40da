import { refineShares } from "./quasi-newton.ts";
import { largestMiss, shareTolerance, withSharesMet } from "./shares.ts";
import type { SearchState } from "./state.ts";
import type { Candidate } from "./types.ts";

/** Polishing may take as many iterations as closing the gap did, and at least this many. */
const LEAST_POLISHES = 40;
/** One trial point in this many is a polishing step. The others add the cuts that keep the proof accurate. */
const POLISH_EVERY = 4;

/** Once the gap is closed, brings each share close to its budget, and decides when a point is the answer. */
export class Polisher {
  readonly #state: SearchState;
  /** The iteration at which the gap closed. */
  #closedAt = Number.POSITIVE_INFINITY;

  constructor(state: SearchState) {
    this.#state = state;
  }

  /** A point within the tolerance, on the gap and on every share, if the best or the latest is one. */
  answer(latest: Candidate | undefined): Candidate | undefined {
    const state = this.#state;
    const { best, proof, iterations } = state;
    const { objective, budgets, region, tolerance } = state.problem;
    const leftToRefine = objective.smooth && !region.feasible;
    const exhausted = iterations >= this.#closedAt + Math.max(this.#closedAt, LEAST_POLISHES);
    const allowed = leftToRefine || exhausted ? Number.POSITIVE_INFINITY : shareTolerance(tolerance);
    return [best, latest].find(
      (candidate) =>
        candidate &&
        proof &&
        state.gapAt(candidate) <= tolerance &&
        largestMiss(candidate.point, proof.support, budgets) <= allowed,
    );
  }

  /** If a polishing step is due: the best point moved to meet its budgets, or the master's if that is infeasible. */
  nextTrial(proposal: Float64Array, gap: number): Float64Array | undefined {
    const { best, proof, iterations, problem } = this.#state;
    const { budgets, region, tolerance } = problem;
    if (!(gap <= tolerance)) return undefined;
    this.#closedAt = Math.min(this.#closedAt, iterations);
    if (!proof || (iterations - this.#closedAt) % POLISH_EVERY !== 0) return undefined;
    const polished = withSharesMet(best.point, proof.support, budgets, 0.8 * shareTolerance(tolerance));
    return region.contains(polished) ? polished : proposal;
  }

  /** The answer moved until its own gradient meets the budgets, unless a kink, a constraint or a limit is in the way. */
  refine(answer: Candidate): Candidate | undefined {
    const state = this.#state;
    const { region, tolerance } = state.problem;
    let latest = answer;
    const found = refineShares(answer, state.problem, shareTolerance(tolerance), (point) => {
      if (!region.contains(point)) return undefined;
      const evaluation = state.evaluate(point);
      latest = state.candidate(evaluation);
      const { reason } = state.checkStoppingRule(answer);
      return reason && reason !== "stalled" ? undefined : evaluation;
    });
    return found && state.gapAt(latest) <= tolerance ? latest : undefined;
  }
}

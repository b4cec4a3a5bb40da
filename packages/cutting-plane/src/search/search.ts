import type { StopReason } from "@riskbudget/core";
import { isRiskless } from "../proof/witness.ts";
import { feasibleStart, solveMaster } from "./master-step.ts";
import { Polisher } from "./polisher.ts";
import { Stabiliser } from "./stabiliser.ts";
import { type Evaluation, SearchState } from "./state.ts";
import type { Advisor, Candidate, Outcome, SearchProblem } from "./types.ts";

/** The paper's Algorithm 2: evaluate the risk, add its cut, solve the master, until the bounds meet. */
export function search(problem: SearchProblem, advisor?: Advisor): Outcome {
  const { objective, budgets, scales, region, start } = problem;
  const free = objective.freeVariable?.(start);
  const first = free ? Float64Array.of(...start, free.start) : start;
  const master = problem.master({ budgets, scales, start: first, limits: region.limits });
  try {
    for (const row of region.rows) master.addRow(row, 0);
    const state = new SearchState(problem, master);
    const trial = feasibleStart(state, first);
    for (const cut of free?.cuts ?? problem.knownCuts ?? []) state.addCut(cut);
    return new Search(state, advisor).run(trial);
  } finally {
    master.dispose();
  }
}

/** What an iteration leaves: a point that meets the tolerance, the master's next point, or the master's failure. */
interface Step {
  readonly answer?: Candidate;
  readonly proposal?: Float64Array;
  readonly failure?: string;
}

class Search {
  readonly #state: SearchState;
  readonly #advisor: Advisor | undefined;
  readonly #polisher: Polisher;
  readonly #stabiliser = new Stabiliser();

  constructor(state: SearchState, advisor: Advisor | undefined) {
    this.#state = state;
    this.#advisor = advisor;
    this.#polisher = new Polisher(state);
  }

  run(start: Float64Array): Outcome {
    const state = this.#state;
    for (let trial = start; ; ) {
      const evaluation = state.evaluate(trial);
      const feasible = this.#isFeasible(trial);
      if (feasible && this.#isWitness(evaluation)) return this.#noSolution(trial);
      state.addCut({ point: trial, slope: evaluation.slope });
      const latest = feasible ? this.#updateUpperBound(evaluation) : undefined;
      const step = this.#updateLowerBound(latest);
      const { gap, reason } = state.checkStoppingRule(step.answer ?? state.best);
      if (step.answer || !step.proposal || reason) return this.#finish(step, gap, reason);
      trial = this.#nextTrial(trial, step.proposal, gap);
    }
  }

  /** The first point is feasible by construction, so that there is always a best point. */
  #isFeasible(trial: Float64Array): boolean {
    return this.#state.iterations === 1 || this.#state.problem.region.contains(trial);
  }

  #isWitness({ point, risk }: Evaluation): boolean {
    return isRiskless(risk, this.#state.problem.scales, point);
  }

  #noSolution(witness: Float64Array): Outcome {
    const { iterations, problem } = this.#state;
    return { iterations, riskless: witness.subarray(0, problem.scales.length) };
  }

  #updateUpperBound(evaluation: Evaluation): Candidate {
    const state = this.#state;
    const candidate = state.candidate(evaluation);
    const improved = state.keepIfBest(candidate);
    this.#stabiliser.learn(candidate.point, candidate.slope, state.problem.budgets, improved);
    return candidate;
  }

  /** Solves the master, unless the bound that is already proven makes the latest or the best point an answer. */
  #updateLowerBound(latest: Candidate | undefined): Step {
    const answer = this.#polisher.answer(latest);
    if (answer) return { answer };
    const { proposal, failure } = solveMaster(this.#state);
    return { answer: this.#polisher.answer(latest), proposal, failure };
  }

  /** The advisor's point if it has one, else a polishing step if one is due, else a step towards the master's point. */
  #nextTrial(trial: Float64Array, proposal: Float64Array, gap: number): Float64Array {
    const state = this.#state;
    const advice = this.#advisor?.advise(trial, state.cuts, gap);
    for (const cut of advice?.cuts ?? []) state.addCut(cut);
    return (
      advice?.point ??
      this.#polisher.nextTrial(proposal, gap) ??
      this.#stabiliser.next(state.best.point, proposal)
    );
  }

  #finish({ answer, failure }: Step, gap: number, reason: StopReason | undefined): Outcome {
    const state = this.#state;
    const { objective, tolerance } = state.problem;
    const refined = answer && objective.smooth && !reason ? this.#polisher.refine(answer) : undefined;
    return {
      iterations: state.iterations,
      best: refined ?? answer ?? state.best,
      smooth: refined !== undefined,
      proof: state.proof,
      cuts: state.cuts,
      stop: gap <= tolerance ? undefined : { reason: reason ?? "stalled", detail: failure },
    };
  }
}

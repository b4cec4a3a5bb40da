import type { Master, MasterFactory, StopReason } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import type { Objective } from "../problem/objective.ts";
import type { Region } from "../problem/region.ts";
import { type Cut, checkCut, logGeometricMean, type Proof, prove } from "../proof/certificate.ts";
import { isRiskless } from "../proof/witness.ts";
import { refine } from "./quasi-newton.ts";
import { largestMiss, shareTolerance, withSharesMet } from "./shares.ts";
import { Stabiliser } from "./stabiliser.ts";
import type { Watch } from "./stopping-rule.ts";

/** The master may hold this many times the best point's stand-alone risk. This takes the place of the paper's box. */
const REACH = 2;
/** Once the gap is closed, the search goes on for the shares' sake for as long again, or at least this long. */
const LEAST_POLISHES = 40;
/** No gap is claimed below the rounding error of the objective and its bound. */
const LEAST_GAP = 1e-15;

/** The problem on the held assets alone. */
export interface SearchProblem {
  readonly objective: Objective;
  readonly budgets: Float64Array;
  readonly scales: Float64Array;
  readonly region: Region;
  /** Positive exposures, scaled to a stand-alone risk of 1. */
  readonly start: Float64Array;
  readonly master: MasterFactory;
  readonly tolerance: number;
  readonly watch: Watch;
  /** Cuts that are known to hold before the search begins. */
  readonly knownCuts?: readonly Cut[];
}

/** A point to try next, and cuts that were found on the way to it. */
export interface Advice {
  readonly point: Float64Array;
  readonly cuts: readonly Cut[];
}

/** Proposes better trial points than the master's, for as long as it has any. */
export interface Guide {
  advise(latest: Float64Array, cuts: readonly Cut[], gap: number): Advice | undefined;
}

/** An evaluated point, scaled to a risk of 1. */
export interface Candidate {
  readonly point: Float64Array;
  readonly slope: Float64Array;
  readonly logObjective: number;
}

export interface Found {
  readonly best: Candidate;
  readonly proof: Proof | undefined;
  readonly cuts: readonly Cut[];
  /** Whether the best point's own slope is a gradient that meets the budgets. */
  readonly smooth: boolean;
  /** Why the search ended, if not because the gap closed. */
  readonly stop?: { readonly reason: StopReason; readonly detail?: string };
}

export type Outcome = { readonly iterations: number } & (Found | { readonly riskless: Float64Array });

export function gapBetween(logObjective: number, proof: Proof | undefined): number {
  return proof ? Math.max(LEAST_GAP, -Math.expm1(proof.logBound - logObjective)) : 1;
}

/** The paper's Algorithm 2: evaluate the risk, add its cut, solve the master, until the bounds meet. */
export function search(problem: SearchProblem, guide?: Guide): Outcome {
  const { objective, budgets, scales, region, start } = problem;
  const free = objective.freeVariable?.(start);
  const first = free ? Float64Array.of(...start, free.start) : start;
  const master = problem.master({ budgets, scales, start: first, limits: region.limits });
  try {
    return new Search(problem, master).run(first, free?.cuts ?? problem.knownCuts ?? [], guide);
  } finally {
    master.dispose();
  }
}

class Search {
  readonly #problem: SearchProblem;
  readonly #master: Master;
  readonly #cuts: Cut[] = [];
  readonly #stabiliser = new Stabiliser();
  #best: Candidate | undefined;
  #proof: Proof | undefined;
  #iterations = 0;
  /** The iteration at which the gap closed. */
  #closedAt = Number.POSITIVE_INFINITY;

  constructor(problem: SearchProblem, master: Master) {
    this.#problem = problem;
    this.#master = master;
  }

  run(start: Float64Array, knownCuts: readonly Cut[], guide: Guide | undefined): Outcome {
    const { objective, scales, region, tolerance } = this.#problem;
    for (const row of region.rows) this.#master.addRow(row, 0);
    let trial = this.#allowedStart(start);
    for (const cut of knownCuts) this.#addCut(cut);

    for (;;) {
      const { slope, risk } = this.#evaluate(trial);
      const allowed = this.#iterations === 1 || region.contains(trial);
      const riskless = isRiskless(risk, scales, trial);
      if (riskless && allowed)
        return { iterations: this.#iterations, riskless: trial.subarray(0, scales.length) };
      this.#addCut({ point: trial, slope });
      const latest = allowed ? this.#consider(trial, slope, risk) : undefined;
      const best = this.#best as Candidate;

      let answer = this.#answer(latest);
      const step = answer ? undefined : this.#solveMaster(best);
      answer ??= this.#answer(latest);
      const { gap, reason } = this.#report(answer ?? best);
      if (step && "point" in step && !answer && !reason) {
        const advice = guide?.advise(trial, this.#cuts, gap);
        for (const cut of advice?.cuts ?? []) this.#addCut(cut);
        trial = advice?.point ?? this.#nextTrial(best, step.point, gap);
        continue;
      }
      const refined = answer && objective.smooth && !reason ? this.#refine(answer) : undefined;
      const detail = step && "failure" in step ? step.failure : undefined;
      return {
        iterations: this.#iterations,
        best: refined ?? answer ?? best,
        smooth: refined !== undefined,
        proof: this.#proof,
        cuts: this.#cuts,
        stop: gap <= tolerance ? undefined : { reason: reason ?? "stalled", detail },
      };
    }
  }

  #evaluate(point: Float64Array): { slope: Float64Array; risk: number } {
    const slope = new Float64Array(point.length);
    const risk = this.#problem.objective.evaluate(point, slope);
    checkCut({ point, slope }, risk, this.#best, this.#problem.scales);
    this.#iterations++;
    return { slope, risk };
  }

  #report({ logObjective }: Candidate): { gap: number; reason: StopReason | undefined } {
    const gap = gapBetween(logObjective, this.#proof);
    return { gap, reason: this.#problem.watch.check(this.#iterations, Math.exp(logObjective), gap) };
  }

  /** The start if it is allowed. Otherwise the master, while it has no cuts, finds the nearest point that is. */
  #allowedStart(start: Float64Array): Float64Array {
    const { region, scales } = this.#problem;
    if (!region.feasible || region.contains(start)) return start;
    const solution = this.#master.solve({ reach: 1, accuracy: 1e-3, incumbent: start });
    const found = "point" in solution && region.contains(solution.point) ? solution.point : region.feasible;
    const size = dot(scales, found);
    return start.map((value, i) => (i < scales.length ? found[i] / size : value));
  }

  #addCut(cut: Cut): void {
    this.#cuts.push(cut);
    this.#master.addRow(cut.slope, 1);
  }

  #candidate(trial: Float64Array, slope: Float64Array, risk: number): Candidate {
    const point = trial.map((value) => value / risk);
    return { point, slope, logObjective: -logGeometricMean(point, this.#problem.budgets) };
  }

  #consider(trial: Float64Array, slope: Float64Array, risk: number): Candidate {
    const candidate = this.#candidate(trial, slope, risk);
    const improved = !this.#best || candidate.logObjective < this.#best.logObjective;
    if (improved) this.#best = candidate;
    this.#stabiliser.learn(candidate.point, slope, this.#problem.budgets, improved);
    return candidate;
  }

  #solveMaster(best: Candidate): { point: Float64Array } | { failure: string } {
    const { budgets, scales, region } = this.#problem;
    const accuracy = Math.max(LEAST_GAP, 0.01 * Math.min(0.01, gapBetween(best.logObjective, this.#proof)));
    const solution = this.#master.solve({
      reach: REACH * dot(scales, best.point),
      accuracy,
      incumbent: best.point,
    });
    if ("failure" in solution) return solution;
    const proof = prove(this.#cuts, solution.multipliers, budgets, region);
    if (proof && !(this.#proof && this.#proof.logBound >= proof.logBound)) this.#proof = proof;
    const usable = solution.point.every(
      (value, i) => Number.isFinite(value) && (value > 0 || i >= budgets.length),
    );
    return usable ? solution : { failure: "the master gave exposures that are not positive" };
  }

  /** A point within the tolerance, on the gap and on every share, if the best or the latest is one. */
  #answer(latest: Candidate | undefined): Candidate | undefined {
    const { objective, budgets, region, tolerance } = this.#problem;
    const proof = this.#proof;
    const leftToRefine = objective.smooth && !region.feasible;
    const exhausted = this.#iterations >= this.#closedAt + Math.max(this.#closedAt, LEAST_POLISHES);
    const allowed = leftToRefine || exhausted ? Number.POSITIVE_INFINITY : shareTolerance(tolerance);
    return [this.#best, latest].find(
      (candidate) =>
        candidate &&
        proof &&
        gapBetween(candidate.logObjective, proof) <= tolerance &&
        largestMiss(candidate.point, proof.support, budgets) <= allowed,
    );
  }

  #nextTrial(best: Candidate, proposal: Float64Array, gap: number): Float64Array {
    const { budgets, region, tolerance } = this.#problem;
    if (gap <= tolerance) this.#closedAt = Math.min(this.#closedAt, this.#iterations);
    if (this.#proof && gap <= tolerance && (this.#iterations - this.#closedAt) % 4 === 0) {
      const polished = withSharesMet(
        best.point,
        this.#proof.support,
        budgets,
        0.8 * shareTolerance(tolerance),
      );
      return region.contains(polished) ? polished : proposal;
    }
    return this.#stabiliser.next(best.point, proposal);
  }

  /** The answer moved until its own gradient meets the budgets, unless a kink, a constraint or a limit is in the way. */
  #refine(answer: Candidate): Candidate | undefined {
    const { region, tolerance } = this.#problem;
    let latest = answer;
    const found = refine(answer, this.#problem, shareTolerance(tolerance), (point) => {
      if (!region.contains(point)) return undefined;
      const { slope, risk } = this.#evaluate(point);
      latest = this.#candidate(point, slope, risk);
      const { reason } = this.#report(answer);
      return reason && reason !== "stalled" ? undefined : { point, slope };
    });
    return found && gapBetween(latest.logObjective, this.#proof) <= tolerance ? latest : undefined;
  }
}
